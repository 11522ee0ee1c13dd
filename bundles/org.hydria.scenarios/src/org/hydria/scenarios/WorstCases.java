package org.hydria.scenarios;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.results.Measure;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.Results;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.osgi.service.component.annotations.Component;

/** Each element's worst result over all the scenarios, for the map and the properties. */
@Component
public final class WorstCases implements ResultProvider, Explainer {
  /** One end of a measure's range over the scenarios. */
  record Extreme(Measure of, Measure measure, int sign) {
    Extreme(Measure of, String title, int sign) {
      this(of, new Measure(of.kind(), Message.of(title), of.unit(), false), sign);
    }

    /** The solution in which the element is worst off; none if it has no value in any. */
    Optional<Solution> worst(List<Solution> solutions, String id) {
      return solutions.stream()
          .filter(solution -> !Double.isNaN(solution.value(of, id)))
          .max(Comparator.comparingDouble(solution -> sign * solution.value(of, id)));
    }

    double value(List<Solution> solutions, String id) {
      return worst(solutions, id).map(solution -> solution.value(of, id)).orElse(Double.NaN);
    }
  }

  static final Extreme LOWEST = new Extreme(Solution.PRESSURE, "Lowest pressure", -1);
  static final Extreme HIGHEST = new Extreme(Solution.PRESSURE, "Highest pressure", 1);
  static final Extreme FASTEST = new Extreme(Solution.VELOCITY, "Highest velocity", 1);
  private static final List<Extreme> EXTREMES = List.of(LOWEST, HIGHEST, FASTEST);

  @Override
  public Optional<Results> atStart(LoadCase loadCase) {
    List<Solution> solutions = Hydraulics.solutions(loadCase.analysis());
    if (!applies(loadCase, solutions)) {
      return Optional.empty();
    }
    return Optional.of(
        new Results() {
          @Override
          public List<Measure> measures() {
            return EXTREMES.stream().map(Extreme::measure).toList();
          }

          @Override
          public double value(Measure measure, String id) {
            return EXTREMES.stream()
                .filter(each -> each.measure().equals(measure))
                .mapToDouble(each -> each.value(solutions, id))
                .findFirst()
                .orElse(Double.NaN);
          }
        });
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    List<Solution> solutions = Hydraulics.solutions(loadCase.analysis());
    ElementRef element = ElementRef.of(part);
    return EXTREMES.stream()
        .filter(each -> applies(loadCase, solutions) && each.of().kind().equals(element.kind()))
        .flatMap(
            each ->
                each
                    .worst(solutions, element.id())
                    .map(
                        worst ->
                            Derivation.of(
                                each.measure().title(),
                                worst.value(each.of(), element.id()),
                                each.of().unit(),
                                Message.of("in scenario {0}", worst.scenario()),
                                solutions.stream()
                                    .map(
                                        solution ->
                                            Derivation.of(
                                                Message.of("{0}", solution.scenario()),
                                                solution.value(each.of(), element.id()),
                                                each.of().unit(),
                                                "solved"))
                                    .toList()))
                    .stream())
        .toList();
  }

  /** A worst case is known only if every scenario has a solution. */
  private static boolean applies(LoadCase loadCase, List<Solution> solutions) {
    return solutions.size() > 1
        && solutions.size() == loadCase.analysis().network().cases().size()
        && !solutions.get(0).design().getNodes().isEmpty()
        && Hydraulics.of(loadCase).solution().isPresent();
  }
}
