package org.hydria.hydraulics.engine;

import org.hydria.hydraulics.network.NodeSpec;

/**
 * The top or the bottom of a tank, at which it shuts its links one way.
 *
 * <p>A tank that is shut drifts off its limit, and the next solve opens it again. Two such tanks
 * would end each other's steps ever sooner, down to a second each. So a tank that comes straight
 * back twice running rests: it stays shut within a dead band, as a float valve does.
 */
final class TankLimit {
  /** The most that {@link #soon} can be. */
  private static final long SOON = 180;

  /** The depth of the dead band, in m. */
  private static final double BAND = 0.1;

  final double level;
  final double volume;

  /** 1 for the top, and -1 for the bottom. */
  private final int side;

  /** The volume at which the dead band ends. */
  private final double edge;

  /**
   * A tank that is back within so many seconds has come straight back, and a rest is no shorter. It
   * is at most a quarter of the regular step, so that regular steps alone bring on no rest.
   */
  private final long soon;

  /** A rest ends at the first solve after so many seconds, whatever the level. */
  private final long longestRest;

  private int quickReturns;
  private boolean reached;
  private boolean resting;
  private double secondsAway = Double.POSITIVE_INFINITY;

  TankLimit(NodeSpec.Tank tank, int side, long regularStep) {
    this.side = side;
    soon = Math.min(SOON, regularStep / 4);
    longestRest = regularStep;
    level = side > 0 ? tank.maxLevel() : tank.minLevel();
    volume = tank.volume().at(level);
    edge = tank.volume().at(level - side * Math.min(BAND, (tank.maxLevel() - tank.minLevel()) / 4));
  }

  /** Whether the tank's links are shut against passing it. */
  boolean shuts() {
    return reached || resting;
  }

  /** Takes note of where the tank stands some seconds later. */
  void watch(double levelNow, double volumeNow, long seconds) {
    boolean before = reached;
    reached = side * (levelNow - level) >= 0;
    secondsAway += seconds;
    if (reached && !before) {
      quickReturns = secondsAway <= soon ? quickReturns + 1 : 0;
      resting = quickReturns >= 2;
    }
    if (reached) {
      secondsAway = 0;
    } else if (secondsAway >= longestRest
        || secondsAway >= soon && side * (volumeNow - edge) <= 0) {
      resting = false;
    }
  }

  /** Ends a rest at once. */
  void wake() {
    resting = false;
  }

  /** The seconds until a rest ends at this inflow; infinite if there is none, or it won't. */
  double timeToWake(double volumeNow, double inflow) {
    return resting && side * inflow < 0
        ? Math.max(soon - secondsAway, Math.ceil((edge - volumeNow) / inflow))
        : Double.POSITIVE_INFINITY;
  }
}
