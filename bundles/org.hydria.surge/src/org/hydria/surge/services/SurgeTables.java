package org.hydria.surge.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.sewage.Cases;
import org.hydria.sewage.Soundness;
import org.hydria.surge.AirVessel;
import org.hydria.surge.Hammer;
import org.hydria.surge.Lines;
import org.hydria.surge.Surge;
import org.osgi.service.component.annotations.Component;

/** The water hammer of each pump trip and valve closure, and the air vessels that are needed. */
@Component
public final class SurgeTables implements Calculation {
  @Override
  public String id() {
    return "surge";
  }

  @Override
  public Message title() {
    return Message.of("Water Hammer");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Screens each pump trip and valve closure by the hand formulas, and sizes air vessels.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.ONLY_SCENARIO);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<LoadCase> cases = arguments.loadCases(analysis);
    List<Finding> obstacles =
        new ArrayList<>(Duty.areKnown(cases) ? List.of() : Soundness.obstacles(cases));
    if (analysis.design().getLinks().stream().anyMatch(link -> Lines.stopTime(link) >= 0)) {
      cases.stream()
          .map(Hydraulics::of)
          .filter(attempt -> !attempt.isSolved())
          .forEach(attempt -> obstacles.addAll(attempt.remarks()));
    }
    if (!obstacles.isEmpty()) {
      return Outcome.unsolved(obstacles.stream().distinct().toList());
    }
    Table surges = surgeTable();
    Table vessels = vesselTable();
    Map<String, List<Derivation>> steps = new HashMap<>();
    for (ElementRef device :
        cases.stream()
            .flatMap(each -> Surge.all(each).stream())
            .map(surge -> ElementRef.of(surge.device()))
            .distinct()
            .toList()) {
      Surge surge = Surge.governing(device, cases).orElseThrow();
      boolean needy =
          surge.isKnown() && Surge.of(device, cases).stream().anyMatch(Surge::needsProtection);
      addRow(surges, surge, needy, Surge.of(device, cases));
      List<Derivation> own = steps.computeIfAbsent(device.id(), key -> new ArrayList<>());
      own.add(surge.explain());
      if (needy && surge.takesVessel()) {
        var vessel = new AirVessel(surge);
        vessels.add(
            device.id(),
            vessel.volume().si(),
            vessel.wall().si(),
            vessel.diameter().si(),
            vessel.length().si(),
            vessel.pressureWall().si(),
            vessel.upperPressure().si(),
            vessel.installedVolume());
        own.add(vessel.explain());
      }
    }
    List<Finding> findings = new ArrayList<>(SurgeCheck.judge(analysis, cases));
    Duty.all(cases.get(0)).stream()
        .map(Duty::station)
        .filter(station -> Surge.of(ElementRef.of(station), cases).isEmpty())
        .forEach(
            station ->
                findings.add(
                    Finding.warning(
                        "surge.unknown",
                        station,
                        Message.of(
                            "{0} pumps nothing, so it has no water hammer",
                            Features.named(station)))));
    return Outcome.of(List.of(surges, vessels), findings)
        .explainedBy(id -> steps.getOrDefault(id, List.of()));
  }

  private static void addRow(Table table, Surge surge, boolean needy, List<Surge> all) {
    Hammer hammer = surge.sides().get(0).hammer();
    table.add(
        surge.device().getId(),
        hammer.waveSpeed(),
        surge.highestPressure(),
        surge.lowestPressure(),
        !surge.isKnown() ? "" : needy ? "yes" : "no",
        surge.event().toString(),
        surge.loadCase().id(),
        !surge.isKnown() ? "" : hammer.isSudden() ? "Joukowsky" : "Michaud",
        surge.pressureAtStop(),
        surge.sides().get(0).rise(),
        hammer.roundTrip(),
        surge.classNeeded(),
        surge.unsurveyed().isEmpty() ? "checked" : "unchecked",
        surge.reliefRange()[0],
        surge.reliefRange()[1],
        all.stream().mapToDouble(Surge::highestPressure).max().orElseThrow(),
        all.stream().mapToDouble(Surge::lowestPressure).min().orElseThrow());
  }

  private static Column metres(String key, String title) {
    return Column.number(key + "_m", title, Unit.METRE);
  }

  private static Table surgeTable() {
    return Table.of(
        "surge",
        "Water hammer",
        Cases.ID,
        Column.number("wave_speed_mps", "Wave speed", Unit.METRE_PER_SECOND, 1),
        metres("max_head", "Highest"),
        metres("min_head", "Lowest"),
        Column.words("needs_protection", "Needs protection"),
        Column.words("event", "Event"),
        Cases.SCENARIO,
        Column.words("formula", "Formula"),
        metres("head", "Running"),
        metres("rise", "Rise"),
        Column.number("round_trip_s", "2L/a", Unit.EXACT_SECOND),
        Column.number("class_needed_bar", "Class needed", Unit.BAR),
        Column.words("high_points", "High points"),
        metres("relief_from", "Relief valve from"),
        metres("relief_to", "To"),
        metres("worst_max_head", "Highest of all"),
        metres("worst_min_head", "Lowest of all"));
  }

  private static Table vesselTable() {
    return Table.of(
        "vessels",
        "Air vessels",
        Cases.ID,
        Column.number("volume_l", "Volume", Unit.LITRE),
        Column.number("wall_mm", "Wall", Unit.MILLIMETRE, 2),
        metres("diameter", "Diameter"),
        metres("length", "Length"),
        Column.number("pressure_wall_mm", "Wall for pressure", Unit.MILLIMETRE, 2),
        metres("upper_pressure", "Upper pressure"),
        Column.number("installed_l", "Installed", Unit.LITRE));
  }
}
