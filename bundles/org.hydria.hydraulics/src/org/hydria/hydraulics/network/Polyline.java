package org.hydria.hydraulics.network;

/** Straight lines through points whose x rises. */
public record Polyline(double[] x, double[] y) {
  /** The value, with the first and last lines carried on beyond the points. */
  public double at(double argument) {
    int i = segment(argument);
    return x.length == 1 ? y[0] : y[i] + slope(argument) * (argument - x[i]);
  }

  /** The value, held level beyond the points. */
  public double within(double argument) {
    return at(Math.max(x[0], Math.min(x[x.length - 1], argument)));
  }

  public double slope(double argument) {
    int i = segment(argument);
    return x.length == 1 ? 0 : (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  }

  /** The same lines with x and y swapped, which needs y to rise. */
  public Polyline inverse() {
    return new Polyline(y, x);
  }

  private int segment(double argument) {
    int i = 0;
    while (i < x.length - 2 && x[i + 1] < argument) {
      i++;
    }
    return i;
  }
}
