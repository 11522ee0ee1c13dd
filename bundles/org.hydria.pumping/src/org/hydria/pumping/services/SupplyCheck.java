package org.hydria.pumping.services;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.PumpType;
import org.hydria.model.Liquid;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.osgi.service.component.annotations.Component;

/** A water station gets what it is to deliver, and keeps its limits however low its tank is. */
@Component
public final class SupplyCheck implements Check {
  private static final Unit FLOW = Unit.LITRE_PER_SECOND;

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    judge(analysis, analysis.cases()).forEach(findings);
  }

  static List<Finding> judge(Analysis analysis, List<LoadCase> cases) {
    var breaches = new Breaches(analysis);
    for (Duty duty : cases.stream().flatMap(each -> Duty.all(each).stream()).toList()) {
      if (duty.station().getLiquid() == Liquid.WATER) {
        judgeFeed(duty, breaches.of(duty.loadCase(), duty.station()));
      }
      duty.runOut().ifPresent(runOut -> judgeRunOut(duty, runOut, breaches));
    }
    return breaches.findings();
  }

  private static void judgeFeed(Duty duty, Breaches.Subject station) {
    double wanted = duty.dailyMean() * duty.flow() / duty.running().flow();
    double brought = duty.brought();
    if (!duty.isSwitched() && Breaches.exceeds(wanted, brought)) {
      station.say(
          Severity.ERROR,
          "station.starved",
          wanted - brought,
          "{0} is to deliver {1} over the day, but the stations that feed it bring {2}",
          Quantity.against(wanted, brought, FLOW),
          Quantity.of(brought, FLOW));
    }
    duty.feeders().stream()
        .filter(
            before ->
                duty.isSwitched() || !hoursOf(before.station()).equals(hoursOf(duty.station())))
        .forEach(
            before ->
                station.say(
                    Severity.WARNING,
                    "station.hours",
                    0,
                    "{0} doesn't pump in the same hours as {1}, which feeds it. The storage between them went unchecked",
                    Features.named(before.station())));
  }

  private static List<Double> hoursOf(Station station) {
    return Works.hasPumpingHours(station)
        ? List.of(
            station.getPumpingHours(), Objects.requireNonNullElse(station.getPumpingStart(), 0.0))
        : List.of();
  }

  /**
   * Names only the limits that the duty point at the top level keeps, since the station's own check
   * has the others.
   */
  private static void judgeRunOut(Duty duty, Duty.RunOut runOut, Breaches breaches) {
    DutyPoint point = runOut.point();
    BiConsumer<Finding, Double> say =
        (finding, excess) ->
            breaches.add(duty.loadCase(), runOut.run().timed(finding, runOut.time()), excess);
    PumpType type = duty.pumps().orElseThrow();
    double least = duty.rules().getNpshMargin();
    ToDoubleFunction<DutyPoint> margin = at -> duty.npshAvailable().si() - at.npshRequired();
    if (Breaches.exceeds(least, margin.applyAsDouble(point))
        && duty.points().stream()
            .noneMatch(at -> Breaches.exceeds(least, margin.applyAsDouble(at)))) {
      say.accept(
          Finding.error(
              "station.npsh",
              duty.station(),
              Message.of(
                  "{0}: {1} {2} is below the lowest allowed, {3}",
                  Features.named(duty.station()),
                  Message.of("NPSH margin"),
                  Quantity.against(margin.applyAsDouble(point), least, Unit.METRE),
                  Quantity.given(least, Unit.METRE))),
          point.flow());
    }
    if (!type.covers(point.flowOfOne(), 1)
        && duty.points().stream().allMatch(at -> type.covers(at.flowOfOne(), 1))) {
      say.accept(
          Finding.warning(
              "station.off-curve",
              duty.station(),
              Message.of(
                  "{0}: with {1} running, a pump gives {2}, which is outside its curve",
                  Features.named(duty.station()),
                  point.running(),
                  Quantity.of(point.flowOfOne(), FLOW))),
          point.flow());
    }
    double highest = Duty.highestVelocity(duty.station(), duty.rules());
    if (Breaches.exceeds(duty.velocity(point.flow()), highest)
        && !Breaches.exceeds(duty.velocity(duty.running().flow()), highest)) {
      say.accept(
          Finding.warning(
              "main.fast",
              duty.main(),
              Message.of(
                  "{0}: velocity {1} is above the highest allowed, {2}",
                  Features.named(duty.main()),
                  Quantity.against(duty.velocity(point.flow()), highest, Unit.METRE_PER_SECOND),
                  Quantity.given(highest, Unit.METRE_PER_SECOND))),
          point.flow());
    }
  }
}
