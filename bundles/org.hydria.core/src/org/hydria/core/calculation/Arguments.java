package org.hydria.core.calculation;

import java.util.Map;
import java.util.Optional;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;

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
}
