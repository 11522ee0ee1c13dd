package org.hydria.hydraulics.engine;

import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Polyline;

/** The water in one tank, advanced by explicit steps of whole seconds. */
final class Storage {
  /** A tank whose net inflow is below this, in m³/s, stands still. */
  private static final double STILL = 3e-8;

  private final int node;
  private final NodeSpec.Tank tank;
  private final SteadySolver solver;
  private final Polyline levelOfVolume;
  private final TankLimit bottom;
  private final TankLimit top;
  private double volume;
  private double level;

  Storage(int node, NodeSpec.Tank tank, SteadySolver solver, long regularStep) {
    this.node = node;
    this.tank = tank;
    this.solver = solver;
    levelOfVolume = tank.volume().inverse();
    bottom = new TankLimit(tank, -1, regularStep);
    top = new TankLimit(tank, 1, regularStep);
    volume = tank.volume().at(tank.level());
    level = tank.level();
    publish(0);
  }

  /** The tank as it now stands. If it rests near a limit, that limit is moved to its level. */
  NodeSpec.Tank now() {
    return new NodeSpec.Tank(
        tank.elevation(),
        level,
        isEmpty() ? Math.max(level, bottom.level) : bottom.level,
        isFull() ? Math.min(level, top.level) : top.level,
        tank.volume(),
        tank.spills());
  }

  boolean isFull() {
    return !tank.spills() && top.shuts();
  }

  boolean isEmpty() {
    return bottom.shuts();
  }

  double inflow() {
    double inflow = solver.outflow[node];
    return Math.abs(inflow) <= STILL ? 0 : inflow;
  }

  /** The volume that must still come in to bring the water to a head; negative if it is above. */
  double volumeTo(double head) {
    return tank.volume().within(head - tank.elevation()) - volume;
  }

  /**
   * The seconds until the tank is full or empty at its present inflow; infinite if it stands still.
   */
  double timeToLimit() {
    double inflow = inflow();
    return inflow == 0
        ? Double.POSITIVE_INFINITY
        : ((inflow > 0 ? top : bottom).volume - volume) / inflow;
  }

  /** The seconds until it ends a rest near a limit; infinite if it doesn't. */
  double timeToWake() {
    return Math.min(top.timeToWake(volume, inflow()), bottom.timeToWake(volume, inflow()));
  }

  /** Steps are whole seconds, so a tank that is within a second of a limit has reached it. */
  void advance(long seconds) {
    double inflow = inflow();
    volume += inflow * seconds;
    if (timeToLimit() <= 1) {
      TankLimit limit = inflow > 0 ? top : bottom;
      volume = limit.volume;
      level = limit.level;
      (inflow > 0 ? bottom : top).wake();
    } else if (inflow != 0) {
      level = levelOfVolume.at(volume);
    }
    publish(seconds);
  }

  private void publish(long seconds) {
    top.watch(level, volume, seconds);
    bottom.watch(level, volume, seconds);
    solver.setSource(node, tank.elevation() + level, isFull(), isEmpty());
  }
}
