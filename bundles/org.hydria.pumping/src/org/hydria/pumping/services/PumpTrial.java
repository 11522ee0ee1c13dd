package org.hydria.pumping.services;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Plot;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.Run;
import org.hydria.model.Pump;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.pumping.PumpDuty;

/**
 * A pump on offer, tried in a station or in place of a network pump.
 *
 * @param point at the largest flow
 * @param steps how the input power, the motor and the NPSH available were reached, in that order;
 *     none if it delivers nothing
 * @param faults what is wrong with it in any scenario
 */
record PumpTrial(
    PumpList.Offer offer,
    DutyPoint point,
    double npshMargin,
    List<Derivation> steps,
    List<Finding> faults,
    Supplier<List<Plot>> plots) {
  private static final double KILOWATT_HOUR = 3.6e6;

  /** A network pump has no design flow, so it suits only if it leaves none of these. */
  private static final Set<String> SHORT_OF_WATER =
      Set.of(
          "storage.aqueduct",
          "tank.empty",
          "tank.falling",
          "network.cut-off",
          "pressure.low",
          "pressure.profile-low",
          "fire.low");

  private static final DutyPoint STANDING =
      new DutyPoint(1, 1, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  static PumpTrial inStation(PumpList.Offer offer, Duty governing) {
    Analysis analysis = governing.loadCase().analysis();
    var breaches = new Breaches(analysis);
    Duty.inEach(ElementRef.of(governing.station()), analysis.cases())
        .forEach(
            duty ->
                StationCheck.judgePumps(
                    duty.with(offer.type()), breaches.of(duty.loadCase(), duty.station())));
    List<Finding> faults = breaches.findings();
    if (faults.isEmpty()) {
      faults =
          analysis.after(PumpInstaller.installing(offer, governing.station())).findings().stream()
              .filter(
                  isNewError(analysis)
                      .or(
                          finding ->
                              finding.code().equals("station.off-curve")
                                  && finding
                                      .about()
                                      .equals(Optional.of(ElementRef.of(governing.station())))))
              .toList();
    }
    Duty duty = governing.with(offer.type());
    double required =
        duty.points().stream().mapToDouble(DutyPoint::npshRequired).max().orElseThrow();
    return new PumpTrial(
        offer,
        duty.running(),
        duty.npshAvailable().si() - required,
        List.of(duty.inputPower(duty.running()), duty.motor(), duty.npshAvailable()),
        faults,
        () -> List.of(CurvePlot.of(duty)));
  }

  static PumpTrial inNetwork(PumpList.Offer offer, Pump pump, Analysis analysis) {
    Analysis installed = analysis.after(PumpInstaller.installing(offer, pump));
    Predicate<Finding> ofPump =
        finding ->
            finding.code().startsWith("pump.")
                && finding.about().equals(Optional.of(ElementRef.of(pump)));
    Optional<PumpDuty> duty =
        PumpDuty.governing(installed.cases()).stream()
            .filter(each -> each.pump().getId().equals(pump.getId()))
            .findFirst();
    // Against a full tank any pump stands at its shut-off head.
    List<Finding> faults =
        installed.findings().stream()
            .filter(
                finding ->
                    finding.severity() != Severity.INFO
                        && !(duty.isPresent() && finding.code().equals("pump.cannot-lift")))
            .filter(
                ofPump
                    .or(isNewError(analysis))
                    .or(finding -> SHORT_OF_WATER.contains(finding.code())))
            .toList();
    return duty.map(
            own ->
                new PumpTrial(
                    offer,
                    own.point(),
                    own.npshMargin(),
                    List.of(own.inputPower(), own.motor(), own.npshAvailable()),
                    faults,
                    () -> List.of(CurvePlot.of(own))))
        .orElse(
            new PumpTrial(
                offer,
                STANDING,
                Double.NaN,
                List.of(),
                faults.isEmpty()
                    ? List.of(
                        Finding.error(
                            "pump.no-delivery",
                            pump,
                            Message.of(
                                "{0} runs in no scenario, so no pump can be tried for it",
                                Features.named(pump))))
                    : faults,
                List::of));
  }

  /** In kWh for each m³. */
  double energy() {
    return steps.isEmpty() ? Double.NaN : steps.get(0).si() / point.flow() / KILOWATT_HOUR;
  }

  double motor() {
    return steps.isEmpty() ? Double.NaN : steps.get(1).si();
  }

  private static Predicate<Finding> isNewError(Analysis before) {
    Set<List<Object>> known =
        before.findings().stream()
            .filter(Finding::isError)
            .map(Run::subjectOf)
            .collect(Collectors.toSet());
    return finding -> finding.isError() && !known.contains(Run.subjectOf(finding));
  }
}
