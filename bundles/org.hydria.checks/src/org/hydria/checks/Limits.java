package org.hydria.checks;

import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.units.Unit;

/**
 * Compares results with limits, so that rounding in the solver doesn't break a limit that is just
 * met.
 */
final class Limits {
  private static final double MARGIN = 1e-4;

  private Limits() {}

  /** False if either is unknown. */
  static boolean exceeds(double value, double limit) {
    return value > limit + MARGIN;
  }

  /** A profile point as messages name it. */
  static Message place(Pipe pipe, ProfilePoint point) {
    return Message.of(
        "{0} at point {1} (chainage {2})",
        Features.named(pipe), Pipes.nameOf(point), Quantity.given(point.getChainage(), Unit.METRE));
  }
}
