package org.hydria.core.calculation;

import org.hydria.core.text.Clock;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.model.units.Unit;

/**
 * A column of a result table.
 *
 * @param key the header in CSV, with the unit in it, such as {@code head_m}; it must never change
 * @param unit the unit in which the column's SI numbers are shown
 * @param decimals how many are shown to a reader; files get more
 */
public record Column(
    String key, Message title, boolean numeric, Unit unit, int decimals, boolean worded) {
  public Column(String key, Message title, boolean numeric, Unit unit, int decimals) {
    this(key, title, numeric, unit, decimals, false);
  }

  /** A column of the program's own words, which are translated. */
  public static Column words(String key, String title) {
    return new Column(key, Message.of(title), false, Unit.NONE, 0, true);
  }

  /** A column of users' text, or of messages. */
  public static Column text(String key, String title) {
    return new Column(key, Message.of(title), false, Unit.NONE, 0);
  }

  /** A column of seconds from the start of a period, which a reader sees as hours and minutes. */
  public static Column time(String key, String title) {
    return new Column(key, Message.of(title), true, Unit.SECOND, 0, true);
  }

  /** Whether it is a column of {@linkplain #time times}. */
  public boolean isTime() {
    return numeric && worded && unit == Unit.SECOND;
  }

  public static Column number(String key, String title, Unit unit) {
    return number(key, title, unit, unit.decimals());
  }

  public static Column number(String key, String title, Unit unit, int decimals) {
    return new Column(key, Message.of(title), true, unit, decimals);
  }

  /** The title with the unit. */
  public String heading() {
    return heading(Language.ENGLISH);
  }

  public String heading(Language language) {
    return language.say(title)
        + (unit.symbol().isEmpty() || isTime() ? "" : " (" + unit.symbol() + ")");
  }

  /** A cell as the command line prints it, where keys keep their spelling. */
  public String show(Object cell) {
    return cell instanceof String text ? text : show(cell, Language.ENGLISH);
  }

  public String show(Object cell, Language language) {
    if (isTime() && cell instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Clock.format(number.longValue()) : "";
    } else if (cell instanceof Number number) {
      return language.number(new Quantity(number.doubleValue(), unit, decimals));
    }
    return (worded || numeric) && cell instanceof String text
        ? language.reword(text.matches("[a-z_]+") ? text.replace('_', ' ') : text)
        : language.say(cell);
  }
}
