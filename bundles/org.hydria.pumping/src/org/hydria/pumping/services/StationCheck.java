package org.hydria.pumping.services;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.check.Severity;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.PumpType;
import org.hydria.model.Liquid;
import org.hydria.model.Manhole;
import org.hydria.model.ProfilePoint;
import org.hydria.model.PumpingRules;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.pumping.WetWell;
import org.hydria.sewage.Flows;
import org.osgi.service.component.annotations.Component;

/**
 * Each station has a flow, pumps that deliver it, a main that suits it, and a wet well that works.
 */
@Component
public final class StationCheck implements Check {
  /**
   * Pumps may give this many times the design flow before what lies downstream must allow for it.
   */
  private static final double OVERSHOOT = 1.1;

  private static final Unit FLOW = Unit.LITRE_PER_SECOND;
  private static final Map<String, String> RULES =
      Map.of(
          "station.",
              "The pumps must give the design flow against the lift, the main's losses and the station's, within their curve and with the NPSH margin to spare. One pump should stand by.",
          "main.",
              "A rising main's velocity must lie within the pumping rules' limits for its liquid. Its grade line must clear its profile and stay within its class.",
          "well.",
              "The active volume Q T / 4n keeps each pump within its starts. The active depth, the retention at the lowest mean inflow and the inlet velocity have limits in the pumping rules, and the inlet must be D (1 + 2.3 Fr) under water.");

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    judge(analysis, analysis.cases()).forEach(findings);
  }

  static List<Finding> judge(Analysis analysis, List<LoadCase> cases) {
    var breaches = new Breaches(analysis);
    for (Station station : Designs.only(Station.class, analysis.design().getNodes())) {
      ElementRef id = ElementRef.of(station);
      boolean idle = Duty.governing(id, cases).filter(duty -> duty.flow() == 0).isPresent();
      for (Duty duty : cases.stream().flatMap(each -> Duty.of(id, each).stream()).toList()) {
        Breaches.Subject subject = breaches.of(duty.loadCase(), station);
        if (duty.flow() == 0) {
          subject.say(
              idle ? Severity.ERROR : Severity.WARNING,
              "station.no-flow",
              0,
              "{0} has no flow to pump: its design flow is zero");
        } else {
          judgeDuty(duty, subject);
          judgePumps(duty, subject);
          judgeMain(duty, breaches.of(duty.loadCase(), duty.main()));
        }
      }
      WetWell.of(id, cases)
          .filter(well -> well.duty().fastest().flow() > 0)
          .ifPresent(well -> judgeWell(well, breaches));
    }
    return breaches.findings();
  }

  private static void judgeDuty(Duty duty, Breaches.Subject station) {
    double inflow = Flows.of(duty.loadCase()).arriving(duty.station()).design();
    // Water that comes in a few hours may be pumped on over the whole day.
    boolean evensOut =
        duty.feeders().stream().anyMatch(before -> Works.hasPumpingHours(before.station()))
            && duty.brought() > 0
            && !Breaches.exceeds(duty.brought(), duty.dailyMean());
    if (Breaches.exceeds(inflow, duty.flow()) && !evensOut) {
      station.say(
          Severity.ERROR,
          "station.overflows",
          inflow,
          "{0}: its design flow of {1} is below the {2} that drains to it",
          Quantity.given(duty.flow(), FLOW),
          Quantity.against(inflow, duty.flow(), FLOW));
    }
    if (duty.head() <= 0) {
      station.say(
          Severity.WARNING,
          "station.downhill",
          -duty.head(),
          "{0} needs no head: its main would carry the flow by gravity");
    } else if (Breaches.exceeds(duty.head(), duty.designPoint().head())) {
      station.say(
          Severity.ERROR,
          duty.designPoint().head() <= duty.system().lift().si()
              ? "station.cannot-lift"
              : "station.short",
          duty.head(),
          "{0}: the chosen head of {1} is below the {2} needed, of which {3} is lift",
          Quantity.given(duty.designPoint().head(), Unit.METRE),
          Quantity.against(duty.head(), duty.designPoint().head(), Unit.METRE),
          Quantity.of(duty.system().lift().si(), Unit.METRE));
    }
    if (duty.station().getStandbyPumps() == 0) {
      station.say(Severity.WARNING, "station.no-standby", 0, "{0} has no standby pump");
    }
    if (duty.npshAvailable().si() <= 0) {
      station.say(
          Severity.ERROR,
          "station.npsh",
          0,
          "{0}: its pumps stand too high above the water to draw it");
    }
  }

  /** What the curves say. It judges a pump on offer as well as one that is installed. */
  static void judgePumps(Duty duty, Breaches.Subject station) {
    if (duty.pumps().isEmpty()) {
      return;
    }
    PumpType type = duty.pumps().get();
    double most = duty.fastest().flow();
    if (most == 0) {
      station.say(
          Severity.ERROR,
          "station.cannot-lift",
          duty.system().head(0, 1),
          "{0}: its pumps can't reach the lift. They give {1} at most, and {2} is needed before anything flows",
          Quantity.of(type.curve().shutOffHead(), Unit.METRE),
          Quantity.of(duty.system().head(0, 1), Unit.METRE));
      return;
    } else if (Breaches.exceeds(duty.flow(), most)) {
      station.say(
          Severity.ERROR,
          "station.short",
          duty.flow() - most,
          "{0}: its pumps give {1}, below the design flow of {2}",
          Quantity.against(most, duty.flow(), FLOW),
          Quantity.of(duty.flow(), FLOW));
    }
    for (DutyPoint point :
        Stream.concat(duty.points().stream(), Stream.of(duty.running())).toList()) {
      if (!type.covers(point.flowOfOne(), point.speed())) {
        station.say(
            Severity.WARNING,
            "station.off-curve",
            point.flowOfOne(),
            "{0}: with {1} running, a pump gives {2}, which is outside its curve",
            point.running(),
            Quantity.of(point.flowOfOne(), FLOW));
      }
      station.atLeast(
          Severity.ERROR,
          "station.npsh",
          "NPSH margin",
          duty.npshAvailable().si() - point.npshRequired(),
          duty.rules().getNpshMargin(),
          Unit.METRE);
    }
  }

  private static void judgeMain(Duty duty, Breaches.Subject main) {
    DutyPoint point = duty.running();
    if (point.flow() == 0) {
      return;
    }
    for (Stretch stretch : Pipes.stretches(duty.main())) {
      double velocity = point.flow() / Fluid.area(stretch.diameter());
      main.atLeast(
          Severity.WARNING,
          "main.slow",
          "velocity",
          velocity,
          Duty.lowestVelocity(duty.station(), duty.rules()),
          Unit.METRE_PER_SECOND);
      main.atMost(
          Severity.WARNING,
          "main.fast",
          "velocity",
          velocity,
          Duty.highestVelocity(duty.station(), duty.rules()),
          Unit.METRE_PER_SECOND);
      double rated = stretch.pressureClass() / duty.system().loss().fluid().specificWeight();
      Pipes.chainages(stretch)
          .forEach(
              at ->
                  main.atMost(
                      Severity.ERROR,
                      "main.class",
                      "running pressure",
                      pressure(duty, at),
                      rated,
                      Unit.METRE));
    }
    judgeSummits(duty, point, main);
    double largest =
        Duty.governing(ElementRef.of(duty.station()), duty.loadCase().analysis().cases())
            .map(Duty::flow)
            .orElse(duty.flow());
    if (point.flow() > OVERSHOOT * largest
        && (duty.main().getTo() instanceof Station || duty.main().getTo() instanceof Manhole)) {
      main.say(
          Severity.WARNING,
          "main.overshoot",
          point.flow(),
          "{0} delivers {1}, but what lies downstream is designed for {2}. Enter the pumps' flow as the station's design flow",
          Quantity.of(point.flow(), FLOW),
          Quantity.of(largest, FLOW));
    }
  }

  private static double pressure(Duty duty, double chainage) {
    return duty.system().grade(chainage, duty.fastest().flow(), duty.fastest().head())
        - duty.system().level(chainage);
  }

  private static void judgeWell(WetWell well, Breaches breaches) {
    Station station = well.duty().station();
    PumpingRules rules = well.duty().rules();
    Breaches.Subject subject = breaches.of(well.duty().loadCase(), station);
    subject.atLeast(
        Severity.WARNING,
        "well.depth",
        "active depth",
        well.activeDepth().si(),
        rules.getMinActiveDepth(),
        Unit.METRE);
    subject.atMost(
        Severity.WARNING,
        "well.depth",
        "active depth",
        well.activeDepth().si(),
        rules.getMaxActiveDepth(),
        Unit.METRE);
    subject.atMost(
        Severity.ERROR,
        "well.starts",
        "starts an hour",
        well.starts().si(),
        rules.getStarts(),
        Unit.NONE);
    subject.atMost(
        Severity.WARNING,
        "well.inlet",
        "inlet velocity",
        well.inletVelocity().si(),
        rules.getMaxInletVelocity(),
        Unit.METRE_PER_SECOND);
    subject.atLeast(
        Severity.ERROR,
        "well.submergence",
        "submergence",
        well.submergence(),
        well.neededSubmergence().si(),
        Unit.METRE);
    if (station.getLiquid() != Liquid.WATER) {
      breaches
          .of(well.slackest().loadCase(), station)
          .atMost(
              Severity.WARNING,
              "well.retention",
              "retention",
              well.retention().si(),
              rules.getMaxRetention(),
              Unit.MINUTE);
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return RULES.entrySet().stream()
        .flatMap(rule -> RuleBook.when(code, rule.getKey(), rule.getValue()).stream())
        .findFirst();
  }

  private static void judgeSummits(Duty duty, DutyPoint point, Breaches.Subject main) {
    for (ProfilePoint summit : duty.main().getProfile()) {
      double pressure =
          duty.system()
                  .grade(
                      summit.getChainage(),
                      point.flow(),
                      Math.min(point.head(), duty.system().head(point.flow(), point.running())))
              - summit.getElevation();
      if (Breaches.exceeds(summit.getElevation(), summit.getElevation() + pressure)) {
        main.say(
            Severity.ERROR,
            "main.high-point",
            -pressure,
            "{0}: point {1} (chainage {2}) stands {3} above the grade line, so the pumps must lift to it",
            Pipes.nameOf(summit),
            Quantity.given(summit.getChainage(), Unit.METRE),
            Quantity.against(-pressure, 0, Unit.METRE));
      }
    }
  }
}
