package org.hydria.core.friction;

/**
 * A head loss and its gradient. The solver lends one to be filled in, so that its loop allocates
 * nothing.
 */
public final class Loss {
  /** The loss, in m. */
  public double head;

  /** The rate at which the loss grows with the flow, in m per m³/s. */
  public double gradient;

  public void set(double head, double gradient) {
    this.head = head;
    this.gradient = gradient;
  }
}
