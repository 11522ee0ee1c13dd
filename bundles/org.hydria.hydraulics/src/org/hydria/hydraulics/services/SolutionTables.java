package org.hydria.hydraulics.services;

import java.util.List;
import java.util.Locale;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.PumpUse;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.units.Unit;

/** The tables of the solve command. */
final class SolutionTables {
  private static final Column ID = Column.text("id", "Id");
  private static final Column HEAD = Column.number("head_m", "Head", Unit.METRE);
  private static final Column PRESSURE = Column.number("pressure_m", "Pressure", Unit.METRE);

  private SolutionTables() {}

  static List<Table> of(Solution solution) {
    Table nodes =
        Table.of(
            "nodes",
            "Nodes",
            ID,
            HEAD,
            PRESSURE,
            Column.number("demand_lps", "Demand", Unit.LITRE_PER_SECOND));
    for (Node node : solution.design().getNodes()) {
      nodes.add(
          ElementRef.of(node).id(),
          solution.head(node),
          solution.pressure(node),
          solution.outflow(node));
    }
    Table links =
        Table.of(
            "links",
            "Links",
            ID,
            Column.number("flow_lps", "Flow", Unit.LITRE_PER_SECOND),
            Column.number("velocity_mps", "Velocity", Unit.METRE_PER_SECOND),
            Column.number("headloss_m", "Head loss", Unit.METRE),
            Column.words("status", "Status"));
    for (Link link : solution.design().getLinks()) {
      links.add(
          link.getId(),
          solution.flow(link),
          solution.value(Solution.VELOCITY, link.getId()),
          solution.value(Solution.HEAD_LOSS, link.getId()),
          solution.status(link).name().toLowerCase(Locale.ROOT));
    }
    return List.of(nodes, links, profile(solution));
  }

  static Table levels() {
    return Table.of(
        "tanks",
        "Tank levels",
        Column.number("time_s", "Time", Unit.SECOND),
        ID,
        HEAD,
        Column.number("level_m", "Level", Unit.METRE));
  }

  static List<Table> energy(Design design, Period period) {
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
            cost);
    for (PumpUse use : period.pumps()) {
      pumps.add(
          design.getLinks().get(use.link()).getId(),
          use.secondsRun() / 3600.0,
          use.volume(),
          use.meanEfficiency(),
          use.kilowattHours(),
          use.peakPower(),
          use.cost());
    }
    double used = period.pumps().stream().mapToDouble(PumpUse::cost).sum();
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
        period.pumps().stream().mapToDouble(PumpUse::kilowattHours).sum(),
        period.peakPower(),
        used,
        charge,
        used + charge);
    return period.pumps().isEmpty() ? List.of() : List.of(pumps, total);
  }

  private static Table profile(Solution solution) {
    Table profile =
        Table.of(
            "profile",
            "Profile points",
            Column.text("pipe", "Pipe"),
            Column.text("point", "Point"),
            HEAD,
            PRESSURE,
            Column.number("chainage_m", "Chainage", Unit.METRE));
    for (Pipe pipe : Designs.only(Pipe.class, solution.design().getLinks())) {
      for (ProfilePoint point : pipe.getProfile()) {
        double head = solution.headAlong(pipe, point.getChainage());
        profile.add(
            pipe.getId(),
            Pipes.nameOf(point),
            head,
            head - point.getElevation(),
            point.getChainage());
      }
    }
    return profile;
  }
}
