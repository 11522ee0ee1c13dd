package org.hydria.checks;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.model.units.Unit;

/** Shorthands that the input checks share. */
final class Faults {
  private Faults() {}

  /**
   * An error for values that can't be. The pattern's {0} is the object's title, and the values
   * follow.
   */
  static Finding impossible(EObject object, String pattern, Object... values) {
    List<Object> all = new ArrayList<>(List.of(Features.named(object)));
    all.addAll(List.of(values));
    return Finding.error("data.impossible", object, new Message(pattern, all));
  }

  static Quantity metres(double value) {
    return Quantity.given(value, Unit.METRE);
  }
}
