package org.hydria.storage;

import static org.hydria.model.HydriaPackage.Literals.EMERGENCY__DURATION;
import static org.hydria.model.HydriaPackage.Literals.EMERGENCY__FLOW;
import static org.hydria.model.HydriaPackage.Literals.TANK__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.TANK__MAX_LEVEL;
import static org.hydria.model.HydriaPackage.Literals.TANK__MIN_LEVEL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.fireflow.FireTest;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.network.Operation;
import org.hydria.model.Action;
import org.hydria.model.DemandLevel;
import org.hydria.model.Design;
import org.hydria.model.Draw;
import org.hydria.model.Emergency;
import org.hydria.model.EmergencyKind;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.Tank;
import org.hydria.model.units.Unit;

/**
 * What a tank must hold and what reaches it, in a case whose data is sound. A flow is NaN where the
 * network has no solution.
 */
final class TankDuty {

  private final LoadCase loadCase;
  private final Tank tank;
  private final PeakDay day;

  TankDuty(LoadCase loadCase, Tank tank) {
    this.loadCase = loadCase;
    this.tank = tank;
    day = new PeakDay(loadCase, tank);
  }

  /** Whether the design says enough of a tank's duty for it to be checked. */
  static boolean isPlanned(Design design, Tank tank) {
    return !design.getUses().isEmpty() || !tank.getEmergencies().isEmpty();
  }

  PeakDay day() {
    return day;
  }

  /**
   * What reaches the tank over a day when all tanks are full and still take water, so that a shared
   * main counts once. What its town takes straight from the supply counts too.
   */
  Derivation aqueduct() {
    Optional<FillingDay> filling = FillingDay.of(loadCase);
    List<Derivation> inlets = new ArrayList<>();
    filling.ifPresent(
        known -> {
          String how =
              known.spells().size() == 1 ? "solved" : "the day's mean, with its hours of pumping";
          known
              .links()
              .forEach(
                  link ->
                      inlets.add(
                          Derivation.of(
                              Features.named(link),
                              known.mean(spell -> FillingDay.inflow(spell, link, tank)),
                              Unit.LITRE_PER_SECOND,
                              how)));
          inlets.add(
              Derivation.of(
                  "Taken straight from the supply",
                  day.share() * known.mean(FillingDay.Spell::direct),
                  Unit.LITRE_PER_SECOND,
                  "the tank's share of the demand that comes out of no tank"));
        });
    inlets.removeIf(inlet -> inlet.si() == 0);
    return Derivation.of(
        "Aqueduct's capacity",
        filling.isPresent() ? sum(inlets) : Double.NaN,
        Unit.LITRE_PER_SECOND,
        "the flow into the tank with all tanks full and filling, solved on the peak day",
        inlets);
  }

  /**
   * The least that the tank holds in a period of the peak day, in m³. It is NaN unless the case is
   * such a period, of a day or more, in which the tank neither empties nor falls.
   */
  double leastHeld() {
    boolean peakDay =
        loadCase.duration() >= Operation.DAY && loadCase.demandLevel() != DemandLevel.MEAN_DAY;
    Optional<ElementRef> own = Optional.of(ElementRef.of(tank));
    return Run.of(loadCase)
        .filter(
            run ->
                peakDay
                    && run.period().filter(Period::complete).isPresent()
                    && run.findings().stream().noneMatch(finding -> finding.about().equals(own)))
        .map(
            run ->
                PeakDay.volumeAt(tank, lowestLevel(run))
                    - PeakDay.volumeAt(tank, tank.getMinLevel()))
        .orElse(Double.NaN);
  }

  /** The days that were solved past the period's end count too. */
  private double lowestLevel(Run run) {
    return Stream.concat(Stream.of(run.extremes()), run.ahead().stream())
        .mapToDouble(extremes -> extremes.lowestPressure(tank.getId()).value())
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  /**
   * Whether the town takes water on the way to the tank, so that the supply depends much on its
   * level.
   */
  boolean floats() {
    return FillingDay.of(loadCase)
        .filter(known -> known.mean(FillingDay.Spell::direct) > 0)
        .isPresent();
  }

  /** Why a capacity says nothing of the supply, if it doesn't. */
  Optional<Message> whyNoCapacity(double capacity) {
    if (Double.isNaN(capacity)) {
      return Optional.of(Message.of("the network has no solution with the tanks full"));
    } else if (capacity > 0) {
      return Optional.empty();
    } else if (!hasSupply()) {
      return Optional.of(Message.of("no aqueduct is drawn"));
    }
    return Optional.of(Message.of("other tanks take all the water while they fill"))
        .filter(any -> othersFill());
  }

  /**
   * Whether anything is drawn that could fill the tank: a reservoir, a station, a pump or an
   * inflow.
   */
  private boolean hasSupply() {
    Design design = loadCase.design();
    Set<Link> switched = Designs.actions(design).map(Action::getLink).collect(Collectors.toSet());
    Map<Node, List<Node>> neighbours = new HashMap<>();
    for (Link link : design.getLinks()) {
      if (!link.isClosed()
          || switched.contains(link)
          || link instanceof Pump
          || link instanceof RisingMain) {
        neighbours.computeIfAbsent(link.getFrom(), key -> new ArrayList<>()).add(link.getTo());
        neighbours.computeIfAbsent(link.getTo(), key -> new ArrayList<>()).add(link.getFrom());
      }
    }
    List<Node> reached = new ArrayList<>(List.of(tank));
    Set<Node> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      neighbours.getOrDefault(reached.get(i), List.of()).stream()
          .filter(seen::add)
          .forEach(reached::add);
    }
    return reached.stream()
        .anyMatch(
            node ->
                node instanceof Reservoir
                    || node instanceof Station
                    || node instanceof Junction well && well.getDemand() < 0);
  }

  /**
   * Whether another tank takes water while all are filling. This one may get it once that is full.
   */
  private boolean othersFill() {
    return Designs.only(Tank.class, loadCase.design().getNodes()).stream()
        .anyMatch(
            other ->
                other != tank
                    && FillingDay.of(loadCase)
                        .filter(known -> known.mean(spell -> known.supply(spell, other, 0)) > 0)
                        .isPresent());
  }

  /** Each emergency's volume, in the tank's order. */
  List<Derivation> emergencies() {
    return tank.getEmergencies().stream()
        .map(
            emergency -> {
              Derivation flow = flowOf(emergency);
              return Derivation.of(
                  Message.of(
                      "{0}",
                      Objects.requireNonNullElse(emergency.getName(), Features.named(emergency))),
                  flow.si() * emergency.getDuration(),
                  Unit.CUBIC_METRE,
                  "flow × duration",
                  flow,
                  Derivation.given("", emergency, EMERGENCY__DURATION));
            })
        .toList();
  }

  static Derivation reserve(List<Derivation> emergencies) {
    Optional<Derivation> worst =
        emergencies.stream().max(Comparator.comparingDouble(Derivation::si));
    return Derivation.of(
        "Reserve",
        worst.map(Derivation::si).orElse(0.0),
        Unit.CUBIC_METRE,
        worst
            .map(each -> Message.of("the worst emergency: {0}", each.name()))
            .orElse(Message.of("no emergency is given")),
        emergencies);
  }

  static Derivation required(Derivation regulating, Derivation reserve) {
    return Derivation.of(
        "Required volume",
        regulating.si() + reserve.si(),
        Unit.CUBIC_METRE,
        "regulating volume + reserve",
        regulating,
        reserve);
  }

  Derivation provided() {
    return Derivation.of(
        "Volume provided",
        PeakDay.volumeOf(tank),
        Unit.CUBIC_METRE,
        tank.getVolumeCurve() != null
            ? "from its volume curve, between these levels"
            : "π D²/4 between these levels",
        Derivation.given("D", tank, TANK__DIAMETER),
        Derivation.given("", tank, TANK__MIN_LEVEL),
        Derivation.given("", tank, TANK__MAX_LEVEL));
  }

  private Derivation flowOf(Emergency emergency) {
    if (emergency.getKind() == EmergencyKind.FIRE && emergency.getNode() != null) {
      return shareOfFire(emergency);
    }
    return emergency.getFlow() != null
        ? Derivation.given("", emergency, EMERGENCY__FLOW)
        : aqueduct();
  }

  private Derivation shareOfFire(Emergency fire) {
    LoadCase lowest = FireTest.atLowest(loadCase);
    Optional<Solution> without = Hydraulics.of(lowest).solution();
    double required = FireTest.usualPressure(lowest);
    Junction hydrant = fire.getNode();
    Optional<Derivation> drawn =
        without.map(
            unloaded ->
                fire.getFlow() != null
                    ? Derivation.given("", fire, EMERGENCY__FLOW)
                    : new FireTest(unloaded, required, false, loadCase.analysis().progress())
                        .available(unloaded.model().nodeAt(hydrant.getId()))
                        .explain(unloaded, hydrant, required));
    Optional<Solution> with =
        drawn
            .filter(flow -> flow.si() > 0 || fire.getFlow() != null)
            .flatMap(
                flow ->
                    Hydraulics.of(
                            lowest.varied(
                                scenario -> {
                                  Draw draw = HydriaFactory.eINSTANCE.createDraw();
                                  draw.setNode(hydrant);
                                  draw.setFlow(flow.si());
                                  scenario.getDraws().add(draw);
                                }))
                        .solution());
    if (with.isEmpty()) {
      return Derivation.note(
          "The tank's share",
          "unknown: its hydrant can give no water, or the network has no solution",
          List.of());
    }
    Derivation during = leaving("Leaving the tank in the fire", with.get());
    Derivation before = leaving("Leaving it otherwise", without.orElseThrow());
    return Derivation.of(
        "The tank's share",
        Math.max(0, during.si() - before.si()),
        Unit.LITRE_PER_SECOND,
        "the rise in what leaves the tank, at its lowest level",
        drawn.orElseThrow(),
        during,
        before);
  }

  private Derivation leaving(String name, Solution solution) {
    List<Derivation> outlets = outlets(solution);
    return Derivation.of(
        name, sum(outlets), Unit.LITRE_PER_SECOND, "the sum over its links", outlets);
  }

  /** The flows that leave the tank. */
  private List<Derivation> outlets(Solution solution) {
    List<Derivation> flows = new ArrayList<>();
    for (Link link : solution.design().getLinks()) {
      double flow =
          -solution.flow(link)
              * (link.getTo().getId().equals(tank.getId())
                  ? 1
                  : link.getFrom().getId().equals(tank.getId()) ? -1 : 0);
      if (flow > 0) {
        flows.add(Derivation.of(Features.named(link), flow, Unit.LITRE_PER_SECOND, "solved"));
      }
    }
    return flows;
  }

  private static double sum(List<Derivation> parts) {
    return parts.stream().mapToDouble(Derivation::si).sum();
  }
}
