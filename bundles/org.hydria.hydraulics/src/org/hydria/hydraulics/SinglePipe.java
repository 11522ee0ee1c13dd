package org.hydria.hydraulics;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hydria.core.friction.Resistance;

/** The inverse problems of one pipe, under any law. */
public final class SinglePipe {
  private static final int HALVINGS = 64;

  private SinglePipe() {}

  /** The flow, in m³/s, that loses a head; NaN if none from a drop to a river does. */
  public static double flow(Resistance resistance, double head) {
    return solve(flow -> resistance.headLoss(flow) - head, 1e-14, 1e4);
  }

  /** The bore, in m, in which a flow loses a head; NaN if none from the narrowest to 50 m does. */
  public static double bore(
      DoubleFunction<Resistance> byBore, double flow, double head, double narrowest) {
    return solve(bore -> head - byBore.apply(bore).headLoss(flow), narrowest, 50);
  }

  /** Where a rising function is zero, by halving the ratio of the bounds. */
  private static double solve(DoubleUnaryOperator rising, double least, double most) {
    double low = least;
    double high = most;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(low * high);
      if (rising.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low == least || high == most ? Double.NaN : low;
  }
}
