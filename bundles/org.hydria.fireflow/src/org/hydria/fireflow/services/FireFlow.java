package org.hydria.fireflow.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.fireflow.FireTest;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Junction;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The flow available at chosen junctions, or at all. */
@Component
public final class FireFlow implements Calculation {
  private static final Measure AVAILABLE =
      new Measure(ElementRef.NODE, Message.of("Fire flow"), Unit.LITRE_PER_SECOND, false);
  private static final Parameter PRESSURE =
      Parameter.number(
          "min-pressure",
          Unit.METRE,
          Message.of("Pressure left"),
          Message.of("In m. By default the scenario's or the criteria's lowest pressure."));
  private static final Parameter NODES =
      Parameter.elements(
          "node",
          Parameter.Kind.NODES,
          "Junctions",
          "Their ids, separated by commas. By default all.");
  private static final Parameter EVERYWHERE =
      Parameter.flag(
          "everywhere",
          "Everywhere",
          "Leave the pressure at every junction, not only at the one that draws.");

  @Override
  public String id() {
    return "fireflow";
  }

  @Override
  public Message title() {
    return Message.of("Fire Flow");
  }

  @Override
  public Message summary() {
    return Message.of("Gives the largest draw at each junction, at its worst moment.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PRESSURE, NODES, EVERYWHERE, Parameter.SCENARIO, Parameter.TIME);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    LoadCase listed = arguments.loadCase(analysis.network());
    Optional<LoadCase> chosenTime = arguments.atTime(listed);
    LoadCase loadCase = FireTest.atLowest(chosenTime.orElse(listed));
    List<Junction> chosen = arguments.elements(NODES, loadCase.design(), Junction.class);
    Hydraulics start = Hydraulics.of(loadCase);
    if (!start.isSolved()) {
      return Outcome.unsolved(start.remarks());
    }
    Solution unloaded = start.solution().orElseThrow();
    double required = arguments.number(PRESSURE).orElse(FireTest.usualPressure(loadCase));
    List<Junction> junctions =
        chosen.isEmpty() ? Designs.only(Junction.class, loadCase.design().getNodes()) : chosen;
    List<AvailableFlow> answers =
        AvailableFlow.of(
            junctions,
            unloaded,
            chosenTime.isPresent() ? loadCase : listed,
            required,
            arguments.flag(EVERYWHERE));
    Table table = emptyTable();
    List<Finding> findings = new ArrayList<>(start.remarks());
    AvailableFlow.unjudged(junctions, listed)
        .filter(any -> chosenTime.isEmpty())
        .ifPresent(findings::add);
    Map<String, Double> flows = new HashMap<>();
    Map<String, List<Derivation>> derivations = new HashMap<>();
    for (AvailableFlow available : answers) {
      Junction junction = available.junction();
      FireTest.Answer answer = available.answer();
      table.add(
          junction.getId(),
          answer.flow(),
          available.limit(),
          available.unloaded(),
          answer.pressure(),
          available.time(),
          available.moment());
      flows.put(junction.getId(), answer.flow());
      derivations.put(junction.getId(), List.of(available.derivation()));
      if (answer.limitingNode() < 0) {
        findings.add(
            Finding.warning(
                "fire.unknown",
                junction,
                Double.isNaN(answer.flow())
                    ? Message.of(
                        "{0}: no solution was found near the limit, so its fire flow is unknown",
                        Features.named(junction))
                    : Message.of(
                        "{0}: nothing limits its fire flow up to {1}, where the search stops",
                        Features.named(junction),
                        Quantity.given(FireTest.MOST, Unit.LITRE_PER_SECOND))));
      }
    }
    return Outcome.of(List.of(table), findings)
        .showing(AVAILABLE, flows)
        .explainedBy(id -> derivations.getOrDefault(id, List.of()));
  }

  private static Table emptyTable() {
    return Table.of(
        "fireflow",
        "Fire flow",
        Column.text("id", "Id"),
        Column.number("available_lps", "Available", Unit.LITRE_PER_SECOND),
        Column.text("limiting_node", "Limited by"),
        Column.number("pressure_m", "Pressure without", Unit.METRE),
        Column.number("residual_m", "Pressure with", Unit.METRE),
        Column.time("time_s", "Time"),
        Column.text("moment", "Tried"));
  }
}
