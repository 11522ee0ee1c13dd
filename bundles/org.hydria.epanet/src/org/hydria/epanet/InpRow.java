package org.hydria.epanet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.io.InputException;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;

/** One line of data: its words, and the comment after them. */
final class InpRow {
  private static final long HALF_DAY = 43_200;

  private final InpFile file;
  private final int line;
  private final String text;
  private final String above;
  private final List<String> words = new ArrayList<>();
  private final String comment;

  /** Words are separated by white space, unless they are in quotation marks. */
  InpRow(InpFile file, int line, String text, String above) {
    this.file = file;
    this.line = line;
    this.text = text;
    this.above = above;
    int at = 0;
    while (at < text.length() && text.charAt(at) != ';') {
      at = Character.isWhitespace(text.charAt(at)) ? at + 1 : takeWord(at);
    }
    comment = at < text.length() ? text.substring(at + 1).strip() : "";
  }

  /** The whole line. */
  String text() {
    return text;
  }

  /** The comment at the end of the line, or null. */
  @Nullable
  String comment() {
    return comment.isEmpty() ? null : comment;
  }

  /** The comment on the line above, or null if there is none or it only heads the columns. */
  @Nullable
  String commentAbove() {
    return above.isEmpty() || above.matches("(?i)(ID\\s|-).*") ? null : above;
  }

  int size() {
    return words.size();
  }

  /** The words from a position on, as one text. */
  String from(int index) {
    return String.join(" ", words.subList(Math.min(index, size()), size()));
  }

  String word(int index, String what) throws InputException {
    if (index >= size() || index < 0) {
      throw fault("the row ends before its {0}", what);
    }
    return words.get(index);
  }

  /** Whether the word at a position starts with a keyword, in any letter case. */
  boolean is(int index, String keyword) {
    return index >= 0
        && index < size()
        && words.get(index).regionMatches(true, 0, keyword, 0, keyword.length());
  }

  /** What the longest keyword that the word starts with stands for. */
  <@NonNull T> T choice(int index, String what, Map<String, T> byKeyword) throws InputException {
    String word = word(index, what);
    return byKeyword.entrySet().stream()
        .filter(entry -> is(index, entry.getKey()))
        .max(Comparator.comparingInt(entry -> entry.getKey().length()))
        .orElseThrow(() -> fault("“{0}” is not a {1} that EPANET knows", word, what))
        .getValue();
  }

  /** The number at a position in SI, given the size of its unit. */
  double number(int index, String what, double unit) throws InputException {
    double value = parse(word(index, what), what) * unit;
    if (!Double.isFinite(value)) {
      throw fault("the {1} “{0}” is too large", words.get(index), what);
    }
    return unit == 1 ? value : InpUnits.tidy(value);
  }

  /** Like {@link #number}, but null if the row ends before it. */
  @Nullable
  Double optional(int index, String what, double unit) throws InputException {
    return index < size() ? Double.valueOf(number(index, what, unit)) : null;
  }

  /**
   * The time at a position in whole seconds: {@code 1.5}, {@code 0:30}, {@code 30 MIN} or {@code 12
   * AM}.
   */
  double time(int index) throws InputException {
    String word = word(index, "time");
    String digits = word.replaceFirst("(?i)[a-z]+$", "");
    String suffix =
        digits.equals(word) && index + 1 < size() && !is(index + 1, "DISABLED")
            ? words.get(index + 1)
            : word.substring(digits.length());
    String unit = suffix.toUpperCase(Locale.ROOT);
    String[] parts = digits.split(":");
    double seconds = 0;
    for (int i = 0; i < parts.length; i++) {
      seconds += parse(parts[i], "time") * 3600 / Math.pow(60, i);
    }
    if (unit.equals("AM") || unit.equals("PM")) {
      return clockTime(seconds, unit.equals("PM"), index);
    }
    double scale = parts.length > 1 ? 1 : hoursIn(unit);
    if (!(seconds * scale >= 0 && seconds * scale < Integer.MAX_VALUE) || parts.length > 3) {
      throw fault("“{0}” is not a time", from(index));
    }
    return Math.rint(seconds * scale);
  }

  InputException fault(String pattern, Object... values) {
    return new InputException(file.path(), line, Message.of(pattern, values));
  }

  void note(String code, String pattern, Object... values) {
    file.note(code, line, Message.of(pattern, values));
  }

  private double clockTime(double seconds, boolean afternoon, int index) throws InputException {
    if (seconds < 0 || seconds >= (afternoon ? 2 * HALF_DAY : HALF_DAY + 3600)) {
      throw fault("“{0}” is not a time of day", from(index));
    }
    return Math.rint(seconds % HALF_DAY + (afternoon ? HALF_DAY : 0));
  }

  private static double hoursIn(String unit) {
    if (unit.isEmpty() || unit.startsWith("H")) {
      return 1;
    }
    return unit.startsWith("SEC")
        ? 1.0 / 3600
        : unit.startsWith("MIN") ? 1.0 / 60 : unit.startsWith("DAY") ? 24 : Double.NaN;
  }

  private double parse(String word, String what) throws InputException {
    if (isPlain(word)) {
      try {
        return Double.parseDouble(word);
      } catch (NumberFormatException e) {
        throw fault("the {1} “{0}” is not a number", word, what);
      }
    } else if (DecimalMark.isAmbiguous(word)) {
      throw fault(
          "the comma in the {1} “{0}” may mark decimals or thousands. Write {2} or {3}",
          word, what, word.replace(',', '.'), word.replace(",", ""));
    }
    BigDecimal value =
        DecimalMark.provenBy(word)
            .orElse(DecimalMark.POINT)
            .read(word)
            .orElseThrow(() -> fault("the {1} “{0}” is not a number", word, what));
    note(
        "file.decimal-comma",
        "the {1} “{0}” is read as {2}. EPANET itself takes only a decimal point",
        word,
        what,
        value.toPlainString());
    return value.doubleValue();
  }

  private static boolean isPlain(String word) {
    for (int i = 0; i < word.length(); i++) {
      if ("0123456789.-+eE".indexOf(word.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private int takeWord(int start) {
    int close = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
    if (close > 0) {
      words.add(text.substring(start + 1, close));
      return close + 1;
    }
    int end = start;
    while (end < text.length()
        && text.charAt(end) != ';'
        && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    words.add(text.substring(start, end));
    return end;
  }
}
