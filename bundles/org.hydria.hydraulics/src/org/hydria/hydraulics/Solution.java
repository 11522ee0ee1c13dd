package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hydria.core.friction.Fluid;
import org.hydria.core.results.Measure;
import org.hydria.core.results.Results;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.engine.Convergence;
import org.hydria.hydraulics.engine.State;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.LinkState;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.Valve;
import org.hydria.model.units.Unit;

/**
 * The converged heads and flows of a load case at one moment, in SI. Elements are matched by id, so
 * those of any copy of the design will do. What can't be known, as at a cut-off node, is NaN.
 */
public final class Solution implements Results {
  public static final Measure PRESSURE =
      new Measure(ElementRef.NODE, Message.of("Pressure"), Unit.METRE, false);
  public static final Measure HEAD =
      new Measure(ElementRef.NODE, Message.of("Head"), Unit.METRE, false);
  public static final Measure OUTFLOW =
      new Measure(ElementRef.NODE, Message.of("Demand"), Unit.LITRE_PER_SECOND, false);
  public static final Measure VELOCITY =
      new Measure(ElementRef.LINK, Message.of("Velocity"), Unit.METRE_PER_SECOND, false);
  public static final Measure FLOW =
      new Measure(ElementRef.LINK, Message.of("Flow"), Unit.LITRE_PER_SECOND, true);
  public static final Measure HEAD_LOSS =
      new Measure(ElementRef.LINK, Message.of("Head loss"), Unit.METRE, false);
  public static final Measure GRADIENT =
      new Measure(ElementRef.LINK, Message.of("Loss gradient"), Unit.METRE_PER_KILOMETRE, false);

  private static final List<Measure> MEASURES =
      List.of(PRESSURE, HEAD, OUTFLOW, VELOCITY, FLOW, HEAD_LOSS, GRADIENT);

  /** A flow below this, in m³/s, is what the iteration has left of none. */
  private static final double STILL = 1e-7;

  private final NetworkModel model;
  private final State state;
  private final Convergence convergence;
  private final long time;
  private final Map<Integer, Double> settings;
  private final Network network;

  /** The settings are those that differ from the initial ones, by the links' positions. */
  Solution(
      NetworkModel model,
      State state,
      Convergence convergence,
      long time,
      Map<Integer, Double> settings,
      Network network) {
    this.model = model;
    this.state = state;
    this.convergence = convergence;
    this.time = time;
    this.settings = settings;
    this.network = network;
  }

  /** The seconds from the start at which the patterns were read. */
  public long time() {
    return time;
  }

  /**
   * The network whose first solve gives this moment again, for a solution that {@link Hydraulics}
   * gave.
   */
  public Network network() {
    return network;
  }

  /** A pump's relative speed. */
  public double speed(Pump pump) {
    int at = model.linkAt(pump.getId());
    return settings.getOrDefault(at, model.network().links().get(at).initial().setting());
  }

  public NetworkModel model() {
    return model;
  }

  /** The design that was solved, with the case's changed values in it. */
  public Design design() {
    return model.design();
  }

  /** The id of the load case. */
  public String scenario() {
    return model.loadCase().id();
  }

  /** The iterations taken, and the residuals that were verified. */
  public Convergence convergence() {
    return convergence;
  }

  /** The solver's own arrays, which must not be changed. */
  public State state() {
    return state;
  }

  public double head(Node node) {
    return value(HEAD, ElementRef.of(node).id());
  }

  public double pressure(Node node) {
    return value(PRESSURE, ElementRef.of(node).id());
  }

  /**
   * What leaves the network at a node, emitters and leaks included; negative where a source gives.
   */
  public double outflow(Node node) {
    return value(OUTFLOW, ElementRef.of(node).id());
  }

  public double flow(Link link) {
    return value(FLOW, link.getId());
  }

  /** A rising main counts as closed while its station stands. */
  public Status status(Link link) {
    if (link instanceof RisingMain) {
      return flow(link) > STILL ? Status.OPEN : Status.CLOSED;
    }
    return state.status()[model.linkAt(link.getId())];
  }

  /**
   * The grade line at a chainage, with local losses spread like the friction. A pipe that a full or
   * an empty tank has shut stands under the head of its other end. Along any other shut pipe the
   * line is unknown.
   */
  public double headAlong(Pipe pipe, double chainage) {
    int at = model.linkAt(pipe.getId());
    LinkSpec spec = model.network().links().get(at);
    double first = state.head()[spec.from()];
    double last = state.head()[spec.to()];
    if (state.status()[at] == Status.CLOSED) {
      int tank = state.shutByTank().getOrDefault(at, -1);
      return tank < 0 ? Double.NaN : tank == spec.to() ? first : last;
    }
    double flow = Math.abs(flow(pipe));
    double before = 0;
    double whole = 0;
    for (Stretch stretch : Pipes.stretches(pipe)) {
      double loss =
          pipe.getSections().isEmpty() || flow == 0
              ? stretch.length()
              : model.friction(stretch).headLoss(flow);
      before += loss * Math.max(0, Math.min(1, (chainage - stretch.start()) / stretch.length()));
      whole += loss;
    }
    return first + (last - first) * before / whole;
  }

  @Override
  public List<Measure> measures() {
    return MEASURES;
  }

  @Override
  public double value(Measure measure, String id) {
    boolean ofNode = measure.kind().equals(ElementRef.NODE);
    int at = ofNode ? model.nodeAt(id) : model.linkAt(id);
    if (at < 0) {
      return Double.NaN;
    }
    return ofNode ? ofNode(measure, at) : ofLink(measure, at);
  }

  @Override
  public Optional<LinkState> state(String linkId) {
    int at = model.linkAt(linkId);
    return at < 0
        ? Optional.empty()
        : Optional.of(LinkState.getByName(status(model.linkOf(at)).name()));
  }

  private double ofNode(Measure measure, int node) {
    if (measure == PRESSURE) {
      return state.head()[node] - model.network().nodes().get(node).elevation();
    }
    return measure == HEAD
        ? state.head()[node]
        : measure == OUTFLOW ? state.outflow()[node] : Double.NaN;
  }

  private double ofLink(Measure measure, int at) {
    Link link = model.linkOf(at);
    double flow = state.flow()[at];
    if (measure == FLOW) {
      return flow;
    } else if (measure == VELOCITY) {
      return Math.abs(flow) / Fluid.area(narrowestBore(link));
    }
    LinkSpec spec = model.network().links().get(at);
    double drop = state.head()[spec.from()] - state.head()[spec.to()];
    double loss = state.status()[at] == Status.CLOSED ? 0 : flow < 0 ? -drop : drop;
    if (measure == GRADIENT && link instanceof Pipe pipe) {
      return loss / Pipes.length(pipe);
    }
    return measure == HEAD_LOSS ? loss : Double.NaN;
  }

  /** The bore by which a link's velocity is given; NaN for a pump. */
  public static double narrowestBore(Link link) {
    if (link instanceof Pipe pipe) {
      return pipe.getSections().isEmpty()
          ? pipe.getDiameter()
          : Pipes.stretches(pipe).stream().mapToDouble(Stretch::diameter).min().orElseThrow();
    }
    return link instanceof Valve valve ? valve.getDiameter() : Double.NaN;
  }

  /**
   * The head that a pipe must stand at a chainage. Nothing says where along it a pipe is shut, so
   * all of it may stand under the higher of its ends' heads.
   */
  public double headUnder(Pipe pipe, double chainage) {
    double along = headAlong(pipe, chainage);
    return !Double.isNaN(along)
        ? along
        : DoubleStream.of(head(pipe.getFrom()), head(pipe.getTo()))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
  }

  /** The links by which most of a node's water comes to it, from the node back to a source. */
  public List<Link> feeders(Node node) {
    Map<Node, Link> largest = new HashMap<>();
    for (Link link : design().getLinks()) {
      if (Math.abs(flow(link)) > STILL) {
        largest.merge(
            flow(link) > 0 ? link.getTo() : link.getFrom(),
            link,
            (one, other) -> Math.abs(flow(one)) >= Math.abs(flow(other)) ? one : other);
      }
    }
    List<Link> way = new ArrayList<>();
    for (Node at = node;
        !(at instanceof Store || at instanceof Station) && largest.containsKey(at); ) {
      Link link = Objects.requireNonNull(largest.remove(at));
      way.add(link);
      at = link.getFrom() == at ? link.getTo() : link.getFrom();
    }
    return way;
  }
}
