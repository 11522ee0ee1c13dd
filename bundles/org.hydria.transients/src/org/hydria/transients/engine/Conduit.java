package org.hydria.transients.engine;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A reach on a grid that a wave crosses in whole steps. Each point keeps the two characteristics
 * that leave it, H + BQ and H − BQ, with the friction of the next cell already taken off.
 */
final class Conduit {
  final double[] highest;
  final double[] lowest;
  private final Reach reach;
  private final int cells;
  private final double[] forward;
  private final double[] backward;
  private final double[] vapour;

  /** Each cavity's volume, as the head that filling it in one step would take. */
  private final double[] cavity;

  private final double quadratic;
  private final double linear;
  private double atStart;
  private double atEnd;

  Conduit(Reach reach, int cells) {
    this.reach = reach;
    this.cells = cells;
    quadratic = reach.quadratic() / (cells * reach.impedance() * reach.impedance());
    linear = reach.linear() / (cells * reach.impedance());
    highest =
        IntStream.rangeClosed(0, cells)
            .mapToDouble(i -> reach.from().head + (reach.to().head - reach.from().head) * i / cells)
            .toArray();
    lowest = highest.clone();
    double carried = carried(reach.impedance() * reach.flow());
    forward = DoubleStream.of(highest).map(head -> head + carried).toArray();
    backward = DoubleStream.of(highest).map(head -> head - carried).toArray();
    vapour =
        IntStream.rangeClosed(0, cells)
            .mapToDouble(i -> reach.vapour().applyAsDouble((double) i / cells))
            .toArray();
    cavity = new double[cells + 1];
  }

  /** Moves the inner points on a step, and hands the joints what arrives at the ends. */
  void advance() {
    atStart = backward[1];
    double arriving = forward[0];
    for (int i = 1; i < cells; i++) {
      double returning = backward[i + 1];
      double head = 0.5 * (arriving + returning) - cavity[i];
      if (head < vapour[i]) {
        cavity[i] = vapour[i] - head;
        head = vapour[i];
      } else {
        cavity[i] = 0;
      }
      backward[i] = head - carried(arriving - head);
      arriving = forward[i];
      forward[i] = head + carried(head - returning);
      if (head > highest[i]) {
        highest[i] = head;
      }
      if (head < lowest[i]) {
        lowest[i] = head;
      }
    }
    atEnd = arriving;
    feed(reach.from(), atStart);
    feed(reach.to(), atEnd);
  }

  /** Sends the joints' new heads back into the pipe. */
  void reflect() {
    forward[0] = reach.from().head + carried(reach.from().head - atStart);
    backward[cells] = reach.to().head - carried(atEnd - reach.to().head);
  }

  /** What is left of BQ after one cell's friction. */
  private double carried(double momentum) {
    return momentum * (1 - linear - quadratic * Math.abs(momentum));
  }

  private void feed(Joint joint, double characteristic) {
    joint.supply += characteristic / reach.impedance();
    joint.admittance += 1 / reach.impedance();
  }
}
