package org.hydria.hydraulics.services;

import static org.hydria.model.HydriaPackage.Literals.VALVE__SETTING;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Plot;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.LinkSwitch;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.PumpTotals;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.model.units.Unit;

/**
 * Runs a period, and gives it as tables: levels, extremes, switches, energy and, if asked, every
 * series.
 */
final class PeriodTables implements Period.Listener {
  private static final int LINES_IN_A_PLOT = 8;

  /** A pressure this far below zero, in m, is no rounding. */
  private static final double LEAST_VACUUM = 1e-4;

  private static final Column ID = Column.text("id", "Id");
  private static final Column TIME = Column.time("time_s", "Time");
  private static final Column HEAD = Column.number("head_m", "Head", Unit.METRE);
  private static final Column STATUS = Column.words("status", "Status");

  private final Table levels =
      Table.of(
          "tanks", "Tank levels", TIME, ID, HEAD, Column.number("level_m", "Level", Unit.METRE));
  private final Table switches =
      Table.of(
          "switches",
          "Switches",
          TIME,
          ID,
          STATUS,
          Column.text("cause", "Cause"),
          Column.text("setting", "Setting"));
  private final Table nodeSeries =
      Table.of(
          "node-series",
          "Nodes over time",
          TIME,
          ID,
          HEAD,
          Column.number("pressure_m", "Pressure", Unit.METRE),
          Column.number("demand_lps", "Demand", Unit.LITRE_PER_SECOND));
  private final Table linkSeries =
      Table.of(
          "link-series",
          "Links over time",
          TIME,
          ID,
          Column.number("flow_lps", "Flow", Unit.LITRE_PER_SECOND),
          Column.number("velocity_mps", "Velocity", Unit.METRE_PER_SECOND),
          STATUS);

  private final boolean series;
  private final List<Tank> tanks;
  private final DoubleStream.Builder hours = DoubleStream.builder();
  private final List<DoubleStream.Builder> courses;
  private final Run run;

  PeriodTables(Solution start, long duration, Accuracy accuracy, boolean series) {
    this.series = series;
    tanks = Designs.only(Tank.class, start.design().getNodes());
    courses = tanks.stream().map(tank -> DoubleStream.builder()).toList();
    run = Run.over(start, duration, accuracy, this);
  }

  /** NaN where the extreme is not known. */
  static double timeOf(Extreme extreme) {
    return Double.isNaN(extreme.value()) ? Double.NaN : extreme.time();
  }

  Run run() {
    return run;
  }

  @Override
  public void report(long time, Solution solution) {
    tanks.forEach(
        tank -> levels.add(time, tank.getId(), solution.head(tank), solution.pressure(tank)));
    if (series) {
      for (Node node : solution.design().getNodes()) {
        nodeSeries.add(
            time,
            ElementRef.of(node).id(),
            solution.head(node),
            solution.pressure(node),
            solution.outflow(node));
      }
      for (Link link : solution.design().getLinks()) {
        linkSeries.add(
            time,
            link.getId(),
            solution.flow(link),
            solution.value(Solution.VELOCITY, link.getId()),
            wordFor(solution.status(link)));
      }
    }
  }

  @Override
  public void step(Solution moment, List<LinkSwitch> made) {
    made.forEach(
        each ->
            switches.add(
                each.time(),
                each.link().getId(),
                wordFor(each.status()),
                each.cause(),
                settingOf(each)));
    hours.add(Unit.HOUR.fromSi(moment.time()));
    for (int i = 0; i < tanks.size(); i++) {
      courses.get(i).add(moment.pressure(tanks.get(i)));
    }
  }

  /** For a run that is complete. */
  List<Table> tables() {
    List<Table> tables = new ArrayList<>(List.of(levels));
    tables.addAll(energy(run.design(), run.period().orElseThrow()));
    tables.addAll(List.of(nodeExtremes(), linkExtremes(), switches));
    tables.addAll(series ? List.of(nodeSeries, linkSeries) : List.of());
    return tables;
  }

  /** The tanks' levels at every step. It can be asked once. */
  List<Plot> plots() {
    double[] times = hours.build().toArray();
    List<Plot.Line> lines =
        IntStream.range(0, tanks.size())
            .mapToObj(
                i -> new Plot.Line(tanks.get(i).getId(), times, courses.get(i).build().toArray()))
            .toList();
    return IntStream.iterate(0, first -> first < lines.size(), first -> first + LINES_IN_A_PLOT)
        .mapToObj(
            first ->
                new Plot(
                    Message.of("Tank levels"),
                    Message.of("Hours"),
                    Message.of("Level (m)"),
                    lines.subList(first, Math.min(lines.size(), first + LINES_IN_A_PLOT)),
                    List.of()))
        .toList();
  }

  /** What the solver found, and the junctions whose pressure falls below the atmosphere's. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(run.findings());
    for (Junction junction : Designs.only(Junction.class, run.design().getNodes())) {
      Extreme lowest = run.extremes().lowestPressure(junction.getId());
      if (lowest.value() < -LEAST_VACUUM) {
        findings.add(
            Finding.warning(
                    "pressure.low",
                    junction,
                    Message.of(
                        "{0}: pressure {1} is below the lowest allowed, {2}",
                        Features.named(junction),
                        Quantity.against(lowest.value(), 0, Unit.METRE),
                        Quantity.given(0, Unit.METRE)))
                .at(lowest.time()));
      }
    }
    return findings;
  }

  /** Each tank's first, lowest and highest level. */
  Table tankSummary() {
    Table table =
        Table.of(
            "tank-extremes",
            "Tanks over the period",
            ID,
            Column.number("start_level_m", "At the start", Unit.METRE),
            Column.number("min_level_m", "Lowest level", Unit.METRE),
            Column.time("min_time_s", "At"),
            Column.number("max_level_m", "Highest level", Unit.METRE),
            Column.time("max_time_s", "At"));
    for (Tank tank : tanks) {
      Extreme lowest = run.extremes().lowestPressure(tank.getId());
      Extreme highest = run.extremes().highestPressure(tank.getId());
      table.add(
          tank.getId(),
          run.start().pressure(tank),
          lowest.value(),
          timeOf(lowest),
          highest.value(),
          timeOf(highest));
    }
    return table;
  }

  private Table nodeExtremes() {
    Table table =
        Table.of(
            "node-extremes",
            "Pressures over the period",
            ID,
            Column.number("min_pressure_m", "Lowest pressure", Unit.METRE),
            Column.time("min_time_s", "At"),
            Column.number("max_pressure_m", "Highest pressure", Unit.METRE),
            Column.time("max_time_s", "At"));
    for (Node node : run.design().getNodes()) {
      String id = ElementRef.of(node).id();
      Extreme lowest = run.extremes().lowestPressure(id);
      Extreme highest = run.extremes().highestPressure(id);
      table.add(id, lowest.value(), timeOf(lowest), highest.value(), timeOf(highest));
    }
    return table;
  }

  private Table linkExtremes() {
    Table table =
        Table.of(
            "link-extremes",
            "Flows over the period",
            ID,
            Column.number("max_flow_lps", "Largest flow", Unit.LITRE_PER_SECOND),
            Column.number("max_velocity_mps", "Highest velocity", Unit.METRE_PER_SECOND),
            Column.time("max_time_s", "At"),
            Column.number("min_velocity_mps", "Lowest velocity", Unit.METRE_PER_SECOND),
            Column.time("min_time_s", "At"));
    for (Link link : run.design().getLinks()) {
      Extreme largest = run.extremes().largestSignedFlow(link.getId());
      Extreme slowest = run.extremes().lowestVelocity(link.getId());
      table.add(
          link.getId(),
          largest.value(),
          run.extremes().highestVelocity(link.getId()).value(),
          timeOf(largest),
          slowest.value(),
          timeOf(slowest));
    }
    return table;
  }

  private static Object settingOf(LinkSwitch made) {
    if (Double.isNaN(made.setting()) || made.status() == Status.CLOSED) {
      return "";
    }
    Unit unit =
        made.link() instanceof Valve
            ? Features.unit(made.link(), VALVE__SETTING).orElse(Unit.NONE)
            : Unit.NONE;
    return Message.of("{0}", Quantity.given(made.setting(), unit));
  }

  private static String wordFor(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  private static List<Table> energy(Design design, Period period) {
    Column energy = Column.number("energy_kwh", "Energy (kWh)", Unit.NONE, 1);
    Column peak = Column.number("peak_kw", "Peak power", Unit.KILOWATT);
    Column cost = Column.number("cost", "Cost", Unit.NONE, 2);
    Table pumps =
        Table.of(
            "energy",
            "Pump energy",
            ID,
            Column.number("hours", "Hours run", Unit.NONE, 2),
            Column.number("volume_m3", "Volume", Unit.CUBIC_METRE),
            Column.number("efficiency_percent", "Mean efficiency", Unit.PERCENT),
            energy,
            peak,
            cost,
            Column.number("starts", "Starts", Unit.NONE, 0));
    for (PumpTotals use : period.pumps()) {
      pumps.add(
          use.plant().getId(),
          use.secondsRun() / 3600.0,
          use.volume(),
          use.meanEfficiency(),
          use.kilowattHours(),
          use.peakPower(),
          use.cost(),
          use.starts());
    }
    double used = period.pumps().stream().mapToDouble(PumpTotals::cost).sum();
    double charge = design.getEnergy().getDemandCharge() * Unit.KILOWATT.fromSi(period.peakPower());
    Table total =
        Table.of(
            "energy-total",
            "Energy in all",
            energy,
            peak,
            Column.number("energy_cost", "Cost of energy", Unit.NONE, 2),
            Column.number("demand_charge", "Demand charge", Unit.NONE, 2),
            cost);
    total.add(
        period.pumps().stream().mapToDouble(PumpTotals::kilowattHours).sum(),
        period.peakPower(),
        used,
        charge,
        used + charge);
    return period.pumps().isEmpty() ? List.of() : List.of(pumps, total);
  }
}
