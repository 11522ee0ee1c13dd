package org.hydria.pumping.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.CurvePoint;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.sewage.Soundness;
import org.osgi.service.component.annotations.Component;

/**
 * Ranks the pumps of a user's catalogue for one station, by the energy that a cubic metre takes.
 */
@Component
public final class PumpRanking implements Calculation {
  private static final Parameter STATION =
      Parameter.elements(
          "station", Parameter.Kind.NODES, "Station", "Its id. It is needed if there are several.");
  private static final Parameter CATALOGUE =
      Parameter.elements(
          "catalogue",
          Parameter.Kind.FILE,
          "Pump catalogue",
          "A CSV with a row for each point: model, flow_lps or flow_m3h, head_m, and if known efficiency_percent, npsh_m and price.");
  private static final Parameter MODEL =
      Parameter.text(
          "model",
          Message.of("Pump to install"),
          Message.of(
              "The model to plot and to give to the station. By default the first that suits."));
  private static final double KILOWATT_HOUR = 3.6e6;

  /** A pump on offer at the station's largest flow, with what is wrong with it in any scenario. */
  private record Trial(PumpList.Offer offer, Duty duty, List<Finding> faults) {
    /** In kWh for each m³. */
    double energy() {
      return duty.inputPower(duty.running()).si() / duty.running().flow() / KILOWATT_HOUR;
    }
  }

  @Override
  public String id() {
    return "pumps";
  }

  @Override
  public Message title() {
    return Message.of("Choose a Pump");
  }

  @Override
  public Message summary() {
    return Message.of("Ranks the pumps of your own catalogue for a station.");
  }

  @Override
  public Scope scope() {
    return Scope.PROPOSES_EDIT;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(STATION, CATALOGUE, MODEL);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<Station> stations =
        arguments.text(STATION).isPresent()
            ? arguments.elements(STATION, analysis.design(), Station.class)
            : Designs.only(Station.class, analysis.design().getNodes());
    if (stations.size() != 1 || arguments.text(CATALOGUE).isEmpty()) {
      throw new UsageException(Message.of("Name one station, and a pump catalogue"));
    }
    ElementRef id = ElementRef.of(stations.get(0));
    List<Finding> findings = new ArrayList<>();
    List<PumpList.Offer> offers =
        arguments.file(CATALOGUE, path -> PumpList.read(path, findings)).orElseThrow();
    Optional<Duty> governing = Duty.governing(id, analysis.cases());
    if (governing.isEmpty()) {
      return Outcome.unsolved(Soundness.obstacles(analysis.cases()));
    }
    List<Trial> trials =
        offers.stream()
            .map(offer -> trial(offer, governing.get()))
            .sorted(
                Comparator.comparing((Trial trial) -> !trial.faults().isEmpty())
                    .thenComparing(trial -> trial.offer().efficiency().isEmpty())
                    .thenComparingDouble(Trial::energy))
            .toList();
    Optional<String> wanted = arguments.text(MODEL);
    Optional<Trial> chosen =
        trials.stream()
            .filter(
                trial -> wanted.map(trial.offer().model()::equals).orElse(trial.faults().isEmpty()))
            .findFirst();
    if (chosen.isEmpty() && wanted.isPresent()) {
      throw new UsageException(Message.of("The catalogue has no model “{0}”", wanted.get()));
    } else if (chosen.isEmpty()) {
      findings.add(
          Finding.error(
              "station.no-pump",
              stations.get(0),
              Message.of(
                  "{0}: no pump of the catalogue suits it", Features.named(stations.get(0)))));
    }
    chosen.ifPresent(trial -> findings.addAll(trial.faults()));
    Outcome outcome = tabulate(trials, findings);
    return chosen
        .map(
            trial ->
                outcome
                    .plotting(List.of(CurvePlot.of(trial.duty())))
                    .offering(installing(trial.offer(), stations.get(0))))
        .orElse(outcome);
  }

  private static Trial trial(PumpList.Offer offer, Duty governing) {
    Analysis analysis = governing.loadCase().analysis();
    var breaches = new Breaches(analysis);
    Duty.inEach(ElementRef.of(governing.station()), analysis.cases())
        .forEach(
            duty ->
                StationCheck.judgePumps(
                    duty.with(offer.type()), breaches.of(duty.loadCase(), duty.station())));
    List<Finding> faults = breaches.findings();
    return new Trial(
        offer,
        governing.with(offer.type()),
        faults.isEmpty() ? newErrors(offer, governing) : faults);
  }

  /**
   * The errors that installing a pump would bring on the station and its main, such as a surge
   * above the class.
   */
  private static List<Finding> newErrors(PumpList.Offer offer, Duty duty) {
    Set<ElementRef> parts = Set.of(ElementRef.of(duty.station()), ElementRef.of(duty.main()));
    Predicate<Finding> own =
        finding -> finding.isError() && finding.about().filter(parts::contains).isPresent();
    Analysis analysis = duty.loadCase().analysis();
    Set<String> known =
        analysis.findings().stream().filter(own).map(Finding::code).collect(Collectors.toSet());
    return analysis.after(installing(offer, duty.station())).findings().stream()
        .filter(own)
        .filter(finding -> !known.contains(finding.code()))
        .toList();
  }

  private static Consumer<Design> installing(PumpList.Offer offer, Station station) {
    return QuickFix.Fix.on(station, Message.of("Install"), own -> install(offer, own)).edit();
  }

  private static Table table(List<Trial> trials) {
    Table table =
        Table.of(
            "ranking",
            "Pumps on offer",
            Column.text("model", "Model"),
            Column.words("suits", "Suits"),
            StationTables.FLOW,
            StationTables.HEAD,
            StationTables.EFFICIENCY,
            Column.number("energy_kwh_per_m3", "Energy (kWh/m³)", Unit.NONE),
            StationTables.MOTOR,
            StationTables.NPSH,
            Column.number("price", "Price", Unit.NONE, 0),
            Column.words("remark", "Remark"));
    for (Trial trial : trials) {
      DutyPoint point = trial.duty().running();
      String remark =
          trial.faults().stream()
              .map(fault -> fault.message().toString())
              .findFirst()
              .orElse(
                  trial.offer().efficiency().isEmpty()
                      ? "It has no efficiency curve, so the station's efficiency is taken"
                      : "");
      double npsh =
          trial.duty().points().stream().mapToDouble(DutyPoint::npshRequired).max().orElseThrow();
      table.add(
          trial.offer().model(),
          trial.faults().isEmpty() ? "yes" : "no",
          point.flow(),
          point.head(),
          point.efficiency(),
          trial.energy(),
          trial.duty().motor().si(),
          trial.duty().npshAvailable().si() - npsh,
          trial.offer().price(),
          remark);
    }
    return table;
  }

  private static void install(PumpList.Offer offer, Station station) {
    Design design = Designs.of(station).orElseThrow();
    station.setCurve(curve(design, offer.model(), CurveKind.PUMP, offer.head()));
    station.setEfficiencyCurve(
        curve(design, offer.model() + " efficiency", CurveKind.EFFICIENCY, offer.efficiency()));
    station.setNpshCurve(curve(design, offer.model() + " NPSH", CurveKind.NPSH, offer.npsh()));
  }

  /** A curve that the design has already is shared. */
  private static @Nullable Curve curve(
      Design design, String id, CurveKind kind, SortedMap<Double, Double> points) {
    if (points.isEmpty()) {
      return null;
    }
    Curve curve = HydriaFactory.eINSTANCE.createCurve();
    curve.setId(Values.printable(id));
    curve.setKind(kind);
    points.forEach(
        (x, y) -> {
          CurvePoint point = HydriaFactory.eINSTANCE.createCurvePoint();
          point.setX(x);
          point.setY(y);
          curve.getPoints().add(point);
        });
    return design.getCurves().stream()
        .filter(known -> EcoreUtil.equals(known, curve))
        .findFirst()
        .orElseGet(() -> Elements.addAs(design, curve, curve.getId()));
  }

  private static Outcome tabulate(List<Trial> trials, List<Finding> findings) {
    return Outcome.of(List.of(table(trials)), findings)
        .explainedBy(
            model ->
                trials.stream()
                    .filter(trial -> trial.offer().model().equals(model))
                    .flatMap(
                        trial ->
                            Stream.of(
                                trial.duty().inputPower(trial.duty().running()),
                                trial.duty().motor(),
                                trial.duty().npshAvailable()))
                    .toList());
  }
}
