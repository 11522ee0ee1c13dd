package org.hydria.epanet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** The text of a file that is being written, section by section. */
final class InpText {
  private static final MathContext DIGITS = new MathContext(12);
  private static final int COLUMN = 12;

  /** EPANET reads no more than 1,024 bytes of a line, and takes the rest for another. */
  private static final int LONGEST_COMMENT = 200;

  private static final Map<InpSection, String> HEADINGS =
      Map.of(
          InpSection.JUNCTIONS, "ID Elevation Demand Pattern",
          InpSection.RESERVOIRS, "ID Head Pattern",
          InpSection.TANKS,
              "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVolume Curve Overflow",
          InpSection.PIPES, "ID From To Length Diameter Roughness MinorLoss Status",
          InpSection.PUMPS, "ID From To Parameters",
          InpSection.VALVES, "ID From To Diameter Type Setting MinorLoss Curve");

  private final Map<InpSection, StringBuilder> sections = new EnumMap<>(InpSection.class);

  InpText() {
    sections.put(InpSection.JUNCTIONS, new StringBuilder());
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A comment for the end of a row; empty for null. */
  static String comment(@Nullable String text) {
    return text == null ? "" : ";" + shortened(text);
  }

  static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_COMMENT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_COMMENT));
  }

  /** Adds a row of words and numbers. Empty words are skipped, and no cell can start a new line. */
  void row(InpSection section, Object... cells) {
    var row = new StringBuilder();
    for (Object cell : cells) {
      String text =
          cell instanceof Double value
              ? number(value)
              : cell.toString().replace('\n', ' ').replace('\r', ' ');
      if (!text.isEmpty()) {
        row.append(text).append(" ".repeat(Math.max(1, COLUMN - text.length())));
      }
    }
    sections
        .computeIfAbsent(section, key -> new StringBuilder())
        .append(row.toString().stripTrailing())
        .append('\n');
  }

  @Override
  public String toString() {
    var text = new StringBuilder();
    sections.forEach(
        (section, rows) -> {
          text.append('[').append(section).append("]\n");
          if (HEADINGS.containsKey(section)) {
            text.append(
                    Arrays.stream((";" + HEADINGS.get(section)).split(" "))
                        .map(word -> word + " ".repeat(COLUMN - word.length()))
                        .collect(Collectors.joining())
                        .strip())
                .append('\n');
          }
          text.append(rows).append('\n');
        });
    return text.append("[END]\n").toString();
  }
}
