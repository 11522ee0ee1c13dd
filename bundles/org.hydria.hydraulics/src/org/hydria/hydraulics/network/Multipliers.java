package org.hydria.hydraulics.network;

/** A pattern: one multiplier for each step, repeated without end. An empty one is a steady 1. */
public record Multipliers(double[] values) {
  public static final Multipliers CONSTANT = new Multipliers(new double[] {1});

  public double at(long step) {
    return values.length == 0 ? 1 : values[(int) (step % values.length)];
  }
}
