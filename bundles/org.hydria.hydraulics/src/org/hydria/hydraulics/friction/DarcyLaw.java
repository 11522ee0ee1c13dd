package org.hydria.hydraulics.friction;

import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Loss;
import org.hydria.core.friction.Resistance;
import org.hydria.hydraulics.network.Formula;

/**
 * Darcy–Weisbach, h = f (L/D) V²/2g. The friction factor is 64/Re up to Re 2,000 and the subclass's
 * from 4,000. Between them runs the cubic that meets both in value and slope.
 */
public abstract class DarcyLaw implements FrictionLaw {
  /** Turns a natural logarithm into twice a common one. */
  static final double TWO_LOG10 = 2 / Math.log(10);

  /** The Reynolds numbers between which the flow is transitional. */
  public static final double LAMINAR_END = 2000;

  public static final double TURBULENT_START = 4000;

  private final Formula.Kernel kernel = this::evaluate;

  /** Fills in the turbulent friction factor as the head, and d ln f / d ln Re as the gradient. */
  abstract void turbulent(double reynolds, double relativeRoughness, Loss factor);

  /** For laws of the form 1/√f = −2 log₁₀(rough + smooth), where smooth falls as a power of Re. */
  static void explicit(double rough, double smooth, double exponent, Loss factor) {
    double sum = rough + smooth;
    double log = Math.log(sum);
    double shared = 1 / (log * sum);
    double inverseLog = shared * sum;
    factor.set(
        inverseLog * inverseLog * (1 / (TWO_LOG10 * TWO_LOG10)), 2 * exponent * smooth * shared);
  }

  @Override
  public Coefficient coefficient() {
    return Coefficient.ROUGHNESS;
  }

  @Override
  public Resistance resistance(double length, double diameter, double roughness, Fluid fluid) {
    double perFactor = length / diameter * fluid.velocityHeadFactor(diameter);
    double reynoldsPerFlow = diameter / (Fluid.area(diameter) * fluid.viscosity());
    double laminar = 64 * perFactor / reynoldsPerFlow;
    return new Formula(kernel, perFactor, laminar, reynoldsPerFlow, roughness / diameter, 0);
  }

  private void evaluate(
      double perFactor,
      double laminar,
      double reynoldsPerFlow,
      double relativeRoughness,
      double flow,
      Loss loss) {
    double reynolds = reynoldsPerFlow * flow;
    if (reynolds <= LAMINAR_END) {
      loss.set(laminar * flow, laminar);
      return;
    }
    turbulent(Math.max(reynolds, TURBULENT_START), relativeRoughness, loss);
    if (reynolds < TURBULENT_START) {
      transitional(reynolds, loss);
    }
    double secant = perFactor * loss.head * flow;
    loss.set(secant * flow, secant * (2 + loss.gradient));
  }

  /** Hermite's cubic, given the factor at the start of turbulence. */
  private static void transitional(double reynolds, Loss factor) {
    double span = TURBULENT_START - LAMINAR_END;
    double start = 64 / LAMINAR_END;
    double startSlope = -start * span / LAMINAR_END;
    double endSlope = factor.head * factor.gradient * span / TURBULENT_START;
    double rise = factor.head - start;
    double square = 3 * rise - 2 * startSlope - endSlope;
    double cube = startSlope + endSlope - 2 * rise;
    double t = (reynolds - LAMINAR_END) / span;
    double value = start + t * (startSlope + t * (square + t * cube));
    double slope = startSlope + t * (2 * square + 3 * t * cube);
    factor.set(value, slope * reynolds / (span * value));
  }
}
