package org.hydria.fireflow.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Derivation;
import org.hydria.core.results.Measure;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.fireflow.FireTest;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Closes each pipe in turn, and finds the demand that goes unserved. */
@Component
public final class Criticality implements Calculation {
  private static final Measure UNSERVED =
      new Measure(ElementRef.LINK, Message.of("Unserved if out"), Unit.LITRE_PER_SECOND, false);

  /** The most pipes times nodes times steps that are tried, which takes a few seconds. */
  private static final double MOST_WORK = 5e6;

  /** Keeping a step counts as so many pipes, which bounds the memory too. */
  private static final int KEEPING = 20;

  private static final Parameter PRESSURE =
      Parameter.number(
          "min-pressure",
          Unit.METRE,
          Message.of("Pressure needed"),
          Message.of(
              "In m. A junction that falls below it is unserved. By default the scenario's or the criteria's lowest pressure."));
  private static final Parameter LINKS =
      Parameter.elements(
          "link", Parameter.Kind.LINKS, "Pipes", "Their ids, separated by commas. By default all.");

  @Override
  public String id() {
    return "criticality";
  }

  @Override
  public Message title() {
    return Message.of("Criticality");
  }

  @Override
  public Message summary() {
    return Message.of("Gives the demand that goes unserved while each pipe is out.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PRESSURE, LINKS, Parameter.SCENARIO, Parameter.TIME);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    LoadCase listed = arguments.loadCase(analysis.network());
    LoadCase loadCase = arguments.atTime(listed).orElse(listed);
    List<Pipe> chosen = arguments.elements(LINKS, loadCase.design(), Pipe.class);
    Hydraulics start = Hydraulics.of(loadCase);
    if (!start.isSolved()) {
      return Outcome.unsolved(start.remarks());
    }
    double required = arguments.number(PRESSURE).orElse(FireTest.usualPressure(loadCase));
    List<Pipe> pipes =
        chosen.isEmpty() ? Designs.only(Pipe.class, loadCase.design().getLinks()) : chosen;
    List<Solution> moments = worstMoments(Run.of(loadCase).orElseThrow(), pipes.size());
    List<Outage> outages =
        Sweep.<Pipe, Outage>run(
            pipes,
            analysis.progress(),
            () ->
                pipe ->
                    moments.stream()
                        .map(moment -> Outage.of(moment, pipe, required, analysis.progress()))
                        .reduce(Outage::orWorse)
                        .orElseThrow());
    Table table = emptyTable();
    List<Finding> findings = new ArrayList<>(start.remarks());
    Map<String, Double> flows = new HashMap<>();
    Map<String, List<Derivation>> derivations = new HashMap<>();
    for (int i = 0; i < pipes.size(); i++) {
      Pipe pipe = pipes.get(i);
      Outage outage = outages.get(i);
      table.add(
          pipe.getId(),
          outage.unserved(),
          outage.cutOff(),
          outage.starved(),
          Double.isNaN(outage.unserved()) ? Double.NaN : outage.junctions().size(),
          outage.time());
      flows.put(pipe.getId(), outage.unserved());
      derivations.put(pipe.getId(), List.of(explain(outage, required)));
      if (Double.isNaN(outage.unserved())) {
        findings.add(
            Finding.warning(
                "criticality.unknown",
                pipe,
                Message.of(
                    "With {0} out no solution was found, so what it serves is unknown",
                    Features.named(pipe))));
      }
    }
    return Outcome.of(List.of(table), findings)
        .showing(UNSERVED, flows)
        .explainedBy(id -> derivations.getOrDefault(id, List.of()));
  }

  /**
   * A period is tried at every step, or where that is too much at its largest demand and its worst
   * moment. So is the uses' peak hour.
   */
  private static List<Solution> worstMoments(Run run, int pipes) {
    List<Solution> moments = new ArrayList<>();
    for (Run each : run.loadCase().moment().isPresent() ? List.of(run) : run.withPeakHour()) {
      if (each.period().isPresent() && (pipes + KEEPING) * each.size() <= MOST_WORK) {
        each.revisitAll(moments::add);
      } else {
        LongStream.of(each.extremes().largestDemand().time(), each.worstTime())
            .distinct()
            .forEach(time -> each.solutionAt(time).ifPresent(moments::add));
      }
    }
    return moments;
  }

  private static Table emptyTable() {
    return Table.of(
        "criticality",
        "Criticality",
        Column.text("id", "Id"),
        Column.number("unserved_lps", "Unserved", Unit.LITRE_PER_SECOND),
        Column.number("cut_off_lps", "Cut off", Unit.LITRE_PER_SECOND),
        Column.number("low_pressure_lps", "Short of pressure", Unit.LITRE_PER_SECOND),
        Column.number("junctions", "Junctions", Unit.NONE, 0),
        Column.time("time_s", "Time"));
  }

  private static Derivation explain(Outage outage, double required) {
    return Derivation.of(
        "Unserved",
        outage.unserved(),
        Unit.LITRE_PER_SECOND,
        Message.of(
            "the network at {0}, solved again with this pipe closed", Clock.format(outage.time())),
        Derivation.of(
            "Cut off",
            outage.cutOff(),
            Unit.LITRE_PER_SECOND,
            "the demand of junctions that no source reaches"),
        Derivation.of(
            "Short of pressure",
            outage.starved(),
            Unit.LITRE_PER_SECOND,
            Message.of(
                "the demand of junctions that fall below {0}; if demand is pressure-driven, what is not delivered",
                Quantity.given(required, Unit.METRE))),
        Derivation.note("Junctions", Message.list(outage.junctions()), List.of()));
  }
}
