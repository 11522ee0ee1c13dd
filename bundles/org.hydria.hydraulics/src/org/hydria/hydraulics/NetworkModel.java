package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.friction.HazenWilliams;
import org.hydria.hydraulics.network.Multipliers;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.OutflowLaw;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.model.Curve;
import org.hydria.model.CurvePoint;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Options;
import org.hydria.model.Pattern;
import org.hydria.model.Pipe;
import org.hydria.model.RisingMain;

/**
 * A load case whose data is sound, as the solver's network. The design's nodes and links keep their
 * positions, and the {@link StationParts} come after them.
 */
public final class NetworkModel {
  private final LoadCase loadCase;
  private final Design design;
  private final Fluid fluid;
  private final FrictionLaw law;
  private final double frictionRounding;
  private final Map<String, Integer> nodePositions = new HashMap<>();
  private final Map<String, Integer> linkPositions = new HashMap<>();
  private final Map<Pattern, Integer> patternPositions = new HashMap<>();
  private final List<Multipliers> patterns = new ArrayList<>(List.of(Multipliers.CONSTANT));
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** By a station's main, and by each link of its parts. */
  private final Map<Link, StationParts> stations = new LinkedHashMap<>();

  private final OperationSpecs operation;
  private final Network network;

  /** For a case that has no {@link Hydraulics#obstacles}. */
  public NetworkModel(LoadCase whole) {
    loadCase = whole.network();
    design = loadCase.design();
    Options options = design.getOptions();
    fluid = Designs.fluid(design);
    law =
        FrictionLaw.find(loadCase.analysis().contributions(), options.getFrictionLaw())
            .orElseThrow();
    frictionRounding = frictionRounding(law, options.getFlowRounding());
    design.getNodes().forEach(this::add);
    design.getLinks().forEach(this::add);
    Designs.only(RisingMain.class, design.getLinks()).forEach(this::addStation);
    for (Pattern pattern : design.getPatterns()) {
      patternPositions.put(pattern, patterns.size());
      patterns.add(
          new Multipliers(
              pattern.getMultipliers().stream().mapToDouble(Double::doubleValue).toArray()));
    }
    var delivery =
        new OutflowLaw.Delivery(
            options.getNoDeliveryPressure(),
            options.getFullDeliveryPressure(),
            options.getDeliveryExponent());
    var outflow =
        new OutflowLaw(
            options.getEmitterExponent(),
            options.isEmitterBackflow(),
            options.isPressureDriven() ? Optional.of(delivery) : Optional.empty());
    operation = new OperationSpecs(this);
    network =
        new Network(
            new NodeSpecs(this).all(),
            links.stream().map(new LinkSpecs(this)::of).toList(),
            patterns,
            fluid,
            outflow,
            operation.operation());
  }

  public LoadCase loadCase() {
    return loadCase;
  }

  public Design design() {
    return design;
  }

  public Network network() {
    return network;
  }

  public FrictionLaw law() {
    return law;
  }

  public Fluid fluid() {
    return fluid;
  }

  /** The position of the node with this id, or -1. */
  public int nodeAt(String id) {
    return nodePositions.getOrDefault(id, -1);
  }

  /** The position of the link with this id, or -1. */
  public int linkAt(String id) {
    return linkPositions.getOrDefault(id, -1);
  }

  /** The friction of one stretch, without local losses. */
  public Resistance friction(Stretch stretch) {
    if (stretch.pipe() instanceof RisingMain main) {
      PipeLoss own = PipeLoss.of(main, loadCase);
      return own.friction(
          stretch.length(), stretch.diameter(), stretch.coefficient(own.law().coefficient()));
    }
    return law.resistance(
        stretch.length() * frictionRounding,
        stretch.diameter(),
        stretch.coefficient(law.coefficient()),
        fluid);
  }

  /** The whole resistance that a pipe would have in one bore throughout. */
  public Resistance resistance(Pipe pipe, double bore, double coefficient) {
    return new LinkSpecs(this)
        .withLocalLosses(
            pipe,
            bore,
            law.resistance(Pipes.length(pipe) * frictionRounding, bore, coefficient, fluid));
  }

  /** What friction under a law is multiplied by when flows are rounded by a factor near 1. */
  public static double frictionRounding(FrictionLaw law, double flowRounding) {
    return Math.pow(
        flowRounding,
        law.coefficient() == FrictionLaw.Coefficient.HAZEN_WILLIAMS ? HazenWilliams.EXPONENT : 2);
  }

  Multipliers multipliers(@Nullable Pattern pattern) {
    return patterns.get(positionOf(pattern));
  }

  public static Polyline polyline(Curve curve) {
    return new Polyline(
        curve.getPoints().stream().mapToDouble(CurvePoint::getX).toArray(),
        curve.getPoints().stream().mapToDouble(CurvePoint::getY).toArray());
  }

  /** The design's nodes, and then the stations' parts. */
  List<Node> nodes() {
    return nodes;
  }

  /** The station whose main, or whose part, a link is. */
  Optional<StationParts> stationOf(Link link) {
    return Optional.ofNullable(stations.get(link));
  }

  List<StationParts> stations() {
    return stations.values().stream().distinct().toList();
  }

  /** The link of the design that stands at a position, or whose part does. */
  Link linkOf(int position) {
    Link link = links.get(position);
    return stationOf(link).<Link>map(StationParts::main).orElse(link);
  }

  OperationSpecs operation() {
    return operation;
  }

  private void add(Node node) {
    nodePositions.put(ElementRef.of(node).id(), nodes.size());
    nodes.add(node);
  }

  private void add(Link link) {
    linkPositions.put(link.getId(), links.size());
    links.add(link);
  }

  private void addStation(RisingMain main) {
    var parts =
        new StationParts(
            main,
            StationPumps.of(main.getFrom(), loadCase).orElseThrow(),
            id -> nodeAt(id) >= 0 || linkAt(id) >= 0);
    if (loadCase.followsPatterns()) {
      parts.keepHours(design.getTimes());
    }
    parts.nodes().forEach(this::add);
    parts.links().forEach(this::add);
    stations.put(main, parts);
    parts.links().forEach(link -> stations.put(link, parts));
  }

  int positionOf(@Nullable Pattern pattern) {
    return pattern == null ? 0 : patternPositions.getOrDefault(pattern, 0);
  }
}
