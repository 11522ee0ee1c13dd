package org.hydria.optimiser.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Plot;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.model.units.Unit;
import org.hydria.optimiser.Brief;
import org.hydria.optimiser.Factors;
import org.hydria.optimiser.Optimiser;
import org.hydria.optimiser.Optimum;
import org.osgi.service.component.annotations.Component;

/** Optimises again at other flows and roughnesses. */
@Component
public final class Sensitivity implements Calculation {
  private static final double[] FLOWS = {0.8, 0.9, 1, 1.1, 1.2};
  private static final double[] ROUGHNESSES = {0.5, 0.9, 1, 1.1, 1.5, 2};

  /** One line of the plot. */
  private record Series(String varied, boolean keep, double[] factors) {
    Factors at(double factor) {
      return varied.equals("flow") ? new Factors(factor, 1) : new Factors(1, factor);
    }

    String candidates() {
      return keep ? "kept" : "afresh";
    }
  }

  private static final List<Series> SERIES =
      List.of(
          new Series("flow", false, FLOWS),
          new Series("flow", true, FLOWS),
          new Series("roughness", false, ROUGHNESSES));

  @Override
  public String id() {
    return "sensitivity";
  }

  @Override
  public Message title() {
    return Message.of("Sensitivity of the Optimum");
  }

  @Override
  public Message summary() {
    return Message.of("Gives the least cost at other flows and roughnesses.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Briefing.MATERIALS,
        Briefing.CATALOGUE,
        Briefing.MIN_PRESSURE,
        Briefing.MIN_VELOCITY,
        Briefing.MAX_VELOCITY,
        Briefing.SINGLE,
        Briefing.BY_PIPE,
        Briefing.SECONDS);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<Finding> findings = new ArrayList<>();
    Brief brief = Briefing.of(analysis, arguments, findings);
    int runs = FLOWS.length + ROUGHNESSES.length - 1;
    Map<List<Object>, Optimum> done = new HashMap<>();
    BiFunction<Factors, Boolean, Optimum> optimum =
        (factors, keep) ->
            done.computeIfAbsent(
                List.of(factors, keep && factors.flow() != 1),
                key -> {
                  analysis.progress().reached(Math.min(1, (double) done.size() / runs));
                  return Optimiser.run(analysis, brief.with(factors, keep, brief.seconds() / runs));
                });
    Optimum base = optimum.apply(Factors.NONE, false);
    if (base.proposal().isEmpty()) {
      return Outcome.unsolved(base.findings());
    }
    Table table = emptyTable();
    List<Plot.Line> lines = new ArrayList<>();
    // Only a tree has candidates to keep.
    for (Series series :
        SERIES.stream()
            .filter(
                each ->
                    !each.keep()
                        || Double.isFinite(base.grounds().bound()) && base.audit().isPresent())
            .toList()) {
      List<Optimum> found =
          DoubleStream.of(series.factors())
              .mapToObj(factor -> optimum.apply(series.at(factor), series.keep()))
              .toList();
      double[] change = found.stream().mapToDouble(each -> each.cost() / base.cost() - 1).toArray();
      IntStream.range(0, change.length)
          .forEach(
              i ->
                  table.add(
                      series.varied(),
                      series.factors()[i],
                      series.candidates(),
                      found.get(i).cost(),
                      change[i],
                      found.get(i).status()));
      lines.add(
          new Plot.Line(
              series.varied() + (series.keep() ? ", candidates kept" : ""),
              DoubleStream.of(series.factors()).map(factor -> 100 * (factor - 1)).toArray(),
              DoubleStream.of(change).map(Unit.PERCENT::fromSi).toArray()));
    }
    return Outcome.of(List.of(table), findings)
        .plotting(
            List.of(
                new Plot(
                    Message.of("Plot"),
                    Message.of("Change of flow or roughness (%)"),
                    Message.of("Change of cost (%)"),
                    lines,
                    List.of())));
  }

  private static Table emptyTable() {
    return Table.of(
        "sensitivity",
        "Sensitivity",
        Column.words("varied", "Varied"),
        Column.number("factor", "Factor", Unit.NONE, 2),
        Column.words("candidates", "Candidates"),
        OptimumTables.COST,
        Column.number("change_percent", "Change", Unit.PERCENT),
        Column.words("status", "Status"));
  }
}
