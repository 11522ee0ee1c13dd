package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.model.Command;
import org.hydria.model.Control;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.CurvePoint;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.Tank;
import org.hydria.model.Times;
import org.hydria.model.Trigger;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;

/**
 * A station that supplies the network, as plain elements that the solver and EPANET both have:
 *
 * <pre>well → pump → [flow valve] → pipework → the station's node → main → [outlet valve] → tank
 * </pre>
 *
 * <p>The well is a reservoir that lies the fixed losses below the suction level. The flow valve
 * holds the design flow. The pipework loses the rest, and is shut outside the pumping hours. The
 * outlet valve holds a delivery level that is typed. The parts are in no design.
 */
public final class StationParts {
  private static final long DAY = 86_400;

  private final RisingMain main;
  private final Station station;
  private final StationPumps pumps;
  private final Predicate<String> taken;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Control> controls = new ArrayList<>();
  private final Pump pump;
  private final Valve pipework;
  private final Node mainEnd;

  /**
   * For a main whose data is sound.
   *
   * @param taken tells the ids that the parts can't have
   */
  public StationParts(RisingMain main, StationPumps pumps, Predicate<String> taken) {
    this.main = main;
    this.pumps = pumps;
    this.taken = taken;
    station = (Station) main.getFrom();
    Reservoir well = add(HydriaFactory.eINSTANCE.createReservoir(), "well");
    well.setHead(station.getSuctionLevel() - pumps.fixedLoss());
    pump = addPump(well);
    Node last = pump.getTo();
    if (pumps.flowLimit() > 0) {
      last =
          valve(ValveKind.FCV, "flow", last, junction("held", level()), pumps.flowLimit()).getTo();
    }
    pipework = addPipework(last);
    mainEnd =
        main.getDeliveryLevel() == null
            ? main.getTo()
            : valve(
                    ValveKind.PSV,
                    "outlet",
                    junction("delivery", main.getDeliveryLevel()),
                    main.getTo(),
                    0)
                .getFrom();
  }

  public RisingMain main() {
    return main;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Link> links() {
    return links;
  }

  /** The switches of the pumping hours. */
  public List<Control> controls() {
    return controls;
  }

  /** What the design's controls and rules switch when they name the main. */
  public Pump pump() {
    return pump;
  }

  public Valve pipework() {
    return pipework;
  }

  /** Where the main itself ends. */
  public Node mainEnd() {
    return mainEnd;
  }

  /** The level of the pumps, at which the station's pressure is taken. */
  public double level() {
    return Objects.requireNonNullElse(station.getPumpLevel(), station.getSuctionLevel());
  }

  /** The node up to whose head the power is reckoned. */
  Node powerOutlet() {
    return pumps.throttled() ? pump.getTo() : pipework.getFrom();
  }

  /** Has the station pump only in its hours, which a snapshot doesn't. */
  public void keepHours(Times times) {
    if (Works.hasPumpingHours(station)) {
      long start = startOf(main, times);
      long length = Math.round(3600 * station.getPumpingHours());
      pipework.setClosed(Math.floorMod(Math.round(times.getStartClock()) - start, DAY) >= length);
      addSwitch(Command.OPEN, start);
      addSwitch(Command.CLOSE, start + length);
    }
  }

  /** The time of day at which a main's station starts to pump. */
  private static long startOf(RisingMain main, Times times) {
    Double typed = ((Station) main.getFrom()).getPumpingStart();
    if (typed != null) {
      return Math.round(typed);
    }
    List<Double> inflow =
        main.getTo() instanceof Tank tank && tank.getInflowPattern() != null
            ? tank.getInflowPattern().getMultipliers()
            : List.of();
    return IntStream.range(0, inflow.size())
        .filter(i -> inflow.get(i) > 0 && inflow.get(Math.floorMod(i - 1, inflow.size())) <= 0)
        .mapToLong(
            i ->
                Math.round(
                    i * times.getPatternStep() - times.getPatternStart() + times.getStartClock()))
        .findFirst()
        .orElse(0);
  }

  private void addSwitch(Command command, long timeOfDay) {
    Control control =
        named(HydriaFactory.eINSTANCE.createControl(), command == Command.OPEN ? "on" : "off");
    control.setLink(pipework);
    control.setCommand(command);
    control.setTrigger(Trigger.CLOCK_TIME);
    control.setTime((double) Math.floorMod(timeOfDay, DAY));
    controls.add(control);
  }

  private Pump addPump(Node well) {
    Pump added =
        join(HydriaFactory.eINSTANCE.createPump(), "pumps", well, junction("lifted", level()));
    added.setCurve(curve("head", CurveKind.PUMP, pumps.head()));
    added.setEfficiencyCurve(curve("efficiency", CurveKind.EFFICIENCY, pumps.efficiency()));
    added.setClosed(main.isClosed() || pumps.flowLimit() == 0);
    return added;
  }

  private Valve addPipework(Node from) {
    Valve added = valve(ValveKind.TCV, "pipework", from, station, 0);
    added.setForcedOpen(true);
    added.setMinorLoss(
        pumps.lossFactor()
            / Designs.fluid(Designs.of(main).orElseThrow()).velocityHeadFactor(main.getDiameter()));
    return added;
  }

  private Valve valve(ValveKind kind, String role, Node from, Node to, double setting) {
    Valve valve = join(HydriaFactory.eINSTANCE.createValve(), role, from, to);
    valve.setKind(kind);
    valve.setDiameter(main.getDiameter());
    valve.setSetting(setting);
    return valve;
  }

  private Junction junction(String role, double elevation) {
    Junction junction = add(HydriaFactory.eINSTANCE.createJunction(), role);
    junction.setElevation(elevation);
    return junction;
  }

  private Curve curve(String role, CurveKind kind, Polyline points) {
    Curve curve = named(HydriaFactory.eINSTANCE.createCurve(), role);
    curve.setKind(kind);
    for (int i = 0; i < points.x().length; i++) {
      CurvePoint point = HydriaFactory.eINSTANCE.createCurvePoint();
      point.setX(points.x()[i]);
      point.setY(points.y()[i]);
      curve.getPoints().add(point);
    }
    return curve;
  }

  private <T extends Node> T add(T node, String role) {
    node.setX(station.getX());
    node.setY(station.getY());
    nodes.add(node);
    return named(node, role);
  }

  private <T extends Link> T join(T link, String role, Node from, Node to) {
    link.setFrom(from);
    link.setTo(to);
    links.add(link);
    return named(link, role);
  }

  private <T extends Element> T named(T part, String role) {
    String id = station.getId() + "." + role;
    while (taken.test(id)) {
      id += "_";
    }
    part.setId(id);
    return part;
  }
}
