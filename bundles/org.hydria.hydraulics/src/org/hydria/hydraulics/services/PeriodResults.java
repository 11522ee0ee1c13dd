package org.hydria.hydraulics.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.results.Measure;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.Results;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.Extremes;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Scenario;
import org.hydria.model.Times;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Gives each element's lowest and highest results over a period, and when it has them, to the map
 * and the tables.
 */
@Component
public final class PeriodResults implements ResultProvider, Explainer {
  /** One extreme, as a measure of its value and one of its time. */
  private record Shown(Measure value, Measure time, BiFunction<Extremes, String, Extreme> of) {
    Shown(Measure like, String title, String timeTitle, BiFunction<Extremes, String, Extreme> of) {
      this(
          new Measure(like.kind(), Message.of(title), like.unit(), false),
          new Measure(like.kind(), Message.of(timeTitle), Unit.HOUR, false, true),
          of);
    }
  }

  private static final List<Shown> SHOWN =
      List.of(
          new Shown(
              Solution.PRESSURE,
              "Period's lowest pressure",
              "Time of lowest pressure",
              Extremes::lowestPressure),
          new Shown(
              Solution.PRESSURE,
              "Period's highest pressure",
              "Time of highest pressure",
              Extremes::highestPressure),
          new Shown(
              Solution.VELOCITY,
              "Period's highest velocity",
              "Time of highest velocity",
              Extremes::highestVelocity),
          new Shown(
              Solution.VELOCITY,
              "Period's lowest velocity",
              "Time of lowest velocity",
              Extremes::lowestVelocity),
          new Shown(
              Solution.FLOW,
              "Period's largest flow",
              "Time of largest flow",
              Extremes::largestFlow));

  private static final List<Measure> MEASURES =
      SHOWN.stream().flatMap(each -> Stream.of(each.value, each.time)).toList();

  @Override
  public Optional<Results> atStart(LoadCase loadCase) {
    return wholePeriod(loadCase)
        .map(
            run ->
                new Results() {
                  @Override
                  public List<Measure> measures() {
                    return MEASURES;
                  }

                  @Override
                  public double value(Measure measure, String id) {
                    for (Shown each : SHOWN) {
                      if (each.value == measure || each.time == measure) {
                        Extreme extreme = each.of.apply(run.extremes(), id);
                        return each.value == measure
                            ? extreme.value()
                            : PeriodTables.timeOf(extreme);
                      }
                    }
                    return Double.NaN;
                  }
                });
  }

  @Override
  public OptionalLong worstTime(LoadCase loadCase, ElementRef part) {
    Optional<Run> run = Run.of(loadCase).filter(each -> each.period().isPresent());
    if (run.isEmpty()) {
      return OptionalLong.empty();
    }
    Extreme own =
        part.kind().equals(ElementRef.LINK)
            ? run.get().extremes().largestFlow(part.id())
            : run.get().extremes().lowestPressure(part.id());
    boolean known =
        Set.of(ElementRef.NODE, ElementRef.LINK).contains(part.kind())
            && !Double.isNaN(own.value());
    return OptionalLong.of(known ? own.time() : run.get().worstTime());
  }

  @Override
  public boolean isOfNetwork() {
    return true;
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    if (part instanceof Scenario || part instanceof Times) {
      return List.of(
          timingOf(
              part instanceof Scenario scenario
                  ? loadCase.analysis().find(ElementRef.of(scenario).id()).orElse(loadCase)
                  : loadCase));
    }
    ElementRef element = ElementRef.of(part);
    List<Derivation> steps = new ArrayList<>();
    loadCase
        .analysis()
        .find(loadCase.id())
        .filter(any -> loadCase.isPeriod())
        .flatMap(PeriodResults::wholePeriod)
        .ifPresent(
            run -> {
              for (Shown each : SHOWN) {
                Extreme extreme = each.of.apply(run.extremes(), element.id());
                if (each.value.kind().equals(element.kind()) && !Double.isNaN(extreme.value())) {
                  steps.add(
                      Derivation.of(
                          each.value.title(),
                          extreme.value(),
                          each.value.unit(),
                          Message.of(
                              "at {0}, of all the hydraulic steps", Clock.format(extreme.time()))));
                }
              }
            });
    return steps;
  }

  private static Derivation timingOf(LoadCase loadCase) {
    if (loadCase.isPeriod()) {
      return Derivation.note(
          "Runs as",
          Message.of(
              "a period of {0}, judged at every hydraulic step", Clock.format(loadCase.duration())),
          List.of());
    }
    return Derivation.note(
        "Runs as",
        loadCase.isAtPeak()
            ? Message.of("a snapshot, with the demands at their peak")
            : Message.of("a snapshot of one moment"),
        List.of());
  }

  /** Extremes are shown only of a period that has been solved to its end. */
  private static Optional<Run> wholePeriod(LoadCase loadCase) {
    return loadCase.isPeriod()
        ? Run.of(loadCase).filter(run -> run.period().filter(Period::complete).isPresent())
        : Optional.empty();
  }
}
