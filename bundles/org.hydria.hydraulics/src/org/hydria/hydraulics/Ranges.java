package org.hydria.hydraulics;

import java.util.Arrays;

/**
 * The lowest and the highest value that each of some numbered quantities has had, with their times.
 */
final class Ranges {
  private final double noise;
  private final double[] lowest;
  private final double[] highest;
  private final long[] lowestTime;
  private final long[] highestTime;

  /**
   * A value that passes an extreme by less than the noise leaves it, so that of equal days the
   * first is named.
   */
  Ranges(int count, double noise) {
    this.noise = noise;
    lowest = new double[count];
    highest = new double[count];
    lowestTime = new long[count];
    highestTime = new long[count];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  /** Returns whether the value is a new highest. NaN changes nothing. */
  boolean offer(int number, double value, long time) {
    if (value < lowest[number] - noise) {
      lowest[number] = value;
      lowestTime[number] = time;
    }
    if (value > highest[number] + noise) {
      highest[number] = value;
      highestTime[number] = time;
      return true;
    }
    return false;
  }

  /** Unknown for a number below zero. */
  Extreme lowest(int number) {
    return number < 0 || Double.isInfinite(lowest[number])
        ? Extreme.UNKNOWN
        : new Extreme(lowest[number], lowestTime[number]);
  }

  Extreme highest(int number) {
    return number < 0 || Double.isInfinite(highest[number])
        ? Extreme.UNKNOWN
        : new Extreme(highest[number], highestTime[number]);
  }
}
