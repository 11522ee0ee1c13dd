package org.hydria.hydraulics.network;

import java.util.Optional;
import org.hydria.core.friction.Resistance;

/** A link. Flow is positive from its first node to its second. */
public sealed interface LinkSpec {
  int from();

  int to();

  /** What it is set to at the start. */
  Order initial();

  /** The same link, set to another order at the start. */
  LinkSpec under(Order order);

  /** A pipe, with all its losses in its resistance. */
  record Pipe(
      int from, int to, Order initial, double diameter, Resistance resistance, boolean checkValve)
      implements LinkSpec {
    @Override
    public Pipe under(Order order) {
      return new Pipe(from, to, order, diameter, resistance, checkValve);
    }
  }

  /**
   * A pump, whose setting is its relative speed.
   *
   * @param efficiency against flow at full speed
   * @param price of a kWh, before its pattern
   * @param seepage what passes it when it is stopped, for each metre of head across it
   * @param outlet the node up to whose head its power is reckoned
   * @param fills the tank that stops it by being full; -1 if none does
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
      double seepage,
      int outlet,
      int fills)
      implements LinkSpec {
    @Override
    public Pump under(Order order) {
      return new Pump(
          from, to, order, curve, speeds, efficiency, price, prices, seepage, outlet, fills);
    }
  }

  /** The overall efficiency of a pump, as a fraction. Zero means that it uses no power. */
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
    @Override
    public Valve under(Order order) {
      return new Valve(from, to, order, kind, diameter, minorLoss, curve);
    }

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
