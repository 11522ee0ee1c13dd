package org.hydria.core.calculation;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Twins;
import org.hydria.core.values.Values;
import org.hydria.model.Design;
import org.hydria.model.Store;

/** What the user typed for each parameter, by its name. Blank text counts as not given. */
public record Arguments(Map<String, String> typed) {
  public static final Arguments NONE = new Arguments(Map.of());

  public Arguments {
    typed = Map.copyOf(typed);
  }

  public Optional<String> text(Parameter parameter) {
    return Optional.ofNullable(typed.get(parameter.name())).filter(text -> !text.isBlank());
  }

  /**
   * The value in SI.
   *
   * @throws UsageException if it is no number, or is negative
   */
  public Optional<Double> number(Parameter parameter) {
    try {
      Optional<Double> value = text(parameter).map(text -> Values.quantity(text, parameter.unit()));
      if (value.orElse(0.0) < 0) {
        throw new UsageException(Message.of("{0} can't be negative", parameter.title()));
      }
      return value;
    } catch (IllegalArgumentException e) {
      throw new UsageException(Message.of("{0}: {1}", parameter.title(), e.getMessage()));
    }
  }

  /**
   * The case that {@link Parameter#SCENARIO} names, or the base.
   *
   * @throws UsageException if the design has no such scenario
   */
  public LoadCase loadCase(Analysis analysis) {
    return text(Parameter.SCENARIO)
        .map(
            id ->
                analysis
                    .find(id)
                    .orElseThrow(
                        () ->
                            new UsageException(
                                Message.of(
                                    "There is no scenario “{0}” to solve. There are: {1}",
                                    id,
                                    Message.list(
                                        analysis.cases().stream().map(LoadCase::id).toList())))))
        .orElse(analysis.base());
  }

  /** The case that {@link Parameter#ONLY_SCENARIO} names, or else all that are checked. */
  public List<LoadCase> loadCases(Analysis analysis) {
    return text(Parameter.ONLY_SCENARIO).isPresent()
        ? List.of(loadCase(analysis))
        : analysis.cases();
  }

  /** What makes something of a file. */
  public interface FileReader<T> {
    T read(Path path) throws InputException;
  }

  /**
   * What is in the file that is named.
   *
   * @throws UsageException if it can't be read
   */
  public <@NonNull T> Optional<T> file(Parameter parameter, FileReader<T> reader) {
    try {
      return text(parameter).isEmpty()
          ? Optional.empty()
          : Optional.of(reader.read(Path.of(text(parameter).orElseThrow())));
    } catch (InputException e) {
      throw new UsageException(e.words());
    } catch (InvalidPathException e) {
      throw new UsageException(Message.of("{0}", e.getMessage()));
    }
  }

  /**
   * The seconds in a time such as {@code 19:00}, {@code 7.5} hours or {@code 90 s}.
   *
   * @throws UsageException if it is no time, or is negative
   */
  public Optional<Long> time(Parameter parameter) {
    try {
      Optional<Long> time = text(parameter).map(text -> Math.round(Values.time(text.strip())));
      if (time.orElse(0L) < 0) {
        throw new UsageException(Message.of("{0} can't be negative", parameter.title()));
      }
      return time;
    } catch (IllegalArgumentException e) {
      throw new UsageException(Message.of("{0}: {1}", parameter.title(), e.getMessage()));
    }
  }

  /**
   * A case at the moment that {@link Parameter#TIME} names; nothing if it names none.
   *
   * @throws UsageException if that is after the end of the case's period
   */
  public Optional<LoadCase> atTime(LoadCase loadCase) {
    Optional<Long> time = time(Parameter.TIME);
    if (loadCase.isPeriod() && time.orElse(0L) > loadCase.duration()) {
      throw new UsageException(
          Message.of(
              "The period of scenario {0} ends at {1}",
              loadCase.id(), Clock.format(loadCase.duration())));
    }
    return time.map(loadCase::at);
  }

  public boolean flag(Parameter parameter) {
    return text(parameter).filter("true"::equals).isPresent();
  }

  /**
   * The nodes or links that are named; none if the parameter is not given.
   *
   * @throws UsageException if one is not in the design, or not of the type
   */
  public <@NonNull T> List<T> elements(Parameter parameter, Design design, Class<T> type) {
    if (text(parameter).isEmpty()) {
      return List.of();
    }
    var index = new ElementIndex(design);
    String kind = parameter.kind() == Parameter.Kind.NODES ? ElementRef.NODE : ElementRef.LINK;
    String all = text(parameter).orElseThrow();
    Stream<String> ids =
        index.find(new ElementRef(kind, all)).isPresent()
            ? Stream.of(all)
            : Stream.of(all.split(",")).map(String::strip).distinct();
    String noun =
        type == Store.class
            ? "tank or reservoir"
            : type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return ids.<T>map(
            id ->
                index
                    .find(new ElementRef(kind, id))
                    .filter(type::isInstance)
                    .map(type::cast)
                    .orElseThrow(
                        () ->
                            new UsageException(
                                Message.of(
                                    "There is no {0} “{1}”{2}",
                                    Message.of(noun),
                                    id,
                                    new Twins(design).hint(new ElementRef(kind, id))))))
        .toList();
  }

  /** Like {@link #elements}, where at least one is needed. */
  public <@NonNull T> List<T> requiredElements(Parameter parameter, Design design, Class<T> type) {
    List<T> found = elements(parameter, design, type);
    if (found.isEmpty()) {
      throw new UsageException(Message.of("{0}: name at least one", parameter.title()));
    }
    return found;
  }

  /** The language that {@link Parameter#LANGUAGE} names, or English. */
  public Language language(Contributions contributions) {
    return Language.of(text(Parameter.LANGUAGE).orElse("en"), contributions);
  }
}
