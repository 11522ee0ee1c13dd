package org.hydria.hydraulics.network;

/** What a link is told to do. The water may overrule it, as when a check valve shuts. */
public record Order(Mode mode, double setting) {
  public static final Order OPEN = new Order(Mode.OPEN, Double.NaN);
  public static final Order CLOSED = new Order(Mode.CLOSED, Double.NaN);

  /** Whether the link is shut, wide open, or works to the setting. */
  public enum Mode {
    CLOSED,
    OPEN,
    SET
  }

  public static Order set(double setting) {
    return new Order(Mode.SET, setting);
  }

  /** The order for a pump: a speed of zero stops it. */
  public static Order speed(double speed) {
    return speed > 0 ? set(speed) : CLOSED;
  }
}
