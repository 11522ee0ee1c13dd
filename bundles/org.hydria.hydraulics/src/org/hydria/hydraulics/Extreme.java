package org.hydria.hydraulics;

/**
 * The lowest or the highest value of a run, and the first time at which it is reached.
 *
 * @param value NaN if it is never known, as at a node that is always cut off
 * @param time in seconds from the start
 */
public record Extreme(double value, long time) {
  static final Extreme UNKNOWN = new Extreme(Double.NaN, 0);

  /** The same moment's value less a datum, such as a head as a pressure. */
  public Extreme above(double datum) {
    return new Extreme(value - datum, time);
  }

  /** The same moment's value over a divisor, such as a flow as a velocity. */
  public Extreme per(double divisor) {
    return new Extreme(value / divisor, time);
  }

  Extreme orHigher(Extreme other) {
    return Double.isNaN(value) || other.value > value ? other : this;
  }
}
