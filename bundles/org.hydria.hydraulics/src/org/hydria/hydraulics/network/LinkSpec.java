package org.hydria.hydraulics.network;

import java.util.Optional;
import org.hydria.core.friction.Resistance;

/** A link. Flow is positive from its first node to its second. */
public sealed interface LinkSpec {
  int from();

  int to();

  /** What it is set to at the start. */
  Order initial();

  /** A pipe, with all its losses in its resistance. */
  record Pipe(
      int from, int to, Order initial, double diameter, Resistance resistance, boolean checkValve)
      implements LinkSpec {}

  /**
   * A pump, whose setting is its relative speed.
   *
   * @param efficiency against flow at full speed
   * @param price of a kWh, before its pattern
   * @param seepage what passes it when it is stopped, for each metre of head across it
   */
  record Pump(
      int from,
      int to,
      Order initial,
      PumpCurve curve,
      Optional<Multipliers> speeds,
      Efficiency efficiency,
      double price,
      Multipliers prices,
      double seepage)
      implements LinkSpec {}

  /** The overall efficiency of a pump, as a fraction. */
  @FunctionalInterface
  interface Efficiency {
    double at(double flow, double speed);
  }

  /**
   * A valve.
   *
   * @param minorLoss the loss coefficient when fully open
   * @param curve a GPV's loss against flow, or a PCV's share of capacity against opening
   */
  record Valve(
      int from,
      int to,
      Order initial,
      Kind kind,
      double diameter,
      double minorLoss,
      Optional<Polyline> curve)
      implements LinkSpec {
    /** What the valve does with its setting. */
    public enum Kind {
      PRV,
      PSV,
      PBV,
      FCV,
      TCV,
      GPV,
      PCV
    }
  }
}
