package org.hydria.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hydria.core.friction.Resistance;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.network.Formula;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.hydraulics.network.PumpCurve;
import org.hydria.model.Curve;
import org.hydria.model.Energy;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.RisingMain;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;

/** Turns the model's links into the solver's. */
final class LinkSpecs {
  /**
   * Efficiencies are kept above this, so that a curve which starts at zero gives a finite power.
   */
  private static final double LEAST_EFFICIENCY = 0.01;

  /** A station whose flow is below this, in m³/s, stands, and has no efficiency. */
  private static final double STILL = 1e-7;

  private final NetworkModel model;
  private final double rounding;

  LinkSpecs(NetworkModel model) {
    this.model = model;
    rounding = model.design().getOptions().getFlowRounding();
  }

  LinkSpec of(Link link) {
    int from = model.nodeAt(link.getFrom().getId());
    int to = model.nodeAt(link.getTo().getId());
    if (link instanceof RisingMain main) {
      Node end = model.stationOf(main).orElseThrow().mainEnd();
      return new LinkSpec.Pipe(
          from, model.nodeAt(end.getId()), Order.OPEN, main.getDiameter(), resistance(main), false);
    } else if (link instanceof Pipe pipe) {
      return new LinkSpec.Pipe(
          from,
          to,
          pipe.isClosed() ? Order.CLOSED : Order.OPEN,
          pipe.getDiameter(),
          resistance(pipe),
          pipe.isCheckValve());
    }
    return link instanceof Pump pump ? pump(pump, from, to) : valve((Valve) link, from, to);
  }

  private Resistance resistance(Pipe pipe) {
    List<Stretch> parts = Pipes.stretches(pipe);
    var stretches = new Resistance[parts.size()];
    Arrays.setAll(stretches, i -> model.friction(parts.get(i)));
    return withLocalLosses(pipe, pipe.getDiameter(), stretches);
  }

  Resistance withLocalLosses(Pipe pipe, double bore, Resistance... stretches) {
    double scale = 1 + Pipes.localLossShare(pipe, model.design().getOptions());
    double local =
        Pipes.lossCoefficient(pipe) * model.fluid().velocityHeadFactor(roundedBore(bore));
    if (stretches.length == 1 && stretches[0] instanceof Formula formula) {
      return formula.with(scale, local);
    }
    return (flow, loss) -> {
      double head = 0;
      double gradient = 0;
      for (Resistance stretch : stretches) {
        stretch.evaluate(flow, loss);
        head += loss.head;
        gradient += loss.gradient;
      }
      loss.set(scale * head + local * flow * flow, scale * gradient + 2 * local * flow);
    };
  }

  private LinkSpec pump(Pump pump, int from, int to) {
    Energy defaults = model.design().getEnergy();
    PumpCurve curve =
        pump.getCurve() != null
            ? PumpCurve.through(NetworkModel.polyline(pump.getCurve()))
            : new PumpCurve.ConstantPower(
                pump.getPower() / (model.fluid().specificWeight() * rounding));
    LinkSpec.Efficiency efficiency = efficiency(pump, defaults.getEfficiency());
    Optional<StationParts> station = model.stationOf(pump);
    Node filled = station.map(parts -> parts.main().getTo()).orElse(pump.getTo());
    return new LinkSpec.Pump(
        from,
        to,
        pump.isClosed() ? Order.CLOSED : Order.speed(pump.getSpeed()),
        curve,
        pump.getSpeedPattern() == null
            ? Optional.empty()
            : Optional.of(model.multipliers(pump.getSpeedPattern())),
        station.isPresent()
            ? (flow, speed) -> flow > STILL ? efficiency.at(flow, speed) : 0
            : efficiency,
        Objects.requireNonNullElse(pump.getEnergyPrice(), defaults.getPrice()),
        model.multipliers(
            pump.getPricePattern() != null ? pump.getPricePattern() : defaults.getPricePattern()),
        model.design().getOptions().getPumpSeepage(),
        model.nodeAt(station.map(StationParts::powerOutlet).orElse(pump.getTo()).getId()),
        station.isPresent() && filled instanceof Tank ? model.nodeAt(filled.getId()) : -1);
  }

  /**
   * A curve moves with the speed by the affinity laws, and its losses grow as the speed to the
   * power −0.1.
   */
  private static LinkSpec.Efficiency efficiency(Pump pump, double usual) {
    if (pump.getEfficiencyCurve() == null) {
      return (flow, speed) -> usual;
    }
    Polyline curve = NetworkModel.polyline(pump.getEfficiencyCurve());
    return (flow, speed) ->
        Math.max(
            LEAST_EFFICIENCY,
            Math.min(1, 1 - (1 - curve.within(flow / speed)) * Math.pow(speed, -0.1)));
  }

  /** The bore in which a flow has the velocity that its rounded value has in the real one. */
  private double roundedBore(double bore) {
    return bore / Math.sqrt(rounding);
  }

  private LinkSpec valve(Valve valve, int from, int to) {
    boolean open = valve.isForcedOpen() || valve.getKind() == ValveKind.GPV;
    Order order =
        valve.isClosed() ? Order.CLOSED : open ? Order.OPEN : Order.set(valve.getSetting());
    Optional<Polyline> curve = Optional.empty();
    if (valve.getKind() == ValveKind.GPV) {
      curve = Optional.of(NetworkModel.polyline(valve.getCurve()));
    } else if (valve.getKind() == ValveKind.PCV && valve.getCurve() != null) {
      curve = Optional.of(fromShutToOpen(valve.getCurve()));
    }
    return new LinkSpec.Valve(
        from,
        to,
        order,
        LinkSpec.Valve.Kind.valueOf(valve.getKind().getName()),
        roundedBore(valve.getDiameter()),
        valve.getMinorLoss(),
        curve);
  }

  /** A valve's curve, carried on to no capacity when shut and to all of it when open. */
  private static Polyline fromShutToOpen(Curve curve) {
    SortedMap<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0, 1.0, 1.0));
    curve.getPoints().forEach(point -> points.put(point.getX(), point.getY()));
    return new Polyline(
        points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        points.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
