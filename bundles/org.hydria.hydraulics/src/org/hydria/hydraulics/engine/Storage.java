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
  private final double least;
  private final double most;
  private double volume;
  private double level;

  Storage(int node, NodeSpec.Tank tank, SteadySolver solver) {
    this.node = node;
    this.tank = tank;
    this.solver = solver;
    levelOfVolume = tank.volume().inverse();
    least = tank.volume().at(tank.minLevel());
    most = tank.volume().at(tank.maxLevel());
    volume = tank.volume().at(tank.level());
    publish(tank.level());
  }

  /** The tank as it now stands. */
  NodeSpec.Tank now() {
    return new NodeSpec.Tank(
        tank.elevation(), level, tank.minLevel(), tank.maxLevel(), tank.volume(), tank.spills());
  }

  boolean isFull() {
    return !tank.spills() && level >= tank.maxLevel();
  }

  boolean isEmpty() {
    return level <= tank.minLevel();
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
    return inflow == 0 ? Double.POSITIVE_INFINITY : ((inflow > 0 ? most : least) - volume) / inflow;
  }

  /** Steps are whole seconds, so a tank that is within a second of a limit has reached it. */
  void advance(long seconds) {
    double inflow = inflow();
    if (inflow == 0) {
      return;
    }
    volume += inflow * seconds;
    if (timeToLimit() <= 1) {
      volume = inflow > 0 ? most : least;
      publish(inflow > 0 ? tank.maxLevel() : tank.minLevel());
    } else {
      publish(levelOfVolume.at(volume));
    }
  }

  private void publish(double reached) {
    level = reached;
    solver.setSource(node, tank.elevation() + level, isFull(), isEmpty());
  }
}
