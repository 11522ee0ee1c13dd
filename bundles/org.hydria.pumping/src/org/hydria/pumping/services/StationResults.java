package org.hydria.pumping.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.results.LongSection;
import org.hydria.core.results.Measure;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.ResultSheet;
import org.hydria.core.results.Results;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.pumping.WetWell;
import org.hydria.sewage.Flows;
import org.osgi.service.component.annotations.Component;

/**
 * Gives the stations' results to the map, explains them, and draws rising mains in long sections.
 */
@Component
public final class StationResults implements ResultProvider, Explainer, LongSection.Tracer {
  private static final Measure HEAD =
      new Measure(ElementRef.NODE, Message.of("Pump head"), Unit.METRE, false, true);
  private static final Measure POWER =
      new Measure(ElementRef.NODE, Message.of("Shaft power"), Unit.KILOWATT, false, true);

  @Override
  public Optional<Results> atStart(LoadCase loadCase) {
    var values = new ResultSheet();
    for (Duty duty : Duty.all(loadCase)) {
      DutyPoint point = duty.running();
      values.put(Flows.DESIGN_FLOW, duty.station(), duty.flow());
      values.put(HEAD, duty.station(), point.head());
      values.put(POWER, duty.station(), point.shaftPower());
      values.put(Solution.VELOCITY, duty.main(), duty.velocity(point.flow()));
      values.put(Solution.FLOW, duty.main(), point.flow());
      values.put(Solution.HEAD_LOSS, duty.main(), duty.system().loss().at(point.flow()));
    }
    return values.results();
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    return Duty.of(ElementRef.of(part), loadCase)
        .map(duty -> part instanceof Station ? ofStation(duty) : ofMain(duty))
        .orElse(List.of());
  }

  private static List<Derivation> ofMain(Duty duty) {
    Derivation flow =
        Derivation.of(
            "Flow Q",
            duty.running().flow(),
            Unit.LITRE_PER_SECOND,
            duty.pumps().isPresent() ? "the pumps' duty point" : "the design flow");
    return List.of(
        Derivation.of(
            "Velocity",
            duty.velocity(flow.si()),
            Unit.METRE_PER_SECOND,
            "4 Q / π D²",
            flow,
            Derivation.given(
                "Bore D",
                Solution.narrowestBore(duty.main()),
                Unit.MILLIMETRE,
                Features.named(duty.main()))),
        duty.system().loss().explain("Head loss", duty.system().loss().at(flow.si()), flow));
  }

  private static List<Derivation> ofStation(Duty duty) {
    List<Derivation> steps =
        new ArrayList<>(
            List.of(
                duty.system()
                    .explain(
                        Derivation.of(
                            "Flow Q", duty.flow(), Unit.LITRE_PER_SECOND, "the design flow"),
                        duty.station().getDutyPumps())));
    if (duty.pumps().isPresent()) {
      Stream.concat(duty.points().stream(), Stream.of(duty.running()))
          .distinct()
          .forEach(point -> steps.add(ofPoint(point)));
      steps.add(duty.npshAvailable());
    }
    steps.add(duty.inputPower(duty.running()));
    WetWell.of(ElementRef.of(duty.station()), duty.loadCase().analysis().cases())
        .filter(well -> well.duty().fastest().flow() > 0)
        .ifPresent(
            well -> {
              steps.add(well.duty().motor());
              steps.add(
                  Derivation.note(
                      "Wet well",
                      Message.of("sized for scenario {0}", well.duty().loadCase().id()),
                      Stream.of(
                              well.neededVolume(),
                              well.activeVolume(),
                              well.activeDepth(),
                              well.starts(),
                              well.retention(),
                              well.neededSubmergence())
                          .filter(step -> Double.isFinite(step.si()))
                          .distinct()
                          .toList()));
            });
    return steps;
  }

  private static Derivation ofPoint(DutyPoint point) {
    return Derivation.of(
        Message.of("Flow with {0} running", point.running()),
        point.flow(),
        Unit.LITRE_PER_SECOND,
        "where the pumps' curve meets the system's",
        Stream.of(
                Derivation.of("Head", point.head(), Unit.METRE, "s² H(Q / s) of one pump"),
                Derivation.of("Speed s", point.speed(), Unit.PERCENT, "of the curve's"),
                Derivation.of(
                    "NPSH required", point.npshRequired(), Unit.METRE, "s² × its curve at Q / s"))
            .filter(step -> Double.isFinite(step.si()))
            .toList());
  }

  @Override
  public Optional<LongSection> along(ElementRef link, Analysis analysis, List<LoadCase> cases) {
    return Duty.of(link, analysis.base())
        .map(
            base -> {
              List<Stretch> stretches = Pipes.stretches(base.main());
              double[] chainage = stretches.stream().flatMapToDouble(Pipes::chainages).toArray();
              double weight = base.system().loss().fluid().specificWeight();
              List<LongSection.Line> lines =
                  new ArrayList<>(
                      List.of(
                          new LongSection.Line(
                              LongSection.Kind.GROUND,
                              base.main().getProfile().isEmpty()
                                  ? "Straight line (no profile)"
                                  : "Ground",
                              chainage,
                              DoubleStream.of(chainage).map(base.system()::level).toArray()),
                          new LongSection.Line(
                              LongSection.Kind.CLASS_LIMIT,
                              "Class limit",
                              chainage,
                              stretches.stream()
                                  .flatMapToDouble(
                                      each ->
                                          Pipes.chainages(each)
                                              .map(
                                                  at ->
                                                      base.system().level(at)
                                                          + each.pressureClass() / weight))
                                  .toArray())));
              for (Duty duty :
                  cases.stream().flatMap(each -> Duty.of(link, each).stream()).toList()) {
                DutyPoint point = duty.running();
                lines.add(
                    new LongSection.Line(
                        LongSection.Kind.GRADE,
                        duty.loadCase().id(),
                        chainage,
                        DoubleStream.of(chainage)
                            .map(at -> duty.system().grade(at, point.flow(), point.head()))
                            .toArray()));
              }
              return new LongSection(lines, List.of(), List.of());
            });
  }
}
