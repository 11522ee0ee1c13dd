package org.hydria.transients;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.model.Element;
import org.hydria.model.Event;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Manoeuvre;
import org.hydria.model.Node;
import org.hydria.model.PressureVessel;
import org.hydria.model.Pump;
import org.hydria.model.Station;
import org.hydria.pumping.Duty;
import org.hydria.surge.AirVessel;
import org.hydria.transients.engine.Vessel;

/**
 * Finds the least air that keeps a power cut within the limits in every scenario. The largest
 * volume that it grows to, with the reserve of water, is then the smallest vessel.
 */
public final class VesselSizing {
  /** The search ends within this share of the least air. */
  private static final double CLOSE_ENOUGH = 1.005;

  private static final double LEAST_AIR = 0.001;
  private static final double MOST_AIR = 1000;

  /** A vessel with how the line fares. Its volume is zero if none is needed. */
  public record Trial(
      double air,
      double volume,
      double largestAir,
      double lowestPressure,
      double highestPressure,
      boolean holds,
      List<Finding> findings) {}

  private final Analysis analysis;
  private final Node seat;

  private final List<LoadCase> cases;

  /** At a station its own pumps trip. At a junction every pump of the network does. */
  public VesselSizing(Node seat, Analysis analysis) {
    this.seat = seat;
    this.analysis = analysis;

    LoadCase first =
        EventRun.caseOf(
            powerCut(
                seat instanceof Station
                    ? List.of(seat)
                    : Designs.only(Pump.class, analysis.design().getLinks())),
            analysis);
    cases =
        Stream.concat(Stream.of(first), analysis.cases().stream())
            .distinct()
            .filter(each -> !tripped(each).isEmpty())
            .toList();
  }

  /** An event in which some pumps or stations trip at once. It is no part of a design. */
  public static Event powerCut(List<? extends Element> pumps) {
    Event event = HydriaFactory.eINSTANCE.createEvent();
    event.setId("trip");
    for (Element pump : pumps) {
      Manoeuvre trip = HydriaFactory.eINSTANCE.createManoeuvre();
      trip.setElement(pump);
      event.getManoeuvres().add(trip);
    }
    return event;
  }

  /** What trips in the scenario of the largest flow; nothing if nothing is pumped. */
  public List<Element> tripped() {
    return cases.isEmpty() ? List.of() : tripped(cases.get(0));
  }

  private List<Element> tripped(LoadCase loadCase) {
    if (seat instanceof Station) {
      return Duty.of(ElementRef.of(seat), loadCase)
              .filter(duty -> !(duty.fastest().flow() > 0))
              .isPresent()
          ? List.of()
          : List.of(seat);
    }
    return Hydraulics.of(Hydraulics.steady(loadCase)).solution().stream()
        .flatMap(
            solved ->
                Designs.only(Pump.class, analysis.design().getLinks()).stream()
                    .filter(pump -> solved.flow(pump) > 0))
        .<Element>map(pump -> pump)
        .toList();
  }

  /** The last trial doesn't hold if no vessel is enough. */
  public Trial search() {
    Trial best = attempt(0, true);
    double failing = 0;
    for (double air = LEAST_AIR;
        !best.holds && Double.isFinite(best.lowestPressure) && air <= MOST_AIR;
        air *= 4) {
      failing = best.air;
      best = attempt(air, false);
    }
    while (best.holds && failing > 0 && best.air > CLOSE_ENOUGH * failing) {
      double middle = roundedUp(Math.sqrt(failing * best.air));
      if (middle >= best.air) {
        break;
      }
      Trial trial = attempt(middle, false);
      failing = trial.holds ? failing : middle;
      best = trial.holds ? trial : best;
    }
    return best;
  }

  /**
   * With so much air in a vessel that is as large as it needs to be. Unless it is thorough, it
   * stops at the first scenario that fails.
   */
  public Trial attempt(double air, boolean thorough) {
    double largest = 0;
    var pressures = new DoubleSummaryStatistics();
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < cases.size() && (thorough || findings.isEmpty()); i++) {
      PressureVessel shell =
          AirVessel.at(ElementRef.of(seat), analysis.design()).stream()
              .filter(each -> each != seat)
              .findFirst()
              .map(EcoreUtil::copy)
              .orElseGet(HydriaFactory.eINSTANCE::createPressureVessel);
      shell.setId("trial");
      shell.setAirVolume(air);
      shell.setVolume(Double.MAX_VALUE);
      shell.setPressureClass(null);
      EventRun run =
          new EventRun(
                  powerCut(tripped(cases.get(i))),
                  cases.get(i),
                  Map.of(seat.getId(), air == 0 ? List.of() : List.of(shell)))
              .run(List.of(), analysis.progress()::isCancelled);
      Verdict.of(run).stream().filter(Finding::isError).forEach(findings::add);
      if (!run.isSound()) {
        return new Trial(air, Double.NaN, Double.NaN, Double.NaN, Double.NaN, false, findings);
      }
      run.envelopes()
          .forEach(
              point ->
                  DoubleStream.of(point.lowestPressure(), point.highestPressure())
                      .forEach(pressures));
      largest =
          run.protection().contains(shell)
              ? Math.max(largest, ((Vessel) run.branchOf(shell)).mostAir())
              : largest;
    }
    return new Trial(
        air,
        roundedUp(
            largest / (1 - Works.surgeRules(analysis.design()).getVesselReserve()) * (1 + 1e-9)),
        largest,
        pressures.getMin(),
        pressures.getMax(),
        findings.isEmpty(),
        findings);
  }

  /** To three digits. */
  private static double roundedUp(double volume) {
    return BigDecimal.valueOf(volume).round(new MathContext(3, RoundingMode.UP)).doubleValue();
  }
}
