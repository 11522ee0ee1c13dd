package org.hydria.hydraulics.network;

import java.util.List;

/** How the network is run over time. Times are in whole seconds. */
public record Operation(
    Timing timing, List<ControlSpec> controls, List<RuleSpec> rules, List<TimedDraw> draws) {
  public static final long DAY = 86_400;

  /** A flow in m³/s that leaves a node from one time until another, on top of its demands. */
  public record TimedDraw(int node, double flow, long start, long end) {
    public boolean isOpenAt(long time) {
      return time >= start && time < end;
    }
  }

  /** The clock. */
  public record Timing(
      long hydraulicStep,
      long patternStep,
      long patternStart,
      long reportStep,
      long ruleStep,
      long startClock) {
    /** Which multiplier of a pattern holds at a time. */
    public long patternIndex(long time) {
      return (time + patternStart) / patternStep;
    }

    /** The clock of a run that starts at a time of this one. */
    public Timing from(long time) {
      return new Timing(
          hydraulicStep, patternStep, patternStart + time, reportStep, ruleStep, timeOfDay(time));
    }

    public long timeOfDay(long time) {
      return (time + startClock) % DAY;
    }
  }

  /** An order for the link at a position. */
  public record Switch(int link, Order order) {}

  /**
   * A single switch.
   *
   * @param threshold a head at the node, or a time
   */
  public record ControlSpec(Switch action, When when, int node, double threshold) {
    /** What sets it off. */
    public enum When {
      BELOW,
      ABOVE,
      TIME,
      CLOCK_TIME
    }
  }

  /** Switches that are made when every group has a test that holds, and others when not. */
  public record RuleSpec(
      List<List<Test>> groups, List<Switch> then, List<Switch> otherwise, double priority) {}

  /**
   * One condition of a rule.
   *
   * @param element the position of the node or link
   * @param value for a status, the ordinal of a {@link Status}
   */
  public record Test(
      Subject subject, int element, Comparison comparison, double value, double tolerance) {}

  /** What a test looks at. */
  public enum Subject {
    LEVEL,
    PRESSURE,
    HEAD,
    DEMAND,
    FILL_TIME,
    DRAIN_TIME,
    FLOW,
    STATUS,
    SETTING,
    TIME,
    CLOCK_TIME,
    SYSTEM_DEMAND
  }

  /** How a test compares. None holds of an unknown value. */
  public enum Comparison {
    BELOW,
    AT_MOST,
    EQUAL,
    NOT_EQUAL,
    AT_LEAST,
    ABOVE;

    /** The tolerance widens the strict comparisons and narrows the others, as it does in EPANET. */
    public boolean holds(double actual, double value, double tolerance) {
      return switch (this) {
        case BELOW -> actual < value + tolerance;
        case AT_MOST -> actual <= value - tolerance;
        case EQUAL -> Math.abs(actual - value) <= tolerance;
        case NOT_EQUAL -> Math.abs(actual - value) > tolerance;
        case AT_LEAST -> actual >= value + tolerance;
        case ABOVE -> actual > value - tolerance;
      };
    }
  }
}
