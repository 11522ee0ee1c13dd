package org.hydria.transients;

import org.hydria.core.check.Breaches;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;

/**
 * The extremes of a transient at one point of a pipe, as heads.
 *
 * @param rated the pressure that its class allows; NaN if it has none
 * @param floor the lowest pressure allowed here
 * @param boils whether a vapour cavity opened
 */
public record Envelope(
    Pipe pipe,
    double chainage,
    double level,
    double steady,
    double highest,
    double lowest,
    double rated,
    double floor,
    boolean boils) {
  public double highestPressure() {
    return highest - level;
  }

  public double lowestPressure() {
    return lowest - level;
  }

  public boolean isTooHigh() {
    return Breaches.exceeds(highestPressure(), rated);
  }

  public boolean isTooLow() {
    return Breaches.exceeds(level + floor, lowest);
  }

  public Message place() {
    return Message.of("chainage {0} of {1}", new Quantity(chainage, Unit.METRE, 0), pipe.getId());
  }
}
