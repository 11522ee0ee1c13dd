package org.hydria.core.results;

import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.model.units.Unit;

/**
 * A result that nodes or links have, such as pressure.
 *
 * @param kind {@link ElementRef#NODE} or {@link ElementRef#LINK}
 * @param directed whether its sign is a direction along the link, which the map draws as an arrow
 */
public record Measure(String kind, Message title, Unit unit, boolean directed) {
  public String heading() {
    return unit == Unit.NONE ? title.toString() : title + " (" + unit.symbol() + ")";
  }
}
