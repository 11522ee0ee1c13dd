package org.hydria.pumping;

import static org.hydria.model.HydriaPackage.Literals.PUMPING_RULES__ATMOSPHERE;
import static org.hydria.model.HydriaPackage.Literals.PUMPING_RULES__VAPOUR_PRESSURE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Extremes;
import org.hydria.hydraulics.PumpPoint;
import org.hydria.hydraulics.PumpType;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.model.Pump;
import org.hydria.model.PumpingRules;
import org.hydria.model.units.Unit;

/**
 * How a pump of the network runs in one load case: the counterpart of a station's {@link Duty}. A
 * pump's efficiency is that of pump and motor together, so the motor's is taken out of it here.
 */
public record PumpDuty(Pump pump, Run run, Extremes.PumpRange range) {
  /** The pumps that deliver at some moment of a case that is solved throughout. */
  public static List<PumpDuty> all(LoadCase loadCase) {
    if (loadCase.design().getLinks().stream().noneMatch(Pump.class::isInstance)) {
      return List.of();
    }
    return Run.of(loadCase).filter(Run::isComplete).stream()
        .flatMap(
            run ->
                Designs.only(Pump.class, run.design().getLinks()).stream()
                    .flatMap(pump -> of(pump, run).stream()))
        .toList();
  }

  /** For a pump of the run's own design; nothing if it never delivers. */
  public static Optional<PumpDuty> of(Pump pump, Run run) {
    return run.extremes().of(pump).map(range -> new PumpDuty(pump, run, range));
  }

  /** Each pump in the case that sizes its motor. */
  public static List<PumpDuty> governing(List<LoadCase> cases) {
    Map<String, PumpDuty> byId = new LinkedHashMap<>();
    cases.forEach(
        each ->
            all(each)
                .forEach(
                    duty ->
                        byId.merge(
                            duty.pump.getId(),
                            duty,
                            BinaryOperator.maxBy(
                                Comparator.comparingDouble(
                                    one -> one.range.mostPower().inputPower())))));
    return List.copyOf(byId.values());
  }

  public PumpingRules rules() {
    return Works.pumpingRules(run.design());
  }

  /** Nothing for a pump of constant power. */
  public Optional<PumpType> type() {
    return PumpType.lines(pump.getCurve())
        .map(head -> PumpType.of(head, Optional.empty(), Optional.empty()));
  }

  /** At its largest flow. */
  public DutyPoint point() {
    return pointOf(range.largestFlow());
  }

  public Derivation inputPower() {
    PumpPoint at = range.largestFlow();
    return Derivation.of(
        "Input power",
        at.inputPower(),
        Unit.KILOWATT,
        "ρ g Q H / η",
        Derivation.of("Flow Q", at.flow(), Unit.LITRE_PER_SECOND, momentOf(at)),
        Derivation.of("Head H", at.head(), Unit.METRE, "the heads at its ends"),
        Derivation.of(
            "Overall efficiency η",
            at.efficiency(),
            Unit.PERCENT,
            "its curve's, or else that under Energy"));
  }

  public Derivation shaftPower() {
    return Derivation.of(
        "Shaft power P",
        point().shaftPower(),
        Unit.KILOWATT,
        "input power × the motor's efficiency",
        inputPower(),
        Derivation.of(
            "Motor efficiency",
            motorEfficiency(range.largestFlow()),
            Unit.PERCENT,
            "the pumping rules', or the overall efficiency if that is higher"));
  }

  public Derivation motor() {
    return Motors.of(pointOf(range.mostPower()).shaftPower(), rules());
  }

  /** At the moment that leaves least to spare. */
  public Derivation npshAvailable() {
    PumpPoint at = range.leastNpsh();
    return Derivation.of(
        "NPSH available",
        (rules().getAtmosphere() - rules().getVapourPressure())
                / run.start().model().fluid().specificWeight()
            + at.suctionHead(),
        Unit.METRE,
        "(pa − pv)/ρg + z",
        Derivation.given("pa", rules(), PUMPING_RULES__ATMOSPHERE),
        Derivation.given("pv", rules(), PUMPING_RULES__VAPOUR_PRESSURE),
        Derivation.of("Suction head over the pump z", at.suctionHead(), Unit.METRE, momentOf(at)));
  }

  /** The least; NaN without a curve of the NPSH required. */
  public double npshMargin() {
    return npshAvailable().si() - range.leastNpsh().npshRequired();
  }

  /**
   * The head across the pump against its flow, at the moment of its largest flow: the network
   * solved with the pump replaced by that flow. It is NaN where nothing else gives one side a head,
   * since the demands then fix the flow.
   */
  public DoubleUnaryOperator system() {
    Optional<Solution> moment = run.solutionAt(range.largestFlow().time());
    return flow -> moment.map(solved -> headAcross(solved, flow)).orElse(Double.NaN);
  }

  private double headAcross(Solution moment, double flow) {
    int link = moment.model().linkAt(pump.getId());
    LinkSpec spec = moment.network().links().get(link);
    var simulation = new Simulation(moment.network().forcing(link, flow), Accuracy.STANDARD);
    return simulation.solve(run.loadCase().analysis().progress()).converged()
        ? simulation.head(spec.to()) - simulation.head(spec.from())
        : Double.NaN;
  }

  private DutyPoint pointOf(PumpPoint at) {
    double motor = motorEfficiency(at);
    return new DutyPoint(
        1,
        at.speed(),
        at.flow(),
        at.head(),
        at.efficiency() / motor,
        at.npshRequired(),
        at.inputPower() * motor);
  }

  private double motorEfficiency(PumpPoint at) {
    return Math.max(rules().getMotorEfficiency(), at.efficiency());
  }

  private Message momentOf(PumpPoint at) {
    return run.loadCase().isPeriod()
        ? Message.of("solved, at {0}", Clock.format(at.time()))
        : Message.of("solved");
  }
}
