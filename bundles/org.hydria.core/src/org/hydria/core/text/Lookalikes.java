package org.hydria.core.text;

import java.util.Locale;

/** Greek and Latin letters that can't be told apart on screen. */
public final class Lookalikes {
  private static final String GREEK = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
  private static final String LATIN = "ABEZHIKMNOPTYX";

  private Lookalikes() {}

  /** A form that is the same for texts that differ only in letter case or in such letters. */
  public static String fold(String text) {
    var folded = new StringBuilder();
    text.strip()
        .toUpperCase(Locale.ROOT)
        .chars()
        .forEach(
            c -> folded.append(GREEK.indexOf(c) < 0 ? (char) c : LATIN.charAt(GREEK.indexOf(c))));
    return folded.toString();
  }
}
