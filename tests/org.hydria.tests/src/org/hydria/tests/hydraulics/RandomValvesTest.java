package org.hydria.tests.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;
import org.hydria.core.io.InputException;
import org.hydria.tests.support.Epanet;
import org.hydria.tests.support.Moment;
import org.hydria.tests.support.ValveNet;
import org.hydria.tests.support.ValveNets;
import org.hydria.tests.support.ValveNets.Shape;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded networks of regulating valves. Every step of Hydria's must obey the {@link Laws}, and have
 * EPANET's heads wherever EPANET's own answer obeys them too. The property {@code hydria.valveNets}
 * sets how many networks of each shape are tried.
 */
class RandomValvesTest {
  private static final int NETWORKS = Integer.getInteger("hydria.valveNets", 150);

  /** So many files go to EPANET at once. */
  private static final int BATCH = 200;

  /** In m. */
  private static final double CLOSE = 0.01;

  /** In L/s. A flow below the first switches no link. */
  private static final double OUR_TRICKLE = 0.003;

  /** An answer must be this exact to be compared, as a head can hang on a very small flow. */
  private static final double EPANETS_TRICKLE = 0.0002;

  @TestFactory
  Stream<DynamicTest> valvesObeyTheirLawsAndAgreeWithEpanet(@TempDir Path folder) {
    return Stream.of(
        trial(folder, Shape.LINE, NETWORKS, 0.7),
        trial(folder, Shape.PARALLEL, NETWORKS, 0.7),
        trial(folder, Shape.LOOPS, NETWORKS, 0.7),
        trial(folder, Shape.CROWDED, NETWORKS, 0.15),
        trial(folder, Shape.FIFTY_LINES, Math.max(1, NETWORKS / 50), 0.4));
  }

  /** At least a share of the steps must be compared with EPANET's. */
  private static DynamicTest trial(Path folder, Shape shape, int count, double leastCompared) {
    return DynamicTest.dynamicTest(
        shape.toString(),
        () -> {
          var tally = new Tally();
          for (int first = 0; first < count; first += BATCH) {
            tally.add(write(folder, shape, first, Math.min(count, first + BATCH)));
          }
          System.out.println(shape + ": " + count + " networks, " + tally);
          assertEquals(List.of(), tally.faults);
          assertTrue(
              tally.compared >= leastCompared * tally.steps, "Too few were compared: " + tally);
        });
  }

  private static Map<Path, ValveNet> write(Path folder, Shape shape, int first, int end)
      throws IOException {
    Map<Path, ValveNet> nets = new LinkedHashMap<>();
    for (int seed = first; seed < end; seed++) {
      ValveNet net = ValveNets.of(shape, seed);
      nets.put(Files.writeString(folder.resolve(shape + "-" + seed + ".inp"), net.inp()), net);
    }
    return nets;
  }

  /** What the networks of one shape have shown so far. Unconnected parts count separately. */
  private static final class Tally {
    private final List<String> faults = new ArrayList<>();
    private int steps;
    private int overruled;
    private int proved;
    private int compared;
    private double widestGap;
    private int mostIterations;

    void add(Map<Path, ValveNet> nets) throws IOException, InterruptedException, InputException {
      Map<Path, NavigableMap<Long, Moment>> epanet = Epanet.periods(List.copyOf(nets.keySet()));
      for (Path file : nets.keySet()) {
        try {
          NavigableMap<Long, Moment> period = Moment.period(file);
          for (ValveNet part : nets.get(file).parts()) {
            period.forEach(
                (time, ours) ->
                    judge(new Laws(part, time, ours, OUR_TRICKLE), epanet.get(file).get(time)));
            if (!new Laws(part, 0, period.get(0L), OUR_TRICKLE).overruled().isEmpty()
                && part.nodes().stream().allMatch(node -> node.amount() >= 0)) {
              proveUnsolvable(part.yielding(), file.resolveSibling("yielding.inp"));
            }
          }
        } catch (AssertionError fault) {
          faults.add(file.getFileName() + ": " + fault.getMessage());
        }
      }
    }

    /** EPANET's moment is null if it has none at that time. */
    private void judge(Laws ours, Moment epanet) {
      String when = "At " + ours.time() + " s, ";
      steps++;
      mostIterations = Math.max(mostIterations, ours.answer().iterations());
      overruled += ours.overruled().isEmpty() ? 0 : 1;
      assertEquals(List.of(), ours.breaches(), when + "laws are broken");
      if (ours.isSurelySolvable()) {
        assertEquals(List.of(), ours.overruled(), when + "valves are needlessly overruled");
        assertFalse(ours.strandsALoad(), when + "a demand is needlessly cut off");
      }
      var theirs = new Laws(ours.net(), ours.time(), epanet, EPANETS_TRICKLE);
      if (epanet != null && matchTanks(ours, epanet) && theirs.breaches().isEmpty()) {
        compare(ours, theirs, when);
      }
    }

    private void compare(Laws ours, Laws theirs, String when) {
      compared++;
      Set<ValveNet.Node> determined = theirs.determined();
      for (ValveNet.Link valve : ours.overruled()) {
        assertFalse(
            determined.contains(valve.from()) || determined.contains(valve.to()),
            when + valve.id() + " is needlessly overruled");
      }
      for (ValveNet.Node node : determined) {
        double expected = theirs.answer().head().get(node.id());
        double head = ours.answer().head().get(node.id());
        assertEquals(expected, head, CLOSE, when + node.id());
        widestGap = Math.max(widestGap, Math.abs(head - expected));
      }
    }

    private void proveUnsolvable(ValveNet yielding, Path file) throws IOException, InputException {
      Moment answer = Moment.period(Files.writeString(file, yielding.inp())).get(0L);
      assertEquals(List.of(), new Laws(yielding, 0, answer, OUR_TRICKLE).breaches());
      assertEquals(Set.of(), answer.overruled());
      assertTrue(
          yielding.nodes().stream()
              .filter(node -> node.kind() == ValveNet.Kind.JUNCTION)
              .anyMatch(node -> answer.outflow().get(node.id()) < node.amount() - OUR_TRICKLE),
          "A valve is overruled, though every demand can be met");
      proved++;
    }

    /**
     * Returns whether the tanks stand alike, as they don't after an unlawful step. If so, EPANET's
     * are given our very heads, since its leaks keep an empty tank a hair above empty.
     */
    private static boolean matchTanks(Laws ours, Moment epanet) {
      boolean alike = true;
      for (ValveNet.Node node : ours.net().nodes()) {
        if (node.kind() == ValveNet.Kind.TANK) {
          double head = ours.answer().head().get(node.id());
          alike &= Math.abs(epanet.head().put(node.id(), head) - head) < 1e-4;
        }
      }
      return alike;
    }

    @Override
    public String toString() {
      return "%d faults, %d steps, %d with a valve overruled (%d starts proved unsolvable), %d compared, widest gap %.4f m, at most %d iterations"
          .formatted(faults.size(), steps, overruled, proved, compared, widestGap, mostIterations);
    }
  }
}
