package org.hydria.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A table of translations, which can also tell from which pattern a finished text was made. */
final class Phrases {
  private static final java.util.regex.Pattern PLACE = Pattern.compile("\\{(\\d)}");

  /** A pattern with fewer letters of its own would fit texts that were never made from it. */
  private static final int LEAST_LETTERS = 2;

  private final Map<String, String> table;
  private final Map<String, Optional<Message>> parsed = new ConcurrentHashMap<>();

  /** The patterns that take values, the most particular first. */
  private final List<String> patterns;

  Phrases(Map<String, String> table) {
    this.table = table;
    patterns =
        table.keySet().stream()
            .filter(
                pattern ->
                    pattern.contains("{0}")
                        && pattern.chars().filter(Character::isLetter).count() >= LEAST_LETTERS)
            .sorted(
                Comparator.comparing(String::length)
                    .reversed()
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
  }

  /** Our own file has a line for each phrase: the English, a tab, and the translation. */
  static Phrases load(String language, List<Phrasebook> books) {
    Map<String, String> table = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(Phrases.class.getResourceAsStream(language + ".tsv"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replace("\\n", "\n").split("\t"))
          .forEach(pair -> table.put(pair[0], pair[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    books.forEach(book -> book.phrases().forEach(table::putIfAbsent));
    return new Phrases(table);
  }

  /** A label that stands in the middle of a sentence is found by its capitalised form. */
  Optional<String> find(String english) {
    if (table.containsKey(english) || english.length() < 2) {
      return Optional.ofNullable(table.get(english));
    }
    return Optional.ofNullable(
            table.get(Character.toUpperCase(english.charAt(0)) + english.substring(1)))
        .map(found -> Character.toLowerCase(found.charAt(0)) + found.substring(1));
  }

  Optional<Message> parse(String text) {
    if (find(text).isPresent()) {
      return Optional.of(Message.of(text));
    }
    return patterns.isEmpty()
        ? Optional.empty()
        : parsed.computeIfAbsent(
            text,
            key -> patterns.stream().flatMap(pattern -> match(pattern, key).stream()).findFirst());
  }

  private static Optional<Message> match(String pattern, String text) {
    String[] words = PLACE.split(pattern, -1);
    List<Integer> places =
        PLACE.matcher(pattern).results().map(found -> Integer.parseInt(found.group(1))).toList();
    Object[] values = new Object[Collections.max(places) + 1];
    int at = words[0].length();
    if (!text.startsWith(words[0])) {
      return Optional.empty();
    }
    for (int i = 1; i < words.length; i++) {
      int end =
          i == words.length - 1 ? text.length() - words[i].length() : text.indexOf(words[i], at);
      if (end <= at || !text.startsWith(words[i], end)) {
        return Optional.empty();
      }
      values[places.get(i - 1)] = text.substring(at, end);
      at = end + words[i].length();
    }
    return Optional.of(Message.of(pattern, values));
  }
}
