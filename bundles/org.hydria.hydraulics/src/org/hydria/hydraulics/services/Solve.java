package org.hydria.hydraulics.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Plot;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Heads and flows as tables, at one moment and over a period. */
@Component
public final class Solve implements Calculation {
  private static final Parameter ACCURACY =
      Parameter.number(
          "accuracy",
          Unit.NONE,
          Message.of("Accuracy"),
          Message.of(
              "The relative change of flows at which to stop. By default 0.000001, or the model's if that is tighter."));
  private static final Parameter HOURS =
      Parameter.number(
          "hours",
          Unit.NONE,
          Message.of("Hours"),
          Message.of(
              "Simulate this many hours, and add the tanks' levels, the pumps' energy, the extremes and the switches."));
  private static final Parameter SERIES =
      Parameter.flag(
          "series", "Series", "Add every node's and link's results at each report step.");
  private static final Parameter TIME =
      Parameter.text(
          "time",
          Message.of("At time"),
          Message.of("The moment to solve, as hours from the start, such as 19:00."));

  @Override
  public String id() {
    return "solve";
  }

  @Override
  public Message title() {
    return Message.of("Solve Network");
  }

  @Override
  public Message summary() {
    return Message.of("Gives the heads at nodes and profile points, and the flows in links.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SCENARIO, ACCURACY, HOURS, SERIES, TIME);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    LoadCase listed = arguments.loadCase(analysis.network());
    Accuracy accuracy =
        arguments
            .number(ACCURACY)
            .map(Accuracy::new)
            .orElse(Hydraulics.accuracyOf(listed.design()));
    Optional<Long> duration =
        arguments
            .number(HOURS)
            .map(hours -> Math.round(3600 * hours))
            .or(() -> Optional.of(listed.duration()).filter(own -> arguments.flag(SERIES)));
    if (arguments.flag(SERIES) && duration.orElseThrow() == 0) {
      throw new UsageException(Message.of("A series needs a period: give the hours to simulate"));
    }
    LoadCase loadCase = duration.filter(seconds -> seconds > 0).map(listed::over).orElse(listed);
    LoadCase shown = arguments.atTime(loadCase).orElse(loadCase);
    Hydraulics moment = Hydraulics.solve(shown, accuracy);
    if (!moment.isSolved()) {
      return Outcome.unsolved(moment.remarks());
    }
    Solution solution = moment.solution().orElseThrow();
    List<Table> tables = new ArrayList<>(SolutionTables.of(solution));
    if (shown.followsPatterns() && (duration.isPresent() || shown != loadCase)
        || solution.time() > 0) {
      tables.replaceAll(
          table ->
              new Table(
                  table.name(),
                  Message.of("{0} at {1}", table.title(), Clock.format(solution.time())),
                  table.columns(),
                  table.rows()));
    }
    List<Finding> findings = new ArrayList<>(moment.remarks());
    List<Plot> plots = List.of();
    if (duration.isPresent()) {
      Solution start =
          shown == loadCase
              ? solution
              : Hydraulics.solve(loadCase, accuracy).solution().orElseThrow();
      var period = new PeriodTables(start, duration.get(), accuracy, arguments.flag(SERIES));
      findings.removeAll(moment.findings());
      findings.addAll(period.findings());
      if (!period.run().isComplete()) {
        return Outcome.unsolved(findings);
      }
      tables.addAll(period.tables());
      plots = period.plots();
    }
    return Outcome.of(tables, findings)
        .plotting(plots)
        .explainedBy(id -> Explainer.ofNodeOrLink(shown, id));
  }
}
