package org.hydria.core.text;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times written as hours and minutes, with seconds where there are any. */
public final class Clock {
  private static final Pattern COLONS = Pattern.compile("(\\d{1,6}):(\\d{1,4})(?::(\\d{1,6}))?");

  private Clock() {}

  public static String format(long seconds) {
    long whole = Math.abs(seconds);
    String text = (seconds < 0 ? "-" : "") + whole / 3600 + afterColon(whole / 60 % 60);
    return whole % 60 == 0 ? text : text + afterColon(whole % 60);
  }

  private static String afterColon(long part) {
    return (part < 10 ? ":0" : ":") + part;
  }

  /** The seconds in {@code 1:30} or {@code 0:00:45}, or nothing for any other form. */
  public static OptionalLong parse(String text) {
    Matcher parts = COLONS.matcher(text.strip());
    if (!parts.matches()) {
      return OptionalLong.empty();
    }
    long seconds = parts.group(3) == null ? 0 : Long.parseLong(parts.group(3));
    return OptionalLong.of(
        3600 * Long.parseLong(parts.group(1)) + 60 * Long.parseLong(parts.group(2)) + seconds);
  }
}
