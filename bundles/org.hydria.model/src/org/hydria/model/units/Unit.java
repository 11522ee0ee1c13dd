package org.hydria.model.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A unit in which a value is typed, shown or saved. Values in memory are always SI. Conversions are
 * decimal, so 76.8 mm is saved as it was typed.
 */
public enum Unit {
  NONE("", Dimension.NUMBER, "1", 3),
  PERCENT("%", Dimension.SHARE, "100", 1),
  METRE("m", Dimension.LENGTH, "1", 2),
  MILLIMETRE("mm", Dimension.LENGTH, "1000", 1),
  CENTIMETRE("cm", Dimension.LENGTH, "100", 1),
  KILOMETRE("km", Dimension.LENGTH, "0.001", 3),
  LITRE_PER_SECOND("L/s", Dimension.FLOW, "1000", 2),
  LITRE_PER_DAY("L/d", Dimension.FLOW, "86400000", 0),
  CUBIC_METRE_PER_SECOND("m³/s", Dimension.FLOW, "1", 4),
  CUBIC_METRE_PER_HOUR("m³/h", Dimension.FLOW, "3600", 1),
  CUBIC_METRE_PER_DAY("m³/d", Dimension.FLOW, "86400", 1),
  METRE_PER_SECOND("m/s", Dimension.VELOCITY, "1", 2),
  METRE_PER_KILOMETRE("m/km", Dimension.SLOPE, "1000", 2),
  BAR("bar", Dimension.PRESSURE, "0.00001", 1),
  KILOPASCAL("kPa", Dimension.PRESSURE, "0.001", 0),
  KILOWATT("kW", Dimension.POWER, "0.001", 2),
  CUBIC_METRE("m³", Dimension.VOLUME, "1", 1),
  LITRE("L", Dimension.VOLUME, "1000", 0),
  SECOND("s", Dimension.TIME, "1", 0),
  SQUARE_METRE_PER_SECOND("m²/s", Dimension.VISCOSITY, "1", 9),
  KILOGRAM_PER_CUBIC_METRE("kg/m³", Dimension.DENSITY, "1", 0),
  METRE_PER_SECOND_SQUARED("m/s²", Dimension.ACCELERATION, "1", 2),
  LEAK_AREA("mm²/100m", Dimension.LEAK_AREA, "1E+8", 2),
  LEAK_EXPANSION("mm²/m/100m", Dimension.LEAK_EXPANSION, "1E+8", 3),
  /** For times that are short enough for fractions to matter, and so aren't shown as a clock. */
  EXACT_SECOND("s", Dimension.TIME, "1", 2),
  MINUTE("min", Dimension.TIME, "0.01666666666666666666666666666666667", 1),
  MEGAPASCAL("MPa", Dimension.PRESSURE, "1E-6", 0),
  GIGAPASCAL("GPa", Dimension.PRESSURE, "1E-9", 2),
  KILOGRAM_FORCE_PER_SQUARE_CENTIMETRE(
      "kgf/cm²", Dimension.PRESSURE, "0.00001019716212977928242570092743", 0),
  SQUARE_METRE("m²", Dimension.AREA, "1", 2),
  HECTARE("ha", Dimension.AREA, "0.0001", 2),
  LITRE_PER_SECOND_HECTARE("L/s/ha", Dimension.FLOW_PER_AREA, "1E+7", 3),
  LITRE_PER_SECOND_KILOMETRE("L/s/km", Dimension.FLOW_PER_LENGTH, "1E+6", 3),
  /** An amount in the currency of the prices. */
  MONEY("", Dimension.MONEY, "1", 0),
  KILOGRAM_SQUARE_METRE("kg·m²", Dimension.INERTIA, "1", 3),
  LITRE_PER_MINUTE("L/min", Dimension.FLOW, "60000", 0),
  GALLON_PER_MINUTE("gpm", Dimension.FLOW, "15850.32314148890476234827934887", 0),
  FOOT("ft", Dimension.LENGTH, "3.280839895013123359580052493438320", 1),
  INCH("in", Dimension.LENGTH, "39.37007874015748031496062992125984", 1),
  HOUR("h", Dimension.TIME, "0.0002777777777777777777777777777777778", 2);

  private enum Dimension {
    NUMBER,
    SHARE,
    LENGTH,
    FLOW,
    VELOCITY,
    SLOPE,
    PRESSURE,
    POWER,
    VOLUME,
    TIME,
    VISCOSITY,
    DENSITY,
    ACCELERATION,
    LEAK_AREA,
    LEAK_EXPANSION,
    AREA,
    FLOW_PER_AREA,
    FLOW_PER_LENGTH,
    MONEY,
    INERTIA
  }

  private static final MathContext SHORT = new MathContext(12);
  private static final int MOST_PLAIN_DIGITS = 18;
  private static final Map<String, String> SPELLINGS =
      spellings(
          "m μ μέτρα masl mwc",
          "mm χλστ χιλ",
          "cm εκ",
          "km χλμ",
          "l/s lps ls l/sec lt/s lt/sec λ/δ λ/δλ",
          "l/min lpm",
          "l/d l/day lt/d",
          "m3/h m3h cmh m3/hr μ3/ω",
          "m3/d cmd m3/day",
          "m3/s cms m3/sec",
          "m/s mps m/sec μ/δλ",
          "m3 μ3",
          "m2 μ2",
          "l lt",
          "s sec",
          "% percent");

  private final String symbol;
  private final Dimension dimension;
  private final BigDecimal perSi;
  private final int decimals;

  Unit(String symbol, Dimension dimension, String perSi, int decimals) {
    this.symbol = symbol;
    this.dimension = dimension;
    this.perSi = new BigDecimal(perSi);
    this.decimals = decimals;
  }

  public String symbol() {
    return symbol;
  }

  /** How many decimals a result in this unit is usually read to. */
  public int decimals() {
    return decimals;
  }

  public double fromSi(double si) {
    return si * perSi.doubleValue();
  }

  /**
   * The SI value of a number in this unit.
   *
   * @throws IllegalArgumentException if no double can hold it
   */
  public double toSi(BigDecimal number) {
    BigDecimal si =
        BigDecimal.ONE.equals(perSi) ? number : number.divide(perSi, MathContext.DECIMAL128);
    double value = si.doubleValue();
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException(number + " is too large");
    }
    return value;
  }

  /** The number alone, with all the digits that {@link #parse} needs to give the value back. */
  public String digits(double si) {
    if (!Double.isFinite(si)) {
      throw new IllegalArgumentException(si + " is not a finite number");
    }
    BigDecimal exact = BigDecimal.valueOf(si).multiply(perSi).stripTrailingZeros();
    // 180 L/d has no exact value in m³/s, so the short form is taken wherever it reads back the
    // same.
    BigDecimal brief = exact.round(SHORT).stripTrailingZeros();
    BigDecimal number = brief.equals(exact) || toSi(brief) == si ? brief : exact;
    boolean plain = Math.abs(number.precision() - number.scale()) <= MOST_PLAIN_DIGITS;
    return plain ? number.toPlainString() : number.toString();
  }

  /** The value as a file holds it, such as {@code 76.8 mm}. */
  public String write(double si) {
    return symbol.isEmpty() ? digits(si) : digits(si) + " " + symbol;
  }

  /**
   * Reads a number with a decimal point, in this unit or followed by another of the same kind.
   *
   * @throws IllegalArgumentException with a message for the user, if the text is not that
   */
  public double parse(String text) {
    String trimmed = text.strip();
    int end = endOfNumber(trimmed);
    String suffix = trimmed.substring(end).strip();
    try {
      var number = new BigDecimal(trimmed.substring(0, end));
      if (suffix.isEmpty() || suffix.equals(symbol)) {
        return toSi(number);
      }
      return relative(suffix).orElseThrow(NumberFormatException::new).toSi(number);
    } catch (NumberFormatException | ArithmeticException e) {
      String expected = symbol.isEmpty() ? "a number" : "a number in " + symbol;
      throw new IllegalArgumentException("“" + trimmed + "” is not " + expected, e);
    }
  }

  /** The units that measure the same kind of thing as this one. */
  public List<Unit> relatives() {
    return Arrays.stream(values())
        .filter(
            unit -> unit.dimension == dimension && (unit == this || !unit.symbol.equals(symbol)))
        .toList();
  }

  /** The unit of this kind that a symbol names, in any of its usual English and Greek spellings. */
  public Optional<Unit> relative(String typed) {
    String wanted = plainSpelling(typed);
    return relatives().stream()
        .filter(unit -> plainSpelling(unit.symbol).equals(SPELLINGS.getOrDefault(wanted, wanted)))
        .findFirst();
  }

  private static String plainSpelling(String symbol) {
    return symbol
        .replace('²', '2')
        .replace('³', '3')
        .replaceAll("[ .·*^]", "")
        .toLowerCase(Locale.ROOT);
  }

  private static Map<String, String> spellings(String... groups) {
    Map<String, String> spellings = new HashMap<>();
    for (String group : groups) {
      String[] forms = group.split(" ");
      Arrays.stream(forms).forEach(form -> spellings.put(form, forms[0]));
    }
    return spellings;
  }

  private static int endOfNumber(String text) {
    int end = 0;
    while (end < text.length() && "0123456789+-.eE".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }
}
