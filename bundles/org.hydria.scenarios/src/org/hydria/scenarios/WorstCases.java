package org.hydria.scenarios;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.Analysis;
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
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.osgi.service.component.annotations.Component;

/**
 * Each element's worst result over all the scenarios and their moments, for the map and the
 * properties.
 */
@Component
public final class WorstCases implements ResultProvider, Explainer {
  /** One end of a measure's range. The sign is −1 for the lower end. */
  record Bound(Measure measure, int sign, BiFunction<Extremes, String, Extreme> of) {
    Bound(Measure like, String title, int sign, BiFunction<Extremes, String, Extreme> of) {
      this(new Measure(like.kind(), Message.of(title), like.unit(), false), sign, of);
    }

    Extreme in(Run run, String id) {
      return of.apply(run.extremes(), id);
    }

    /** The run in which the element is worst off; none if it has no value in any. */
    Optional<Run> worst(List<Run> runs, String id) {
      return runs.stream()
          .filter(run -> !Double.isNaN(in(run, id).value()))
          .max(Comparator.comparingDouble(run -> sign * in(run, id).value()));
    }

    double value(List<Run> runs, String id) {
      return worst(runs, id).map(run -> in(run, id).value()).orElse(Double.NaN);
    }
  }

  static final Bound LOWEST =
      new Bound(Solution.PRESSURE, "Lowest pressure", -1, Extremes::lowestPressure);
  static final Bound HIGHEST =
      new Bound(Solution.PRESSURE, "Highest pressure", 1, Extremes::highestPressure);
  static final Bound FASTEST =
      new Bound(Solution.VELOCITY, "Highest velocity", 1, Extremes::highestVelocity);
  private static final List<Bound> BOUNDS = List.of(LOWEST, HIGHEST, FASTEST);

  @Override
  public Optional<Results> atStart(LoadCase loadCase) {
    List<Run> runs = runsBeside(loadCase);
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Results() {
          @Override
          public List<Measure> measures() {
            return BOUNDS.stream().map(Bound::measure).toList();
          }

          @Override
          public double value(Measure measure, String id) {
            return BOUNDS.stream()
                .filter(each -> each.measure().equals(measure))
                .mapToDouble(each -> each.value(runs, id))
                .findFirst()
                .orElse(Double.NaN);
          }
        });
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    List<Run> runs = runsBeside(loadCase);
    ElementRef element = ElementRef.of(part);
    return BOUNDS.stream()
        .filter(bound -> bound.measure().kind().equals(element.kind()))
        .flatMap(
            bound ->
                bound
                    .worst(runs, element.id())
                    .map(
                        worst ->
                            Derivation.of(
                                bound.measure().title(),
                                bound.in(worst, element.id()).value(),
                                bound.measure().unit(),
                                Message.of("in scenario {0}", worst.loadCase().id()),
                                runs.stream()
                                    .map(run -> explain(bound, run, element.id()))
                                    .toList()))
                    .stream())
        .toList();
  }

  private static Derivation explain(Bound bound, Run run, String id) {
    Extreme extreme = bound.in(run, id);
    return Derivation.of(
        Message.of("{0}", run.loadCase().id()),
        extreme.value(),
        bound.measure().unit(),
        run.period().isPresent()
            ? Message.of("at {0}, of all the hydraulic steps", Clock.format(extreme.time()))
            : Message.of("solved"));
  }

  /**
   * The runs of all the scenarios. A worst case is known only if there are several, and each is
   * solved throughout.
   */
  private static List<Run> runsBeside(LoadCase loadCase) {
    Analysis analysis = loadCase.analysis().network();
    List<Run> runs = Run.ofAll(analysis);
    boolean known =
        runs.size() > 1
            && runs.size() == analysis.cases().size()
            && runs.stream()
                .allMatch(
                    run ->
                        run.isComplete() && run.period().isPresent() == run.loadCase().isPeriod())
            && !analysis.design().getNodes().isEmpty()
            && Hydraulics.of(loadCase).solution().isPresent();
    return known ? runs.stream().flatMap(run -> run.withPeakHour().stream()).toList() : List.of();
  }
}
