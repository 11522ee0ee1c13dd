package org.hydria.core.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Estimator;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.results.Measure;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.Results;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.units.Unit;

/** What has changed from one design to another: inputs, results, findings and cost. */
public final class Difference {
  private Difference() {}

  /** The tables {@code changes}, {@code results}, {@code findings} and {@code totals}. */
  public static List<Table> between(Analysis before, Analysis after) {
    Table inputs = InputChanges.between(before.asEntered(), after.asEntered());
    return List.of(inputs, results(before, after), findings(before, after), totals(before, after));
  }

  /** The results that differ in a digit that is shown, the largest change of each kind first. */
  private static Table results(Analysis before, Analysis after) {
    Table table =
        Table.of(
            "results",
            "Results",
            Column.text("id", "Element"),
            Column.text("scenario", "Scenario"),
            Column.words("result", "Result"),
            Column.number("before", "Before", Unit.NONE, 2),
            Column.number("after", "After", Unit.NONE, 2),
            Column.number("change", "Change", Unit.NONE, 2));
    for (LoadCase now : after.cases()) {
      before
          .find(now.id())
          .ifPresent(
              then -> {
                Results old = ResultProvider.all(then, failure -> {}).orElse(Results.of(List.of()));
                Results fresh =
                    ResultProvider.all(now, failure -> {}).orElse(Results.of(List.of()));
                Stream.concat(fresh.measures().stream(), old.measures().stream())
                    .distinct()
                    .forEach(
                        measure -> table.rows().addAll(changed(measure, then, old, now, fresh)));
              });
    }
    return table;
  }

  private static List<List<Object>> changed(
      Measure measure, LoadCase then, Results old, LoadCase now, Results fresh) {
    List<List<Object>> rows = new ArrayList<>();
    Design design = now.design();
    for (Element element :
        Designs.only(
            Element.class,
            measure.kind().equals(ElementRef.NODE) ? design.getNodes() : design.getLinks())) {
      ElementRef reference = ElementRef.of(element);
      double was =
          old.measures().contains(measure)
              ? measure.unit().fromSi(old.value(measure, reference.id()))
              : Double.NaN;
      double is =
          fresh.measures().contains(measure)
              ? measure.unit().fromSi(fresh.value(measure, reference.id()))
              : Double.NaN;
      boolean differs =
          Double.isNaN(was) != Double.isNaN(is)
              || Math.abs(is - was) >= 0.5 * Math.pow(10, -Math.min(2, measure.unit().decimals()));
      if (differs && then.find(reference, Element.class).isPresent()) {
        rows.add(List.of(reference.id(), now.id(), measure.heading(), was, is, is - was));
      }
    }
    rows.sort(Comparator.comparingDouble(row -> -Math.abs((Double) row.get(5))));
    return rows;
  }

  private static Table findings(Analysis before, Analysis after) {
    Table table =
        Table.of(
            "findings",
            "Findings",
            Column.text("id", "Element"),
            Column.words("change", "Change"),
            Column.words("severity", "Severity"),
            Column.text("code", "Code"),
            Column.words("message", "Finding"));
    addLacking(table, "new", after, before);
    addLacking(table, "gone", before, after);
    return table;
  }

  private static void addLacking(Table table, String change, Analysis having, Analysis lacking) {
    Function<Finding, List<Object>> key =
        finding -> List.of(finding.code(), finding.about(), finding.severity());
    Set<List<Object>> common = lacking.findings().stream().map(key).collect(Collectors.toSet());
    having.findings().stream()
        .filter(finding -> !common.contains(key.apply(finding)))
        .forEach(
            finding ->
                table.add(
                    finding.about().map(ElementRef::id).orElse(""),
                    change,
                    finding.severity().word(),
                    finding.code(),
                    finding.message().toString()));
  }

  private static Table totals(Analysis before, Analysis after) {
    Table table =
        Table.of(
            "totals",
            "Totals",
            Column.words("key", "Total"),
            Column.number("before", "Before", Unit.MONEY),
            Column.number("after", "After", Unit.MONEY),
            Column.number("change", "Change", Unit.MONEY));
    Map<String, Double> old = totalsOf(before);
    totalsOf(after)
        .forEach((key, value) -> table.add(key, old.get(key), value, value - old.get(key)));
    return table;
  }

  private static Map<String, Double> totalsOf(Analysis analysis) {
    Estimator.Cost cost = Estimator.total(analysis);
    Map<String, Double> totals = new LinkedHashMap<>();
    totals.put("cost", analysis.standards().faults().isEmpty() ? cost.priced() : Double.NaN);
    totals.put("unpriced items", (double) cost.unpriced().size());
    Stream.of(Severity.ERROR, Severity.WARNING)
        .forEach(
            severity ->
                totals.put(
                    severity.word() + "s",
                    (double)
                        analysis.findings().stream()
                            .filter(each -> each.severity() == severity)
                            .count()));
    return totals;
  }

  /** The table {@code changes} alone, for which nothing is solved. */
  public static Table inputs(Design before, Design after) {
    return InputChanges.between(before, after);
  }
}
