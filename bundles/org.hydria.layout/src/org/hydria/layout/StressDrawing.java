package org.hydria.layout;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hydria.model.Design;

/**
 * Draws a large network so that distances on the map follow distances along its pipes, which reads
 * like a plan. Each node is placed against its neighbours and a few far-apart pivots alone, so the
 * work grows only in step with the network.
 */
final class StressDrawing {
  private static final int PIVOTS = 24;
  private static final int SWEEPS = 60;

  /** What a pivot's pull is multiplied by: it stands for many nodes. */
  private static final double PIVOT_WEIGHT = 30;

  /** Only so many of a hub's neighbours are kept apart from each other. */
  private static final int MOST_SIBLINGS = 8;

  private final Distances network;
  private final int[] pivots = new int[PIVOTS];
  private final double[][] reach = new double[PIVOTS][];
  private final double[] x;
  private final double[] y;

  /** The weighted sums of the places that would suit the node being moved, and of the weights. */
  private double sumX;

  private double sumY;
  private double weights;

  private StressDrawing(Distances network) {
    this.network = network;
    double[] nearest = network.from(0);
    for (int p = 0; p < PIVOTS; p++) {
      pivots[p] = farthest(nearest);
      reach[p] = network.from(pivots[p]);
      double[] latest = reach[p];
      boolean first = p == 0;
      Arrays.setAll(nearest, i -> first ? latest[i] : Math.min(nearest[i], latest[i]));
    }
    var jitter = new SplittableRandom(1);
    x =
        IntStream.range(0, network.size())
            .mapToDouble(
                i -> along(reach[0][i], reach[1][i], reach[0][pivots[1]]) + jitter.nextDouble())
            .toArray();
    int one = farthest(across(reach[0], pivots[0]));
    double[] fromOne = across(network.from(one), one);
    int other = farthest(fromOne);
    double[] fromOther = across(network.from(other), other);
    y =
        IntStream.range(0, x.length)
            .mapToDouble(i -> along(fromOne[i], fromOther[i], fromOne[other]) + jitter.nextDouble())
            .toArray();
  }

  static void draw(Design design) {
    var drawing = new StressDrawing(new Distances(design));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      IntStream.range(0, drawing.x.length).forEach(drawing::move);
    }
    for (int i = 0; i < drawing.x.length; i++) {
      design.getNodes().get(i).setX(Math.rint(drawing.x[i]));
      design.getNodes().get(i).setY(Math.rint(drawing.y[i]));
    }
    design.getLinks().forEach(link -> link.getVertices().clear());
  }

  /** How far along the line between two points a third lies, by the law of cosines. */
  private static double along(double fromOne, double fromOther, double between) {
    return between > 0
        ? (fromOne * fromOne + between * between - fromOther * fromOther) / (2 * between)
        : 0;
  }

  /** What is left of the lengths from a node once the first axis has taken its part. */
  private double[] across(double[] lengths, int start) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            i -> Math.sqrt(Math.max(0, lengths[i] * lengths[i] - Math.pow(x[i] - x[start], 2))))
        .toArray();
  }

  private static int farthest(double[] lengths) {
    return IntStream.range(0, lengths.length)
        .reduce(0, (best, i) -> lengths[i] > lengths[best] ? i : best);
  }

  private void move(int node) {
    sumX = x[node] * 1e-12;
    sumY = y[node] * 1e-12;
    weights = 1e-12;
    for (Distances.Way way : network.around(node)) {
      pull(node, way.node(), way.length(), 1);
      List<Distances.Way> beyond = network.around(way.node());
      for (int i = 0; i < Math.min(beyond.size(), MOST_SIBLINGS); i++) {
        pull(node, beyond.get(i).node(), way.length() + beyond.get(i).length(), 1);
      }
    }
    for (int p = 0; p < PIVOTS; p++) {
      pull(node, pivots[p], reach[p][node], PIVOT_WEIGHT);
    }
    x[node] = sumX / weights;
    y[node] = sumY / weights;
  }

  private void pull(int node, int other, double wanted, double strength) {
    double dx = x[node] - x[other];
    double dy = y[node] - y[other];
    double actual = Math.sqrt(dx * dx + dy * dy);
    if (actual > 0) {
      double weight = strength / (wanted * wanted);
      sumX += weight * (x[other] + wanted * dx / actual);
      sumY += weight * (y[other] + wanted * dy / actual);
      weights += weight;
    }
  }
}
