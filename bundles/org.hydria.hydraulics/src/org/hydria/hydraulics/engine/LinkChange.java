package org.hydria.hydraulics.engine;

import org.hydria.hydraulics.network.Status;

/**
 * A link that has opened, shut or been given another setting since the solve before.
 *
 * @param setting its speed or setting; NaN if it has none
 * @param starts whether it is a pump that was ordered to stand, and is now ordered to run
 */
public record LinkChange(int link, Status status, double setting, Cause cause, boolean starts) {
  /** What can change a link. */
  public enum Kind {
    CONTROL,
    RULE,
    /** A pump's speed pattern. */
    PATTERN,
    TANK_FULL,
    TANK_EMPTY,
    /** The tank that had shut it is no longer full or empty. */
    TANK_RELEASED,
    /** The heads and flows, as when a check valve shuts. */
    WATER
  }

  /**
   * Why a link changed.
   *
   * @param position of the control, the rule or the tank; -1 for the other kinds
   */
  public record Cause(Kind kind, int position) {
    static final Cause PATTERN = new Cause(Kind.PATTERN, -1);
    static final Cause WATER = new Cause(Kind.WATER, -1);
  }
}
