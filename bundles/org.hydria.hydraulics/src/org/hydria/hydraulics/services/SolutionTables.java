package org.hydria.hydraulics.services;

import java.util.List;
import java.util.Locale;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.Solution;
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
