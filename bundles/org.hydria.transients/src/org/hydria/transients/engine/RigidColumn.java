package org.hydria.transients.engine;

import java.util.stream.Stream;

/**
 * A pipe that is too short for the grid. It keeps its inertia and friction, and its elasticity goes
 * to its ends.
 */
final class RigidColumn extends Branch {
  private final Reach reach;
  private final double step;

  RigidColumn(Reach reach, double step) {
    super(reach.from(), reach.to(), reach.flow());
    this.reach = reach;
    this.step = step;
    Stream.of(from, to)
        .forEach(end -> end.storage += reach.travel() / reach.impedance() / 2 / step);
  }

  @Override
  double drop(double trial) {
    return reach.inertia() * (trial - flow) / step
        + trial * (reach.linear() + reach.quadratic() * Math.abs(trial));
  }
}
