package org.hydria.core.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.hydria.core.Contributions;
import org.hydria.core.calculation.UsageException;
import org.hydria.model.units.Unit;

/** Puts messages and numbers into English or Greek. Users' own text is never translated. */
public final class Language {
  public static final List<String> CODES = List.of("en", "el");
  public static final Language ENGLISH = new Language("en", new Phrases(Map.of()), false);

  private static final java.util.regex.Pattern OPERATOR = Pattern.compile("[/√×^=]");
  private static final java.util.regex.Pattern DECIMAL = Pattern.compile("(?<=\\d)\\.(?=\\d)");
  private static final java.util.regex.Pattern MEASURE =
      Pattern.compile("-?\\d+(\\.\\d+)? [\\p{L}%/²³]{1,6}");
  private static final Map<List<Phrasebook>, Language> GREEK = new ConcurrentHashMap<>();

  private final String code;
  private final Phrases phrases;
  private final boolean grouped;

  private Language(String code, Phrases phrases, boolean grouped) {
    this.code = code;
    this.phrases = phrases;
    this.grouped = grouped;
  }

  /**
   * The language of a code, with the plug-ins' phrases.
   *
   * @throws UsageException if there is none
   */
  public static Language of(String code, Contributions contributions) {
    String wanted = code.strip().toLowerCase(Locale.ROOT);
    if (!CODES.contains(wanted)) {
      throw new UsageException(
          Message.of("There is no language “{0}”. There are: {1}", code, Message.list(CODES)));
    }
    return wanted.equals("en")
        ? ENGLISH
        : GREEK.computeIfAbsent(
            contributions.all(Phrasebook.class).stream()
                .filter(book -> book.language().equals(wanted))
                .toList(),
            books -> new Language(wanted, Phrases.load(wanted, books), false));
  }

  public String code() {
    return code;
  }

  /**
   * The same language with thousands marked, for print. Such numbers are not for typing back in.
   */
  public Language grouping() {
    return new Language(code, phrases, true);
  }

  /** Whether a pattern has a translation. */
  public boolean knows(String pattern) {
    return phrases.find(pattern).isPresent();
  }

  /** A message or a quantity in this language. Anything else is taken for a user's text. */
  public String say(Object thing) {
    if (thing instanceof Quantity quantity) {
      return Double.isFinite(quantity.si())
          ? (number(quantity) + " " + quantity.unit().symbol()).strip()
          : quantity.toString();
    } else if (thing instanceof Message message && this != ENGLISH) {
      return new Message(
              phrase(message.pattern()), message.values().stream().<Object>map(this::say).toList())
          .toString();
    }
    return thing.toString();
  }

  /** One of the program's own phrases, which stays English if it has no translation. */
  public String phrase(String english) {
    return phrases
        .find(english)
        .orElseGet(() -> OPERATOR.matcher(english).find() ? decimals(english) : english);
  }

  /**
   * Text that the program has put together in English already, such as a line's name or a refusal.
   */
  public String reword(String english) {
    return phrases
        .parse(english)
        .map(
            message ->
                new Message(
                        phrase(message.pattern()),
                        message.values().stream()
                            .map(String::valueOf)
                            .<Object>map(
                                value ->
                                    MEASURE.matcher(value).matches()
                                        ? decimals(value)
                                        : value.matches("\\p{Ll}.* .*") ? reword(value) : value)
                            .toList())
                    .toString())
        .orElse(english);
  }

  /** Text whose decimal points are all those of numbers. */
  public String decimals(String text) {
    return code.equals("en") ? text : DECIMAL.matcher(text).replaceAll(",");
  }

  /**
   * A quantity without its unit. A bare whole number of four digits may be a year, and isn't
   * grouped.
   */
  public String number(Quantity quantity) {
    String plain = quantity.number();
    int point = plain.indexOf('.') < 0 ? plain.length() : plain.indexOf('.');
    int first = plain.startsWith("-") ? 1 : 0;
    boolean english = code.equals("en");
    var text = new StringBuilder(english ? plain : plain.replace('.', ','));
    if (grouped && (point - first > 4 || quantity.unit() != Unit.NONE || quantity.decimals() > 0)) {
      for (int at = point - 3; at > first; at -= 3) {
        text.insert(at, english ? ',' : '.');
      }
    }
    return text.toString();
  }
}
