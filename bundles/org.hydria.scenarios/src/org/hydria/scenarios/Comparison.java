package org.hydria.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Extremes;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Link;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Pressures, velocities and flows in every scenario side by side, with each element's worst. A
 * period gives each element's worst moment, or the one that is chosen.
 */
@Component
public final class Comparison implements Calculation {
  private static final WorstCases.Bound LARGEST =
      new WorstCases.Bound(Solution.FLOW, "Flow", 1, Extremes::largestFlow);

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
    return List.of(Parameter.TIME);
  }

  @Override
  public Outcome run(Analysis whole, Arguments arguments) {
    Analysis analysis = whole.network();
    List<LoadCase> cases =
        analysis.cases().stream()
            .map(each -> each.isPeriod() ? arguments.atTime(each).orElse(each) : each)
            .toList();
    List<Finding> findings =
        cases.stream()
            .flatMap(each -> remarks(each).map(finding -> finding.in(each.id())))
            .toList();
    List<List<Run>> runs =
        cases.stream()
            .flatMap(each -> Run.of(each).filter(Run::isComplete).stream())
            .map(run -> run.loadCase().moment().isPresent() ? List.of(run) : run.withPeakHour())
            .toList();
    if (runs.size() < cases.size()) {
      return Outcome.unsolved(findings);
    }
    List<String> nodes =
        analysis.design().getNodes().stream().map(node -> ElementRef.of(node).id()).toList();
    List<String> links = analysis.design().getLinks().stream().map(Link::getId).toList();
    return Outcome.of(
            Stream.of(
                    table(
                        "pressures",
                        "Pressures",
                        "m",
                        nodes,
                        runs,
                        WorstCases.LOWEST,
                        List.of(WorstCases.LOWEST, WorstCases.HIGHEST)),
                    table(
                        "velocities",
                        "Velocities",
                        "mps",
                        links,
                        runs,
                        WorstCases.FASTEST,
                        List.of(WorstCases.FASTEST)),
                    table("flows", "Flows", "lps", links, runs, LARGEST, List.of()))
                .map(
                    table ->
                        cases.stream().noneMatch(LoadCase::isPeriod)
                            ? table
                            : saying(table, arguments.time(Parameter.TIME)))
                .toList(),
            findings)
        .explainedBy(id -> Explainer.ofNodeOrLink(analysis.base(), id));
  }

  private static Stream<Finding> remarks(LoadCase loadCase) {
    Hydraulics first = Hydraulics.of(loadCase);
    return Stream.concat(
        first.remarks().stream().filter(finding -> !first.findings().contains(finding)),
        Run.of(loadCase).map(Run::findings).orElse(first.findings()).stream());
  }

  private static Table saying(Table table, Optional<Long> time) {
    Message title =
        time.map(
                chosen ->
                    Message.of("{0}, with the periods at {1}", table.title(), Clock.format(chosen)))
            .orElse(
                Message.of("{0}, with the periods at each element's worst moment", table.title()));
    return new Table(table.name(), title, table.columns(), table.rows());
  }

  /**
   * A column for each case, and then the bounds over them all.
   *
   * @param runs those of each case
   * @param shown which of an element's values in a case is shown
   */
  private static Table table(
      String name,
      String title,
      String unit,
      List<String> ids,
      List<List<Run>> runs,
      WorstCases.Bound shown,
      List<WorstCases.Bound> bounds) {
    Unit shownUnit = shown.measure().unit();
    List<Column> columns = new ArrayList<>(List.of(Column.text("id", "Id")));
    runs.stream()
        .map(ofCase -> ofCase.get(0).loadCase().id())
        .forEach(
            id ->
                columns.add(
                    new Column(
                        id + "_" + unit,
                        Message.of("{0}", id),
                        true,
                        shownUnit,
                        shownUnit.decimals())));
    for (WorstCases.Bound bound : bounds) {
      columns.add(
          Column.number(
              keyOf(bound) + "_" + unit, bound.sign() < 0 ? "Lowest" : "Highest", shownUnit));
      columns.add(Column.text(keyOf(bound) + "_in", bound.sign() < 0 ? "Lowest in" : "Highest in"));
    }
    List<Run> all = runs.stream().flatMap(List::stream).toList();
    List<WorstCases.Bound> timed =
        all.stream().anyMatch(run -> run.loadCase().isPeriod()) ? bounds : List.of();
    timed.forEach(
        bound ->
            columns.add(
                Column.time(
                    keyOf(bound) + "_time_s", bound.sign() < 0 ? "Lowest at" : "Highest at")));
    Table table = Table.of(name, title, columns.toArray(Column[]::new));
    for (String id : ids) {
      List<Object> row = new ArrayList<>(List.of(id));
      runs.forEach(
          ofCase ->
              row.add(
                  shown.worst(ofCase, id).map(run -> valueOf(shown, run, id)).orElse(Double.NaN)));
      bounds.forEach(
          bound ->
              row.addAll(
                  List.of(
                      bound.value(all, id),
                      bound.worst(all, id).map(run -> run.loadCase().id()).orElse(""))));
      timed.forEach(
          bound ->
              row.add(
                  bound
                      .worst(all, id)
                      .filter(run -> run.loadCase().isPeriod() || run.start().time() > 0)
                      .map(run -> (double) bound.in(run, id).time())
                      .orElse(Double.NaN)));
      table.add(row.toArray());
    }
    return table;
  }

  private static double valueOf(WorstCases.Bound shown, Run run, String id) {
    return (shown == LARGEST ? run.extremes().largestSignedFlow(id) : shown.in(run, id)).value();
  }

  private static String keyOf(WorstCases.Bound bound) {
    return bound.sign() < 0 ? "lowest" : "highest";
  }

  /** The report has a chapter of its own for this. */
  @Override
  public boolean isReported() {
    return false;
  }
}
