package org.hydria.transients.services;

import static org.hydria.model.HydriaPackage.Literals.PUMP__INERTIA;
import static org.hydria.model.HydriaPackage.Literals.STATION__INERTIA;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Motion;
import org.hydria.model.Node;
import org.hydria.model.PressureVessel;
import org.hydria.model.Pump;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.sewage.Cases;
import org.hydria.surge.AirVessel;
import org.hydria.surge.Surge;
import org.hydria.transients.Verdict;
import org.hydria.transients.VesselSizing;
import org.osgi.service.component.annotations.Component;

/** Sizes air vessels by simulation, and sets them beside the rule of thumb's. */
@Component(service = {Calculation.class, QuickFix.class})
public final class SizeVessels implements Calculation, QuickFix {
  private static final Parameter AT =
      Parameter.elements(
          "at",
          Parameter.Kind.NODES,
          "At",
          "The stations, or the junctions after pumps, that are to have a vessel. By default every station, and every pump that has a stop time.");

  @Override
  public String id() {
    return "size-vessels";
  }

  @Override
  public Message title() {
    return Message.of("Size Air Vessels");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Finds the smallest vessel and air charge that keep a power cut within the limits.");
  }

  @Override
  public Scope scope() {
    return Scope.PROPOSES_EDIT;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(AT);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<Node> named = arguments.elements(AT, analysis.design(), Node.class);
    return size(named.isEmpty() ? seats(analysis) : named, analysis);
  }

  static List<Node> seats(Analysis analysis) {
    return Stream.concat(
            Designs.only(Station.class, analysis.design().getNodes()).stream(),
            Designs.only(Pump.class, analysis.design().getLinks()).stream()
                .filter(pump -> pump.getStopTime() != null)
                .map(Pump::getTo))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  static Outcome size(List<Node> seats, Analysis analysis) {
    Table table =
        Table.of(
            "sized-vessels",
            "Vessels by simulation",
            Cases.ID,
            litres("volume", "Volume"),
            litres("air", "Air when running"),
            TransientTables.metres("min_pressure", "Lowest pressure"),
            TransientTables.metres("max_pressure", "Highest pressure"),
            TransientTables.metres("bare_min_pressure", "Lowest with none"),
            litres("rule", "Rule of thumb"),
            TransientTables.metres("rule_min_pressure", "Lowest by the rule"),
            Column.words("rule_verdict", "The rule is"));
    List<Finding> findings = new ArrayList<>();
    List<Consumer<Design>> edits = new ArrayList<>();
    for (Node seat : seats) {
      analysis.progress().reached((double) seats.indexOf(seat) / seats.size());
      var sizing = new VesselSizing(seat, analysis);
      if (!(seat instanceof Station || seat instanceof Junction) || sizing.tripped().isEmpty()) {
        throw new UsageException(
            Message.of(
                "{0} is no station or junction that anything is pumped through",
                Features.named(seat)));
      }
      VesselSizing.Trial best = sizing.search();
      if (!best.holds()) {
        findings.add(
            Finding.error(
                "transient.no-vessel",
                seat,
                Message.of(
                    "{0}: no air vessel could be sized here. {1}",
                    Features.named(seat), best.findings().get(0).message())));
        continue;
      }
      addRow(table, seat, sizing, best, analysis, findings);
      edits.add(installing(seat, sizing.tripped(), best, analysis));
    }
    return edits.isEmpty() && !findings.isEmpty()
        ? Outcome.unsolved(findings)
        : Outcome.of(List.of(table), findings)
            .offering(design -> edits.forEach(edit -> edit.accept(design)));
  }

  /** The rule's vessel is tried half full of air, as its quick fix installs it. */
  private static void addRow(
      Table table,
      Node seat,
      VesselSizing sizing,
      VesselSizing.Trial best,
      Analysis analysis,
      List<Finding> findings) {
    List<Surge> screened = Surge.of(ElementRef.of(sizing.tripped().get(0)), analysis.cases());
    double rule =
        screened.stream().noneMatch(Surge::needsProtection)
            ? (screened.isEmpty() ? Double.NaN : 0)
            : screened.stream()
                .filter(Surge::takesVessel)
                .mapToDouble(surge -> new AirVessel(surge).volume().si())
                .max()
                .orElse(Double.NaN);
    VesselSizing.Trial bare = sizing.attempt(0, true);
    VesselSizing.Trial ruled = rule > 0 ? sizing.attempt(rule / 2, true) : bare;
    boolean drains = rule > 0 && ruled.largestAir() >= rule;
    String verdict =
        Double.isNaN(rule)
            ? ""
            : drains
                ? "unsafe: it drains"
                : ruled.holds()
                    ? "safe"
                    : rule == 0 ? "unsafe: it asks for none" : "unsafe: outside the limits";
    table.add(
        seat.getId(),
        best.volume(),
        best.air(),
        best.lowestPressure(),
        best.highestPressure(),
        bare.lowestPressure(),
        rule,
        Double.isNaN(rule) || drains ? Double.NaN : ruled.lowestPressure(),
        verdict);
    if (verdict.startsWith("unsafe")) {
      findings.add(unsafe(seat, rule, best, screened.get(0), sizing));
    }
  }

  private static Finding unsafe(
      Node seat, double rule, VesselSizing.Trial best, Surge screened, VesselSizing sizing) {
    return Finding.warning(
        "transient.rule-unsafe",
        seat,
        Message.of(
            rule == 0
                ? "{0}: the hand formulas are unsafe here. They ask for no vessel, and one of {2} is needed{3}{4}"
                : "{0}: the rule of thumb is unsafe here. It gives {1}, and {2} is needed{3}{4}",
            Features.named(seat),
            Quantity.of(rule, Unit.LITRE),
            Quantity.of(best.volume(), Unit.LITRE),
            Message.of(
                screened.unsurveyed().isEmpty()
                    ? ""
                    : ". The main has no profile, and is taken as straight"),
            Message.of(
                sizing
                        .tripped()
                        .get(0)
                        .eIsSet(seat instanceof Station ? STATION__INERTIA : PUMP__INERTIA)
                    ? ""
                    : ". The pumps have no inertia, and stop at once")));
  }

  /** It adds the trip as an event too, so that the checks go on confirming the vessel. */
  private static Consumer<Design> installing(
      Node seat, List<Element> tripped, VesselSizing.Trial best, Analysis analysis) {
    double rating =
        Surge.classFor(best.highestPressure() * Designs.fluid(analysis.design()).specificWeight());
    return Fix.on(
            seat,
            Message.of(""),
            own -> {
              Design design = Designs.of(own).orElseThrow();
              if (best.air() > 0) {
                List<PressureVessel> present = AirVessel.at(ElementRef.of(own), design);
                PressureVessel vessel = present.isEmpty() ? AirVessel.addAt(own) : present.get(0);
                vessel.setVolume(best.volume());
                vessel.setAirVolume(best.air());
                if (!Double.isNaN(rating) && !(Pipes.orNaN(vessel.getPressureClass()) >= rating)) {
                  vessel.setPressureClass(rating);
                }
              }
              var index = new ElementIndex(design);
              List<Element> pumps =
                  tripped.stream()
                      .flatMap(pump -> index.find(ElementRef.of(pump)).stream())
                      .map(Element.class::cast)
                      .toList();
              if (pumps.stream()
                  .anyMatch(
                      pump ->
                          design.getEvents().stream()
                              .flatMap(event -> event.getManoeuvres().stream())
                              .noneMatch(
                                  each ->
                                      each.getElement() == pump
                                          && each.getMotion() == Motion.TRIP
                                          && each.getTime() == 0))) {
                Elements.addAs(design, VesselSizing.powerCut(pumps), "trip-" + own.getId());
              }
            })
        .edit();
  }

  @Override
  public boolean mends(String code) {
    return Set.of(
            Verdict.LOW,
            Verdict.HIGH,
            Verdict.DRAINS,
            "surge.low",
            "surge.high",
            "surge.unconfirmed",
            "surge.vessel-small")
        .contains(code);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    Object about = analysis.base().find(finding, Object.class).orElse(finding);
    return seats(analysis).stream()
        .filter(
            seat ->
                seat == about
                    || about instanceof RisingMain main && main.getFrom() == seat
                    || about instanceof Pump pump && pump.getTo() == seat
                    || AirVessel.at(ElementRef.of(seat), analysis.design()).contains(about))
        .flatMap(
            seat -> {
              var sizing = new VesselSizing(seat, analysis);
              return Stream.of(sizing)
                  .filter(any -> !sizing.tripped().isEmpty())
                  .map(VesselSizing::search)
                  .filter(VesselSizing.Trial::holds)
                  .map(
                      best ->
                          new Fix(
                              best.air() == 0
                                  ? Message.of("Simulate the trip, which needs no vessel")
                                  : Message.of(
                                      "Fit the air vessel that the simulated trip needs: {0}",
                                      Quantity.of(best.volume(), Unit.LITRE)),
                              installing(seat, sizing.tripped(), best, analysis)));
            })
        .toList();
  }

  private static Column litres(String key, String title) {
    return Column.number(key + "_l", title, Unit.LITRE);
  }
}
