package org.hydria.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.hydria.model.units.Unit;

/** An SI value with the unit and the decimals in which it is shown. */
public record Quantity(double si, Unit unit, int decimals) {
  private static final int MOST_DECIMALS = 9;

  /** A result, to the unit's usual decimals. */
  public static Quantity of(double si, Unit unit) {
    return new Quantity(si, unit, unit.decimals());
  }

  /** An input or a limit, with no more decimals than it needs. */
  public static Quantity given(double si, Unit unit) {
    int needed =
        BigDecimal.valueOf(unit.fromSi(si)).round(new MathContext(6)).stripTrailingZeros().scale();
    return new Quantity(si, unit, Math.max(0, needed));
  }

  /** A result that breaks a limit, with enough decimals to tell it from the limit. */
  public static Quantity against(double si, double limit, Unit unit) {
    int decimals = unit.decimals();
    while (decimals < MOST_DECIMALS
        && Math.abs(unit.fromSi(si - limit)) < Math.pow(10, -decimals)) {
      decimals++;
    }
    return new Quantity(si, unit, decimals);
  }

  /** The number without its unit, with a decimal point; empty if it is unknown. */
  public String number() {
    double shown = unit.fromSi(si);
    return Double.isFinite(shown)
        ? BigDecimal.valueOf(shown).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  @Override
  public String toString() {
    return !Double.isFinite(si) ? "–" : (number() + " " + unit.symbol()).strip();
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below a size. */
  public static double roundStep(double size) {
    double power = Math.pow(10, Math.floor(Math.log10(size)));
    return DoubleStream.of(1, 2, 5)
        .map(each -> each * power)
        .filter(each -> each >= size * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }
}
