package org.hydria.hydraulics;

import static org.hydria.model.HydriaPackage.Literals.PIPE__PROFILE;
import static org.hydria.model.HydriaPackage.Literals.PIPE__SECTIONS;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.friction.Fluid;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.engine.State;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.RisingMain;

/**
 * Each element's lowest and highest results over the moments that it is shown. Its memory doesn't
 * depend on how many those are. Elements are matched by id.
 */
public final class Extremes {
  /** What the solver's own error may be, in m and in m³/s. */
  private static final double HEAD_NOISE = 1e-5;

  private static final double FLOW_NOISE = 1e-8;

  /** The moments that a pump is judged and sized by. */
  public record PumpRange(PumpPoint largestFlow, PumpPoint mostPower, PumpPoint leastNpsh) {
    PumpRange with(PumpRange later) {
      return new PumpRange(
          later.largestFlow.flow() > largestFlow.flow() + FLOW_NOISE
              ? later.largestFlow
              : largestFlow,
          later.mostPower.inputPower() > mostPower.inputPower() ? later.mostPower : mostPower,
          later.leastNpsh.suctionToSpare() < leastNpsh.suctionToSpare() - HEAD_NOISE
              ? later.leastNpsh
              : leastNpsh);
    }
  }

  /** A chainage of the pipe at a position. */
  private record Place(int link, double chainage) {}

  /** The two quantities that are kept of a place. */
  private static final int GRADE_LINE = 0;

  private static final int HEAD_STOOD = 1;

  private final NetworkModel model;
  private final Ranges heads;
  private final Ranges flows;
  private final Ranges demand = new Ranges(1, FLOW_NOISE);
  private final Map<Integer, Long> firstCutOff = new HashMap<>();
  private final BitSet drawing = new BitSet();
  private final BitSet backward = new BitSet();
  private final List<Pipe> surveyed;
  private final List<Pump> pumps;
  private final Map<Place, Ranges> places = new HashMap<>();
  private final Map<String, PumpRange> pumpRanges = new HashMap<>();

  private int moments;
  private long lastTime;

  Extremes(NetworkModel model) {
    this.model = model;
    heads = new Ranges(model.network().nodes().size(), HEAD_NOISE);
    flows = new Ranges(model.network().links().size(), FLOW_NOISE);
    surveyed =
        Designs.only(Pipe.class, model.design().getLinks()).stream()
            .filter(pipe -> pipe.eIsSet(PIPE__PROFILE) || pipe.eIsSet(PIPE__SECTIONS))
            .toList();
    pumps = Designs.only(Pump.class, model.design().getLinks());
  }

  /** Of the moments at which it has a head. */
  public Extreme lowestHead(Node node) {
    return heads.lowest(model.nodeAt(ElementRef.of(node).id()));
  }

  public Extreme highestHead(Node node) {
    return heads.highest(model.nodeAt(ElementRef.of(node).id()));
  }

  /** A junction that is cut off for a time has no pressure then, which counts as zero. */
  public Extreme lowestPressure(String node) {
    int at = model.nodeAt(node);
    Extreme lowest =
        at < 0
            ? Extreme.UNKNOWN
            : heads.lowest(at).above(model.network().nodes().get(at).elevation());
    return lowest.value() > 0 && firstCutOff.containsKey(at)
        ? new Extreme(0, firstCutOff.get(at))
        : lowest;
  }

  public Extreme highestPressure(String node) {
    int at = model.nodeAt(node);
    return at < 0
        ? Extreme.UNKNOWN
        : heads.highest(at).above(model.network().nodes().get(at).elevation());
  }

  /** Whether water ever leaves the network at a node. */
  public boolean draws(Node node) {
    return drawing.get(model.nodeAt(node.getId()));
  }

  /** The largest flow either way, as a size. */
  public Extreme largestFlow(String link) {
    return flows.highest(model.linkAt(link));
  }

  /** The largest flow either way, negative if it goes from the second node to the first. */
  public Extreme largestSignedFlow(String link) {
    int at = model.linkAt(link);
    return flows.highest(at).per(at >= 0 && backward.get(at) ? -1 : 1);
  }

  /** The smallest flow either way, as a size. */
  public Extreme smallestFlow(String link) {
    return flows.lowest(model.linkAt(link));
  }

  public Extreme lowestVelocity(String link) {
    return smallestFlow(link).per(areaOf(link));
  }

  public Extreme highestVelocity(String link) {
    return largestFlow(link).per(areaOf(link));
  }

  /** The largest sum of all that the junctions take. */
  public Extreme largestDemand() {
    return demand.highest(0);
  }

  /** The lowest grade line at a profile point's chainage. */
  public Extreme lowestAlong(Pipe pipe, double chainage) {
    return rangesAt(pipe, chainage)
        .map(ranges -> ranges.lowest(GRADE_LINE))
        .orElse(Extreme.UNKNOWN);
  }

  public Extreme highestAlong(Pipe pipe, double chainage) {
    return rangesAt(pipe, chainage)
        .map(ranges -> ranges.highest(GRADE_LINE))
        .orElse(Extreme.UNKNOWN);
  }

  /**
   * The highest {@link Solution#headUnder} at a profile point, or at an end of the pipe or of a
   * stretch.
   */
  public Extreme highestUnder(Pipe pipe, double chainage) {
    Extreme ofEnd =
        chainage <= 0
            ? highestHead(pipe.getFrom())
            : chainage >= Pipes.length(pipe) - Pipes.LENGTH_TOLERANCE
                ? highestHead(pipe.getTo())
                : Extreme.UNKNOWN;
    return rangesAt(pipe, chainage)
        .map(ranges -> ofEnd.orHigher(ranges.highest(HEAD_STOOD)))
        .orElse(ofEnd);
  }

  /** Nothing if the pump never delivers. */
  public Optional<PumpRange> of(Pump pump) {
    return Optional.ofNullable(pumpRanges.get(pump.getId()));
  }

  /** The time of the last moment that it has been shown. */
  public long lastTime() {
    return lastTime;
  }

  /** How many moments it has been shown. */
  int moments() {
    return moments;
  }

  void offer(Solution moment) {
    moments++;
    lastTime = moment.time();
    State state = moment.state();
    long time = moment.time();
    double taken = 0;
    boolean[] junction = model.network().nodeColumns().junction;
    for (int node = 0; node < state.head().length; node++) {
      heads.offer(node, state.head()[node], time);
      if (Double.isNaN(state.head()[node])) {
        firstCutOff.putIfAbsent(node, time);
      } else if (junction[node] && state.outflow()[node] > 0) {
        drawing.set(node);
        taken += state.outflow()[node];
      }
    }
    demand.offer(0, taken, time);
    for (int link = 0; link < state.flow().length; link++) {
      if (flows.offer(link, Math.abs(state.flow()[link]), time)) {
        backward.set(link, state.flow()[link] < 0);
      }
      if (state.status()[link] == Status.CLOSED
          && model.linkOf(link) instanceof Pipe pipe
          && !(pipe instanceof RisingMain)) {
        offerPlaces(pipe, moment);
      }
    }
    surveyed.forEach(pipe -> offerPlaces(pipe, moment));
    pumps.forEach(
        pump ->
            PumpPoint.of(pump, moment)
                .ifPresent(
                    point ->
                        pumpRanges.merge(
                            pump.getId(), new PumpRange(point, point, point), PumpRange::with)));
  }

  private void offerPlaces(Pipe pipe, Solution moment) {
    for (Stretch stretch : Pipes.stretches(pipe)) {
      offerPlace(pipe, stretch.start(), moment);
      offerPlace(pipe, stretch.end(), moment);
    }
    pipe.getProfile().forEach(point -> offerPlace(pipe, point.getChainage(), moment));
  }

  private void offerPlace(Pipe pipe, double chainage, Solution moment) {
    Ranges ranges =
        places.computeIfAbsent(
            new Place(model.linkAt(pipe.getId()), chainage), key -> new Ranges(2, HEAD_NOISE));
    double along = moment.headAlong(pipe, chainage);
    ranges.offer(GRADE_LINE, along, moment.time());
    ranges.offer(
        HEAD_STOOD, Double.isNaN(along) ? moment.headUnder(pipe, chainage) : along, moment.time());
  }

  private Optional<Ranges> rangesAt(Pipe pipe, double chainage) {
    return places.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(places.get(new Place(model.linkAt(pipe.getId()), chainage)));
  }

  private double areaOf(String link) {
    int at = model.linkAt(link);
    return at < 0 ? Double.NaN : Fluid.area(Solution.narrowestBore(model.linkOf(at)));
  }
}
