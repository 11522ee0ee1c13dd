import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.hydraulics.friction.Power;
import org.hydria.hydraulics.sparse.ConductanceMatrix;
import org.ojalgo.matrix.decomposition.MinimumDegree;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

/** Times the hand-written kernels against the library code that they stand in for. */
public final class Kernels {
  private static double sink;

  private final int size;
  private final int[] from;
  private final int[] to;

  /**
   * A square of streets: every east–west pipe, the west edge, and a share of the other north–south
   * pipes.
   */
  private Kernels(int side, double share) {
    size = side * side;
    var random = new Random(1);
    int[] edges =
        IntStream.range(0, 2 * size)
            .filter(
                edge ->
                    edge < size
                        ? edge % side < side - 1
                        : edge + side < 2 * size
                            && (edge % side == 0 || random.nextDouble() < share))
            .toArray();
    from = IntStream.of(edges).map(edge -> edge % size).toArray();
    to = IntStream.of(edges).map(edge -> edge < size ? edge + 1 : edge - size + side).toArray();
  }

  public static void main(String[] args) {
    double[] flows = new Random(1).doubles(100_000, 1e-5, 1).toArray();
    var power = new Power(0.852);
    report(
        "100,000 powers",
        time(() -> sum(flows, power::of)),
        "Math.pow",
        time(() -> sum(flows, flow -> Math.pow(flow, 0.852))));
    new Kernels(40, 0.4).compare();
    new Kernels(316, 1).compare();
  }

  private void compare() {
    R064CSC upper = upperTriangle();
    var order = new MinimumDegree();
    var factor = new SparseQDLDL();
    report(
        size + " nodes, order and pattern",
        time(() -> sink += new ConductanceMatrix(size, from, to).fill()),
        "ojAlgo",
        time(
            () -> {
              order.approximate(upper);
              sink += factor.computeEliminationTree(order.permute(upper, null)).hashCode();
            }));
    R064CSC permuted = order.permute(upper, null);
    SparseQDLDL.EliminationTree tree = factor.computeEliminationTree(permuted);
    var matrix = new ConductanceMatrix(size, from, to);
    double[] ours = new double[size];
    double[] theirs = new double[size];
    report(
        size + " nodes, factor and solve",
        time(
            () -> {
              matrix.clear();
              matrix.ground(0, 1);
              for (int edge = 0; edge < from.length; edge++) {
                matrix.connect(edge, 1);
              }
              matrix.factorise();
              Arrays.fill(ours, 1);
              matrix.solve(ours);
            }),
        "ojAlgo",
        time(
            () -> {
              factor.factor(permuted, tree);
              Arrays.fill(theirs, 1);
              factor.ftran(theirs);
            }));
    if (!(Math.abs(DoubleStream.of(ours).sum() / DoubleStream.of(theirs).sum() - 1) < 1e-6)) {
      throw new IllegalStateException("The two solutions differ");
    }
  }

  private R064CSC upperTriangle() {
    Map<Long, Double> entries = new TreeMap<>(Map.of(0L, 1.0));
    for (int edge = 0; edge < from.length; edge++) {
      entries.merge((long) from[edge] * size + from[edge], 1.0, Double::sum);
      entries.merge((long) to[edge] * size + to[edge], 1.0, Double::sum);
      entries.put((long) to[edge] * size + from[edge], -1.0);
    }
    int[] starts = new int[size + 1];
    entries.keySet().forEach(key -> starts[(int) (key / size) + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    return new R064CSC(
        size,
        size,
        entries.values().stream().mapToDouble(Double::doubleValue).toArray(),
        entries.keySet().stream().mapToInt(key -> (int) (key % size)).toArray(),
        starts);
  }

  private static void sum(double[] values, DoubleUnaryOperator function) {
    double total = 0;
    for (double value : values) {
      total += function.applyAsDouble(value);
    }
    sink += total;
  }

  /** The median in ms of the later half of the runs in three seconds. */
  private static double time(Runnable task) {
    DoubleStream.Builder times = DoubleStream.builder();
    long end = System.nanoTime() + 3_000_000_000L;
    int runs = 0;
    for (; runs < 2 || System.nanoTime() < end; runs++) {
      long start = System.nanoTime();
      task.run();
      times.add((System.nanoTime() - start) / 1e6);
    }
    double[] warm = times.build().skip(runs / 2).sorted().toArray();
    return warm[warm.length / 2];
  }

  private static void report(String task, double ours, String peer, double theirs) {
    System.out.printf(
        Locale.ROOT,
        "%-32s Hydria %9.3f ms   %-8s %10.3f ms   ratio %.2f%n",
        task,
        ours,
        peer,
        theirs,
        ours / theirs);
  }
}
