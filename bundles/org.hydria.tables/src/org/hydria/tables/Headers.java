package org.hydria.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.io.Cells;
import org.hydria.core.io.TableImporter;
import org.hydria.model.units.Unit;

/** Tells from a table's headers, and from any row of units under them, what its columns are. */
final class Headers {
  private static final java.util.regex.Pattern WORD =
      Pattern.compile("(?<=[^\\p{L}\\p{N}])(?=[\\p{L}%€])");
  private static final java.util.regex.Pattern BRACKETS = Pattern.compile("[()\\[\\]]");

  /** What may follow the name of a plain number, such as a DN, a coordinate or a price. */
  private static final Set<String> IDLE_UNITS =
      Set.of("", "-", "m", "μ", "mm", "€", "€/m", "€/μ", "eur", "eur/m");

  /** A name that fits a target, and how surely: the lower, the surer. */
  private record Match(TableImporter.Target target, int doubt) {}

  private final Map<String, List<Match>> byName = new HashMap<>();

  Headers(TableImporter.Kind kind) {
    for (TableImporter.Target target : kind.targets()) {
      List<String> names = Vocabulary.names(target.key(), target.title());
      IntStream.range(0, names.size())
          .forEach(
              i ->
                  byName
                      .computeIfAbsent(names.get(i), key -> new ArrayList<>())
                      .add(new Match(target, i)));
    }
    byName.values().forEach(matches -> matches.sort(Comparator.comparingInt(Match::doubt)));
  }

  /** The targets by position. Where two columns fit one, the surer has it. */
  Map<Integer, TableImporter.Target> of(List<String> headers, List<String> units) {
    Map<Integer, Match> matches = new HashMap<>();
    for (int i = 0; i < headers.size(); i++) {
      int column = i;
      String unit = i < units.size() ? units.get(i) : "";
      match(headers.get(i), unit).ifPresent(found -> matches.put(column, found));
    }
    Map<Integer, TableImporter.Target> targets = new TreeMap<>();
    Set<String> taken = new HashSet<>();
    matches.keySet().stream()
        .sorted(
            Comparator.<Integer>comparingInt(column -> matches.get(column).doubt())
                .thenComparing(column -> column))
        .filter(column -> taken.add(matches.get(column).target().key()))
        .forEach(column -> targets.put(column, matches.get(column).target()));
    return targets;
  }

  /** The units under a header; none if the next line is a row like the others. */
  static List<String> unitsUnder(Cells cells, int header) {
    List<String> next =
        header + 1 < cells.lines().size() ? cells.lines().get(header + 1).texts() : List.of();
    Predicate<String> isUnit =
        text ->
            Stream.of(Unit.values())
                .anyMatch(
                    unit -> !unit.symbol().isEmpty() && unit.relative(bare(text)).isPresent());
    boolean units =
        next.stream().anyMatch(isUnit)
            && IDLE_UNITS.contains(bare(next.get(0)))
            && next.stream()
                .allMatch(
                    text ->
                        isUnit.test(text)
                            || IDLE_UNITS.contains(bare(text))
                            || text.matches("[(\\[].*[)\\]]"));
    return units ? next : List.of();
  }

  /** A header that has a unit of its own must not be contradicted by the one under it. */
  private Optional<Match> match(String header, String unit) {
    Optional<Match> alone = match(header);
    if (alone.isPresent()
        && !byName.containsKey(Vocabulary.fold(header.replace('_', ' ').strip()))) {
      return alone.filter(
          found ->
              Set.of("", "-").contains(bare(unit))
                  || found
                      .target()
                      .unit()
                      .flatMap(own -> own.relative(bare(unit)))
                      .equals(found.target().unit()));
    }
    return match(header + " " + unit).or(() -> alone.filter(found -> fits(found.target(), unit)));
  }

  private static boolean fits(TableImporter.Target target, String unit) {
    return target
        .unit()
        .map(usual -> usual.relative(bare(unit)).isPresent() || bare(unit).equals("-"))
        .orElse(IDLE_UNITS.contains(bare(unit)));
  }

  /** A header is a name, or a name and then a unit that suits it. */
  private Optional<Match> match(String header) {
    String text = header.replace('_', ' ').strip();
    for (int at : WORD.matcher(text).results().mapToInt(MatchResult::start).toArray()) {
      String unit = bare(text.substring(at));
      for (Match match : byName.getOrDefault(Vocabulary.fold(text.substring(0, at)), List.of())) {
        Optional<Unit> own =
            match
                .target()
                .unit()
                .flatMap(
                    usual -> usual.relative(unit).or(() -> usual.relative(unit.replace(' ', '/'))));
        if (own.isPresent()) {
          return Optional.of(new Match(match.target().in(own.get()), match.doubt() - 1));
        } else if (match.target().unit().isEmpty() && IDLE_UNITS.contains(unit)) {
          return Optional.of(match);
        }
      }
    }
    return byName.getOrDefault(Vocabulary.fold(text), List.of()).stream().findFirst();
  }

  private static String bare(String unit) {
    return BRACKETS.matcher(unit).replaceAll("").strip().toLowerCase(Locale.ROOT);
  }
}
