package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.friction.Fluid;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.model.Demand;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pattern;
import org.hydria.model.Pipe;
import org.hydria.model.Reservoir;
import org.hydria.model.Station;
import org.hydria.model.Tank;

/** Turns the model's nodes into the solver's. */
final class NodeSpecs {
  /** The discharge coefficient of a leak. */
  private static final double ORIFICE = 0.6;

  /** A tank "at its lowest" stands this far above it, in m, and so still gives. */
  private static final double LAST_DROP = 1e-9;

  private final NetworkModel model;
  private final LoadCase loadCase;
  private final Design design;

  /** The ids of the junctions that have a timed draw. */
  private final Set<String> drawing;

  NodeSpecs(NetworkModel model) {
    this.model = model;
    loadCase = model.loadCase();
    design = model.design();
    drawing =
        loadCase.draws().stream()
            .filter(loadCase::isTimed)
            .map(draw -> draw.getNode().getId())
            .collect(Collectors.toSet());
  }

  List<NodeSpec> all() {
    int count = model.nodes().size();
    double[] fixedLeak = new double[count];
    double[] growingLeak = new double[count];
    for (Link link : design.getLinks()) {
      if (link instanceof Pipe pipe && pipe.getLeakArea() + pipe.getLeakExpansion() > 0) {
        List<Node> ends =
            Stream.of(pipe.getFrom(), pipe.getTo()).filter(Junction.class::isInstance).toList();
        double share =
            ORIFICE
                * Math.sqrt(2 * model.fluid().gravity())
                * Pipes.length(pipe)
                / (ends.size() * design.getOptions().getFlowRounding());
        for (Node end : ends) {
          fixedLeak[model.nodeAt(end.getId())] += share * pipe.getLeakArea();
          growingLeak[model.nodeAt(end.getId())] += share * pipe.getLeakExpansion();
        }
      }
    }
    double[] drawn = new double[count];
    loadCase.draws().stream()
        .filter(draw -> !loadCase.isTimed(draw))
        .forEach(draw -> drawn[model.nodeAt(draw.getNode().getId())] += draw.getFlow());
    double factor = design.getOptions().getDemandFactor() * loadCase.demandFactor();
    Map<Junction, List<DemandSource.Share>> shares =
        loadCase.shares().stream().collect(Collectors.groupingBy(DemandSource.Share::junction));
    List<NodeSpec> nodes = new ArrayList<>(count);
    for (Node node : model.nodes()) {
      int i = nodes.size();
      double elevation = Pipes.orNaN(node.getElevation());
      if (node instanceof Junction junction) {
        nodes.add(
            new NodeSpec.Junction(
                elevation,
                demands(junction, shares.getOrDefault(junction, List.of()), factor, drawn[i]),
                Pipes.orNaN(junction.getEmitter()),
                fixedLeak[i],
                growingLeak[i]));
      } else if (node instanceof Reservoir reservoir) {
        nodes.add(
            new NodeSpec.Reservoir(
                Double.isNaN(elevation) ? reservoir.getHead() : elevation,
                reservoir.getHead(),
                model.multipliers(reservoir.getPattern())));
      } else if (node instanceof Tank tank) {
        nodes.add(tank(tank));
      } else if (node instanceof Station station) {
        double level =
            Objects.requireNonNullElse(station.getPumpLevel(), station.getSuctionLevel());
        nodes.add(new NodeSpec.Junction(level, List.of(), 0, 0, 0));
      } else {
        // A vessel takes nothing in steady flow. Any other kind is an error of the data.
        nodes.add(new NodeSpec.Junction(elevation, List.of(), 0, 0, 0));
      }
    }
    return nodes;
  }

  private List<NodeSpec.Demand> demands(
      Junction junction, List<DemandSource.Share> shares, double factor, double drawn) {
    List<NodeSpec.Demand> demands = new ArrayList<>(1);
    demands.add(demand(factor * Pipes.orNaN(junction.getDemand()), junction.getPattern()));
    for (Demand each : junction.getDemands()) {
      demands.add(demand(factor * Pipes.orNaN(each.getFlow()), each.getPattern()));
    }
    shares.forEach(
        share ->
            demands.add(
                new NodeSpec.Demand(
                    factor * share.flow(), share.pattern().map(model::positionOf).orElse(0))));
    demands.add(new NodeSpec.Demand(drawn, 0));
    demands.removeIf(each -> each.flow() == 0);
    if (demands.isEmpty() && drawing.contains(junction.getId())) {
      // So that a timed draw follows the pressure where the demands do.
      demands.add(new NodeSpec.Demand(0, 0));
    }
    return List.copyOf(demands);
  }

  private NodeSpec.Demand demand(double flow, @Nullable Pattern pattern) {
    return new NodeSpec.Demand(
        flow,
        model.positionOf(pattern != null ? pattern : design.getOptions().getDefaultPattern()));
  }

  /** A tank with no plan area can still be solved at the start, where any area gives the same. */
  private NodeSpec.Tank tank(Tank tank) {
    double level =
        switch (loadCase.tankLevels()) {
          case AS_GIVEN -> tank.getInitialLevel();
          case LOWEST -> tank.getMinLevel() + LAST_DROP;
          case HIGHEST -> tank.getMaxLevel();
        };
    double[] depths = {0, tank.getMaxLevel() + 1};
    Polyline volume =
        tank.getVolumeCurve() != null
            ? NetworkModel.polyline(tank.getVolumeCurve())
            : new Polyline(
                depths,
                new double[] {
                  0, depths[1] * Fluid.area(Objects.requireNonNullElse(tank.getDiameter(), 1.0))
                });
    double[] rounded =
        Arrays.stream(volume.y())
            .map(each -> each / design.getOptions().getFlowRounding())
            .toArray();
    return new NodeSpec.Tank(
        tank.getElevation(),
        level,
        tank.getMinLevel(),
        tank.getMaxLevel(),
        new Polyline(volume.x(), rounded),
        tank.isOverflow());
  }
}
