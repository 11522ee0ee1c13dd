package org.hydria.hydraulics.engine;

/**
 * One flow out of a junction that follows a power of its pressure, up to a cap: an emitter, a leak,
 * or a pressure-driven demand. Newton's method works on whichever of flow and pressure makes the
 * law convex, and a flow at a bound stays there until the pressure calls it back.
 */
final class Outflow {
  /**
   * Keeps a part that only outflows give a head from being singular. It slows a step, but moves no
   * solution.
   */
  private static final double LEAST_CONDUCTANCE = 1e-12;

  private static final double LEAST_PRESSURE = 1e-9;

  /**
   * The share of its cap by which a flow may move in a step. Neighbours would otherwise swap bounds
   * for ever.
   */
  private static final double LONGEST_STEP = 0.45;

  /** The junction, in the core. */
  final int node;

  double flow;

  /** The flow after a step is {@code base + conductance × change of head}. */
  double base;

  double conductance;

  private final double datum;
  private final double exponent;
  private final boolean reversible;
  private double factor;
  private double cap = Double.POSITIVE_INFINITY;

  Outflow(int node, double datum, double factor, double exponent, boolean reversible) {
    this.node = node;
    this.datum = datum;
    this.factor = factor;
    this.exponent = exponent;
    this.reversible = reversible;
  }

  /**
   * Makes this a demand that is met in full at a pressure, keeping the share that was being met.
   */
  void demand(double full, double pressure) {
    flow = cap > 0 && Double.isFinite(cap) ? flow / cap * full : full;
    cap = full;
    factor = full / Math.pow(pressure, exponent);
  }

  /** The most that it can take. */
  double cap() {
    return cap;
  }

  void start(double head) {
    flow = at(head - datum);
  }

  /** Linearises at a head, and returns how far the flow is from its law. */
  double linearise(double head, double headTolerance) {
    double pressure = head - datum;
    double lawful = at(pressure);
    double error = Math.abs(lawful - flow);
    boolean byPressure = exponent >= 1 && Double.isInfinite(cap);
    boolean bound = lawful == cap || lawful == 0 && !reversible;
    if (bound && (flow == lawful || byPressure)) {
      base = lawful;
      conductance = LEAST_CONDUCTANCE;
      return error;
    }
    double touch = byPressure ? lawful : flow == 0 ? lawful / 2 : flow;
    double needed = pressureFor(touch);
    conductance = LEAST_CONDUCTANCE + slope(needed);
    base = touch + conductance * (pressure - needed);
    return touch == flow && Math.abs(pressure - needed) < headTolerance ? 0 : error;
  }

  /** Makes a characteristic the tangent at a flow and a head, kept within the flow's bounds. */
  void touch(double atFlow, double atHead, double steepest, Characteristic law) {
    law.most.fix(cap);
    law.least.fix(reversible ? Double.NEGATIVE_INFINITY : 0);
    if (factor == 0) {
      law.open.fix(0);
      return;
    }
    double pressure = pressureFor(exponent >= 1 ? at(atHead - datum) : atFlow);
    law.open.through(at(pressure), datum + pressure, Math.min(steepest, slope(pressure)));
  }

  /** Takes the step, and returns how far the flow moved. */
  double advance(double headChange) {
    double before = flow;
    flow = conductance == LEAST_CONDUCTANCE ? base : base + conductance * headChange;
    flow = Math.max(before - LONGEST_STEP * cap, Math.min(before + LONGEST_STEP * cap, flow));
    flow = Math.min(cap, reversible ? flow : Math.max(0, flow));
    return Math.abs(flow - before);
  }

  private double pressureFor(double wanted) {
    return Math.copySign(Math.pow(Math.abs(wanted) / factor, 1 / exponent), wanted);
  }

  private double slope(double pressure) {
    return exponent * factor * Math.pow(Math.max(Math.abs(pressure), LEAST_PRESSURE), exponent - 1);
  }

  private double at(double pressure) {
    if (pressure <= 0 && !reversible) {
      return 0;
    }
    return Math.min(cap, Math.copySign(factor * Math.pow(Math.abs(pressure), exponent), pressure));
  }
}
