package org.hydria.hydraulics.network;

import java.util.Optional;

/** How flows out of junctions depend on pressure. */
public record OutflowLaw(
    double emitterExponent, boolean emitterBackflow, Optional<Delivery> delivery) {
  /**
   * Pressure-driven demand: nothing at or below one pressure, all at or above another, and a power
   * law between.
   */
  public record Delivery(double nonePressure, double fullPressure, double exponent) {}
}
