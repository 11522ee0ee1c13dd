package org.hydria.pumping.services;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Plot;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.model.Pump;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.pumping.PumpDuty;
import org.hydria.pumping.WetWell;
import org.hydria.sewage.Cases;
import org.hydria.sewage.Flows;
import org.hydria.sewage.Soundness;
import org.osgi.service.component.annotations.Component;

/**
 * Each station's duty in every scenario, with its pumps and its wet well, and each network pump's.
 */
@Component
public final class StationTables implements Calculation {
  static final Column FLOW = Column.number("flow_lps", "Flow", Unit.LITRE_PER_SECOND);
  static final Column HEAD = Column.number("head_m", "Head", Unit.METRE);
  static final Column EFFICIENCY = Column.number("efficiency_percent", "Efficiency", Unit.PERCENT);
  static final Column NPSH = Column.number("npsh_margin_m", "NPSH margin", Unit.METRE);
  static final Column MOTOR = Column.number("motor_kw", "Each motor", Unit.KILOWATT);

  /** Each pump's plot runs the period again, so a city's are not all drawn. */
  private static final int MOST_PUMP_PLOTS = 20;

  private static final Column SHAFT = Column.number("shaft_power_kw", "Shaft power", Unit.KILOWATT);

  @Override
  public String id() {
    return "stations";
  }

  @Override
  public Message title() {
    return Message.of("Pumping Stations");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Gives each station's and each pump's head, power, motors, duty points and wet well.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.ONLY_SCENARIO);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<LoadCase> cases = arguments.loadCases(analysis);
    if (!Duty.areKnown(cases)) {
      return Outcome.unsolved(Soundness.obstacles(cases));
    }
    List<Duty> duties = cases.stream().flatMap(each -> Duty.all(each).stream()).toList();
    List<WetWell> wells =
        Duty.all(cases.get(0)).stream()
            .flatMap(duty -> WetWell.of(ElementRef.of(duty.station()), cases).stream())
            .toList();
    List<PumpDuty> sized = PumpDuty.governing(cases);
    List<Plot> plots =
        Stream.concat(
                wells.stream()
                    .map(WetWell::duty)
                    .filter(duty -> duty.pumps().isPresent())
                    .map(CurvePlot::of),
                sized.stream()
                    .filter(duty -> duty.type().isPresent())
                    .limit(MOST_PUMP_PLOTS)
                    .map(CurvePlot::of))
            .toList();
    Table stations = stations(duties);
    Table pumps = pumps(wells);
    Table points = points(duties);
    cases.forEach(each -> PumpDuty.all(each).forEach(duty -> addRows(duty, stations, points)));
    sized.forEach(
        duty ->
            pumps.add(
                duty.pump().getId(),
                duty.run().loadCase().id(),
                1,
                Double.NaN,
                duty.point().flow(),
                duty.point().head(),
                duty.motor().si(),
                duty.npshAvailable().si()));
    List<Finding> findings = new ArrayList<>(LevelCheck.judge(analysis.design()));
    findings.addAll(StationCheck.judge(analysis, cases));
    findings.addAll(SupplyCheck.judge(analysis, cases));
    new PumpCheck().run(analysis, findings::add);
    if (analysis.design().getLinks().stream().anyMatch(Pump.class::isInstance)) {
      cases.stream()
          .map(Hydraulics::of)
          .filter(attempt -> !attempt.isSolved())
          .flatMap(attempt -> attempt.remarks().stream())
          .distinct()
          .forEach(findings::add);
    }
    return Outcome.of(List.of(stations, pumps, wells(wells), points), findings)
        .plotting(plots)
        .explainedBy(Cases.explaining(cases, StationTables::explain));
  }

  private static List<Derivation> explain(LoadCase loadCase, EObject part) {
    if (part instanceof Station station) {
      return Stream.concat(
              Stream.of(Flows.of(loadCase).explain(station)),
              new StationResults().explain(loadCase, part).stream())
          .toList();
    }
    return new PumpResults().explain(loadCase, part);
  }

  /** A pump has no main of its own, so the columns of one stay empty. */
  private static void addRows(PumpDuty duty, Table stations, Table points) {
    DutyPoint point = duty.point();
    String id = duty.pump().getId();
    String scenario = duty.run().loadCase().id();
    stations.add(
        id,
        scenario,
        point.flow(),
        Double.NaN,
        point.head(),
        point.shaftPower(),
        duty.inputPower().si(),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        point.head(),
        point.flow());
    points.add(
        id,
        scenario,
        1,
        point.speed(),
        point.flow(),
        point.head(),
        point.efficiency(),
        point.shaftPower(),
        duty.npshMargin());
  }

  private static Table stations(List<Duty> duties) {
    Table table =
        Table.of(
            "stations",
            "Stations",
            Cases.ID,
            Cases.SCENARIO,
            FLOW,
            Column.number("velocity_mps", "Velocity", Unit.METRE_PER_SECOND),
            HEAD,
            SHAFT,
            Column.number("input_power_kw", "Input power", Unit.KILOWATT),
            metres("lift", "Lift"),
            metres("main_loss", "Loss in main"),
            metres("station_loss", "Station loss"),
            metres("power_head", "Power is at a head of"),
            Column.number("power_flow_lps", "And a flow of", Unit.LITRE_PER_SECOND));
    for (Duty duty : duties) {
      DutyPoint point = duty.running();
      table.add(
          duty.station().getId(),
          duty.loadCase().id(),
          duty.flow(),
          duty.velocity(duty.flow()),
          duty.head(),
          point.shaftPower(),
          duty.inputPower(point).si(),
          duty.system().lift().si(),
          duty.system().loss().at(duty.flow()),
          duty.system().stationLoss(duty.designPoint().flowOfOne()).si(),
          point.head(),
          point.flow());
    }
    return table;
  }

  private static Table pumps(List<WetWell> wells) {
    Table table =
        Table.of(
            "pumps",
            "Pumps",
            Cases.ID,
            Cases.SCENARIO,
            Column.number("duty", "Duty", Unit.NONE, 0),
            Column.number("standby", "Standby", Unit.NONE, 0),
            Column.number("flow_lps", "Flow of each", Unit.LITRE_PER_SECOND),
            HEAD,
            MOTOR,
            metres("npsh_available", "NPSH available"));
    wells.stream()
        .map(WetWell::duty)
        .forEach(
            duty ->
                table.add(
                    duty.station().getId(),
                    duty.loadCase().id(),
                    duty.station().getDutyPumps(),
                    duty.station().getStandbyPumps(),
                    duty.fastest().flowOfOne(),
                    duty.fastest().head(),
                    duty.motor().si(),
                    duty.npshAvailable().si()));
    return table;
  }

  private static Table wells(List<WetWell> wells) {
    Table table =
        Table.of(
            "wet-wells",
            "Wet wells",
            Cases.ID,
            Column.number("active_volume_m3", "Active volume", Unit.CUBIC_METRE, 2),
            metres("active_depth", "Active depth"),
            Cases.SCENARIO,
            Column.number("starts_per_hour", "Starts an hour", Unit.NONE, 1),
            Column.number("retention_min", "Retention", Unit.MINUTE),
            Column.number("inlet_mm", "Inlet bore", Unit.MILLIMETRE, 0),
            Column.number("inlet_velocity_mps", "At the inlet", Unit.METRE_PER_SECOND),
            metres("submergence_needed", "Submergence needed"));
    wells.forEach(
        well ->
            table.add(
                well.duty().station().getId(),
                well.activeVolume().si(),
                well.activeDepth().si(),
                well.duty().loadCase().id(),
                well.starts().si(),
                well.retention().si(),
                well.inletBore().si(),
                well.inletVelocity().si(),
                well.neededSubmergence().si()));
    return table;
  }

  private static Table points(List<Duty> duties) {
    Table table =
        Table.of(
            "duty-points",
            "Duty points",
            Cases.ID,
            Cases.SCENARIO,
            Column.number("running", "Running", Unit.NONE, 0),
            Column.number("speed_percent", "Speed", Unit.PERCENT),
            FLOW,
            HEAD,
            EFFICIENCY,
            SHAFT,
            NPSH);
    duties.stream()
        .filter(duty -> duty.pumps().isPresent())
        .forEach(
            duty ->
                Stream.of(
                        duty.points().stream(),
                        Stream.of(duty.running()),
                        duty.runOut().stream().map(Duty.RunOut::point))
                    .flatMap(points -> points)
                    .distinct()
                    .forEach(
                        point ->
                            table.add(
                                duty.station().getId(),
                                duty.loadCase().id(),
                                point.running(),
                                point.speed(),
                                point.flow(),
                                point.head(),
                                point.efficiency(),
                                point.shaftPower(),
                                duty.npshAvailable().si() - point.npshRequired())));
    return table;
  }

  private static Column metres(String key, String title) {
    return Column.number(key + "_m", title, Unit.METRE);
  }
}
