package org.hydria.core.friction;

/**
 * The water, and the gravity that it is under.
 *
 * @param viscosity kinematic, in m²/s
 * @param density in kg/m³
 * @param gravity in m/s²
 */
public record Fluid(double viscosity, double density, double gravity) {
  /** The weight of a cubic metre, in N. */
  public double specificWeight() {
    return density * gravity;
  }

  /** The area of a full pipe, in m². */
  public static double area(double diameter) {
    return Math.PI / 4 * diameter * diameter;
  }

  /** The velocity head V²/2g in a bore, divided by the square of the flow. */
  public double velocityHeadFactor(double diameter) {
    double area = area(diameter);
    return 1 / (2 * gravity * area * area);
  }
}
