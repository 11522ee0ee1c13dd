package org.hydria.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Explainer;
import org.hydria.core.results.Measure;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Link;
import org.osgi.service.component.annotations.Component;

/** Pressures, velocities and flows in every scenario side by side, with each element's worst. */
@Component
public final class Comparison implements Calculation {
  @Override
  public String id() {
    return "compare";
  }

  @Override
  public Message title() {
    return Message.of("Compare Scenarios");
  }

  @Override
  public Message summary() {
    return Message.of("Sets the scenarios side by side, with each element's worst case.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Outcome run(Analysis whole, Arguments arguments) {
    Analysis analysis = whole.network();
    List<Solution> solutions = Hydraulics.solutions(analysis);
    List<Finding> findings =
        Hydraulics.ofAll(analysis).stream()
            .flatMap(
                attempt ->
                    attempt.remarks().stream().map(finding -> finding.in(attempt.loadCase().id())))
            .toList();
    if (solutions.size() < analysis.cases().size()) {
      return Outcome.unsolved(findings);
    }
    List<String> nodes =
        analysis.design().getNodes().stream().map(node -> ElementRef.of(node).id()).toList();
    List<String> links = analysis.design().getLinks().stream().map(Link::getId).toList();
    return Outcome.of(
            List.of(
                table(
                    "pressures",
                    "Pressures",
                    "m",
                    nodes,
                    solutions,
                    Solution.PRESSURE,
                    List.of(WorstCases.LOWEST, WorstCases.HIGHEST)),
                table(
                    "velocities",
                    "Velocities",
                    "mps",
                    links,
                    solutions,
                    Solution.VELOCITY,
                    List.of(WorstCases.FASTEST)),
                table("flows", "Flows", "lps", links, solutions, Solution.FLOW, List.of())),
            findings)
        .explainedBy(id -> Explainer.ofNodeOrLink(analysis.base(), id));
  }

  private static Table table(
      String name,
      String title,
      String unit,
      List<String> ids,
      List<Solution> solutions,
      Measure measure,
      List<WorstCases.Extreme> extremes) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("id", "Id")));
    solutions.forEach(
        solution ->
            columns.add(
                new Column(
                    solution.scenario() + "_" + unit,
                    Message.of("{0}", solution.scenario()),
                    true,
                    measure.unit(),
                    measure.unit().decimals())));
    for (WorstCases.Extreme extreme : extremes) {
      String end = extreme.sign() < 0 ? "Lowest" : "Highest";
      columns.add(Column.number(end.toLowerCase(Locale.ROOT) + "_" + unit, end, measure.unit()));
      columns.add(Column.text(end.toLowerCase(Locale.ROOT) + "_in", end + " in"));
    }
    Table table = Table.of(name, title, columns.toArray(Column[]::new));
    for (String id : ids) {
      List<Object> row = new ArrayList<>(List.of(id));
      solutions.forEach(solution -> row.add(solution.value(measure, id)));
      extremes.forEach(
          extreme ->
              row.addAll(
                  List.of(
                      extreme.value(solutions, id),
                      extreme.worst(solutions, id).map(Solution::scenario).orElse(""))));
      table.add(row.toArray());
    }
    return table;
  }

  /** The report has a chapter of its own for this. */
  @Override
  public boolean isReported() {
    return false;
  }
}
