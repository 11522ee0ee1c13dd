package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.Loss;
import org.hydria.core.friction.Resistance;

/** Makes a link's loss fit for Newton's method at flows of either sign, and at none. */
final class Losses {
  /** Below this flow, in m³/s, a loss is a straight line through zero. */
  static final double TRICKLE = 1e-7;

  /** Added to every gradient, in m per m³/s, so that no link is a short circuit. */
  static final double LEAST_GRADIENT = 1e-7;

  /** The velocity, in m/s, at which a link with no flow yet is taken to be linear. */
  private static final double START_VELOCITY = 0.5;

  private Losses() {}

  static void signed(Resistance resistance, double flow, Loss loss) {
    double size = Math.abs(flow);
    if (size >= TRICKLE) {
      resistance.evaluate(size, loss);
      loss.set(
          Math.copySign(loss.head, flow) + LEAST_GRADIENT * flow, loss.gradient + LEAST_GRADIENT);
    } else {
      linear(resistance, TRICKLE, flow, loss);
    }
  }

  /** The loss on the straight line through zero and the loss at a reference flow. */
  static void linear(Resistance resistance, double reference, double flow, Loss loss) {
    resistance.evaluate(reference, loss);
    double secant = loss.head / reference + LEAST_GRADIENT;
    loss.set(secant * flow, secant);
  }

  static double startFlow(double diameter) {
    return START_VELOCITY * Fluid.area(diameter);
  }
}
