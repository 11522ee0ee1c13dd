package org.hydria.report.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A piece of a formula. */
public sealed interface Term {
  /** A symbol, a number, a word or a sign. A lone letter is a variable. */
  record Run(String text) implements Term {
    public boolean isVariable() {
      return text.length() == 1 && Character.isLetter(text.charAt(0));
    }
  }

  /** Terms side by side. */
  record Row(List<Term> terms) implements Term {}

  /** A base with what stands below and above it. Either row may be empty. */
  record Scripts(Term base, Row below, Row above) implements Term {}

  /** One row over another. */
  record Fraction(Row top, Row bottom) implements Term {}

  /** A square root. */
  record Root(Row inner) implements Term {}

  /** Reads the source of a {@link Block.Formula}. Braces that don't match are forgiven. */
  static Row parse(String source) {
    return row(
        Pattern.compile("\\\\frac|\\\\sqrt|\\p{L}+|\\d+(?:[.,]\\d+)?|\\s+|.")
            .matcher(source)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new)));
  }

  private static Row row(Deque<String> tokens) {
    List<Term> terms = new ArrayList<>();
    var none = new Row(List.of());
    for (String token = tokens.poll(); token != null && !token.equals("}"); token = tokens.poll()) {
      if ((token.equals("_") || token.equals("^")) && !terms.isEmpty()) {
        Term last = terms.remove(terms.size() - 1);
        Scripts old = last instanceof Scripts scripts ? scripts : new Scripts(last, none, none);
        terms.add(
            token.equals("_")
                ? new Scripts(old.base, group(tokens), old.above)
                : new Scripts(old.base, old.below, group(tokens)));
      } else {
        terms.add(
            switch (token) {
              case "\\frac" -> new Fraction(group(tokens), group(tokens));
              case "\\sqrt" -> new Root(group(tokens));
              case "{" -> row(tokens);
              default -> new Run(token);
            });
      }
    }
    return new Row(terms);
  }

  private static Row group(Deque<String> tokens) {
    String first = tokens.isEmpty() ? "" : tokens.remove();
    return first.equals("{") ? row(tokens) : new Row(List.of(new Run(first)));
  }
}
