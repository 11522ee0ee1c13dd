package org.hydria.core.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Whether numbers are written as 4,230.6 or as 4.230,6. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final char mark;
  private final char grouping;
  private final Pattern number;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    String whole = "(?:[1-9]\\d{0,2}(?:[" + grouping + " \u00a0\u202f'’]\\d{3})++|\\d*+)";
    this.number =
        Pattern.compile(
            "[+\\-−]?(?=["
                + mark
                + "]?\\d)"
                + whole
                + "(?:["
                + mark
                + "]\\d*+)?(?:[eE][+-]?\\d{1,3})?");
  }

  /**
   * Whether the text is a number like 1,234, whose one mark may be for decimals or for thousands.
   */
  public static boolean isAmbiguous(String text) {
    return EITHER_WAY.matcher(text).matches();
  }

  /** The mark that this number proves, if it can be read one way only. */
  public static Optional<DecimalMark> provenBy(String text) {
    boolean point = POINT.number.matcher(text).matches();
    return point == COMMA.number.matcher(text).matches()
        ? Optional.empty()
        : Optional.of(point ? POINT : COMMA);
  }

  /** The number that the text is under this mark, or nothing if it is none. */
  public Optional<BigDecimal> read(String text) {
    if (!number.matcher(text).matches()) {
      return Optional.empty();
    }
    var plain = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c == mark) {
        plain.append('.');
      } else if (c == '−') {
        plain.append('-');
      } else if (c != grouping && (Character.isLetterOrDigit(c) || c == '-' || c == '+')) {
        plain.append(c);
      }
    }
    return Optional.of(new BigDecimal(plain.toString()));
  }
}
