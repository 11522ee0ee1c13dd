package org.hydria.ui;

import org.hydria.core.text.Quantity;
import org.hydria.model.units.Unit;
import org.hydria.workspace.Interface;

/**
 * A range cut at round numbers.
 *
 * @param first the lowest tick
 * @param steps how many steps lead from it to the highest
 */
public record Axis(double first, double step, int steps) {
  /** The shortest range of round steps, about so many, that covers the values. */
  public static Axis covering(double lowest, double highest, int steps) {
    double span =
        highest - lowest > 1e-9 * Math.abs(highest)
            ? highest - lowest
            : Math.max(1, Math.abs(highest)) / 10;
    double step = roundStep(span / steps);
    double first = step * Math.floor(lowest / step);
    return new Axis(first, step, Math.max(1, (int) Math.ceil((highest - first) / step - 1e-9)));
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below a size. */
  public static double roundStep(double size) {
    return Quantity.roundStep(size);
  }

  public double tick(int index) {
    return first + index * step;
  }

  /** Where a value lies, from 0 at the lowest tick to 1 at the highest. */
  public double share(double value) {
    return (value - first) / (step * steps);
  }

  /** A tick with as many decimals as the step needs. */
  public String label(int index) {
    return Interface.language()
        .number(new Quantity(tick(index), Unit.NONE, Quantity.given(step, Unit.NONE).decimals()));
  }
}
