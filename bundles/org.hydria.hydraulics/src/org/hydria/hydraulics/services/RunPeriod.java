package org.hydria.hydraulics.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Run;
import org.osgi.service.component.annotations.Component;

/** A scenario's whole period in brief: its tanks, its pumps, its extremes and its switches. */
@Component
public final class RunPeriod implements Calculation {
  @Override
  public String id() {
    return "period";
  }

  @Override
  public Message title() {
    return Message.of("Run Period");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Gives a period's tank levels, pump hours and energy, extremes and switches.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SCENARIO);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    LoadCase loadCase = arguments.loadCase(analysis.network());
    if (!loadCase.isPeriod()) {
      throw new UsageException(
          Message.of(
              "Scenario {0} is a snapshot. Give the design a duration, or have the scenario run as a period",
              loadCase.id()));
    }
    Hydraulics start = Hydraulics.of(loadCase);
    if (!start.isSolved()) {
      return Outcome.unsolved(start.remarks());
    }
    var period =
        new PeriodTables(
            start.solution().orElseThrow(),
            loadCase.duration(),
            Hydraulics.accuracyOf(loadCase.design()),
            false);
    if (!period.run().isComplete()) {
      return Outcome.unsolved(period.findings());
    }
    List<Table> tables = new ArrayList<>(List.of(worstMoment(period.run()), period.tankSummary()));
    period.tables().stream().filter(table -> !table.name().equals("tanks")).forEach(tables::add);
    return Outcome.of(tables, period.findings())
        .plotting(period.plots())
        .explainedBy(id -> Explainer.ofNodeOrLink(loadCase, id));
  }

  private static Table worstMoment(Run run) {
    Table table =
        Table.of(
            "worst-moment",
            "Worst moment",
            Column.text("id", "Id"),
            Column.time("time_s", "Time"),
            Column.text("reason", "Because"));
    long time = run.worstTime();
    run.findings().stream()
        .filter(
            finding ->
                finding.isError()
                    && finding.when().equals(Optional.of(time))
                    && finding.about().isPresent())
        .findFirst()
        .ifPresentOrElse(
            finding -> table.add(finding.about().orElseThrow().id(), time, finding.message()),
            () ->
                run.weakestJunction()
                    .ifPresent(
                        junction ->
                            table.add(
                                junction.getId(),
                                time,
                                Message.of(
                                    "{0} then has least pressure to spare",
                                    Features.named(junction)))));
    return table;
  }

  /** The report has a chapter of its own for this. */
  @Override
  public boolean isReported() {
    return false;
  }
}
