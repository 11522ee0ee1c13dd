package org.hydria.pumping.services;

import static org.hydria.model.HydriaPackage.Literals.PUMPING_RULES__FIRST_VELOCITY;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Product;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Works;
import org.hydria.model.Link;
import org.hydria.model.PumpingRules;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.sewage.Cases;
import org.hydria.sewage.Flows;
import org.hydria.sewage.Soundness;
import org.osgi.service.component.annotations.Component;

/**
 * Picks each rising main from a catalogue, starting from the bore that gives the velocity to size
 * for.
 */
@Component(service = {Calculation.class, QuickFix.class})
public final class MainSizing implements Calculation, QuickFix {
  private static final Parameter MAINS =
      Parameter.elements(
          "main", Parameter.Kind.LINKS, "Rising mains", "Their ids. By default all.");
  private static final Parameter MATERIAL =
      Parameter.elements(
          "material",
          Parameter.Kind.MATERIAL,
          "Material",
          "The catalogue. By default each main's own, or else HDPE.");
  private static final Parameter CLASS =
      Parameter.number(
          "class",
          Unit.BAR,
          Message.of("Class"),
          Message.of("The lowest PN. By default each main's own, or else 10."));
  private static final double USUAL_CLASS = 10e5;

  /** What is picked for a main, and the least and the largest of its flows. */
  private record Pick(
      RisingMain main, Derivation firstBore, Optional<Product> product, double least, double most) {
    void layIn(RisingMain own) {
      product.ifPresent(
          chosen ->
              chosen.layIn(
                  own,
                  own.getMaterial() != null
                      && !chosen.catalogue().material().equalsIgnoreCase(own.getMaterial())));
      own.getSections().clear();
    }

    Fix fix() {
      return Fix.on(main, Message.of("Lay it in {0}", product.orElseThrow().label()), this::layIn);
    }
  }

  @Override
  public String id() {
    return "mains";
  }

  @Override
  public Message title() {
    return Message.of("Size Rising Mains");
  }

  @Override
  public Message summary() {
    return Message.of("Picks each rising main from a catalogue, by its velocity.");
  }

  @Override
  public Scope scope() {
    return Scope.PROPOSES_EDIT;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MAINS, MATERIAL.offering(Product.materials(Contributions.installed())), CLASS);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<RisingMain> named = arguments.elements(MAINS, analysis.design(), RisingMain.class);
    Table table =
        Table.of(
            "mains",
            "Rising mains",
            Cases.ID,
            StationTables.FLOW,
            Column.number("first_bore_mm", "First bore", Unit.MILLIMETRE),
            Column.text("size", "Size"),
            Column.number("diameter_mm", "Bore", Unit.MILLIMETRE),
            Column.number("velocity_mps", "Velocity", Unit.METRE_PER_SECOND),
            Column.number("lowest_velocity_mps", "Lowest velocity", Unit.METRE_PER_SECOND),
            Column.number("present_diameter_mm", "Present bore", Unit.MILLIMETRE));
    Map<String, Pick> picks = new LinkedHashMap<>();
    List<Finding> left = new ArrayList<>();
    for (RisingMain main :
        named.isEmpty() ? Designs.only(RisingMain.class, analysis.design().getLinks()) : named) {
      Optional<Pick> found = pick(main, analysis, arguments);
      if (found.flatMap(Pick::product).isEmpty()) {
        left.add(
            Finding.warning(
                "size.none",
                main,
                Message.of(
                    found.isEmpty()
                        ? "{0} has no known flow to be sized for"
                        : "{0}: the catalogue has no size in that class that carries its flow",
                    Features.named(main))));
        continue;
      }
      Pick pick = found.orElseThrow();
      double bore = pick.product().orElseThrow().size().bore();
      table.add(
          main.getId(),
          pick.most(),
          pick.firstBore().si(),
          pick.product().orElseThrow().label(),
          bore,
          pick.most() / Fluid.area(bore),
          pick.least() / Fluid.area(bore),
          Pipes.orNaN(main.getDiameter()));
      picks.put(main.getId(), pick);
    }
    if (picks.isEmpty() && !left.isEmpty()) {
      return Outcome.unsolved(
          Stream.concat(Soundness.obstacles(analysis.cases()).stream(), left.stream()).toList());
    }
    return Outcome.of(List.of(table), left)
        .explainedBy(
            id -> Optional.ofNullable(picks.get(id)).map(Pick::firstBore).stream().toList())
        .offering(design -> picks.values().forEach(pick -> pick.fix().edit().accept(design)));
  }

  /** The first bore is rounded up, and then taken down while the least flow would be too slow. */
  private static Optional<Pick> pick(RisingMain main, Analysis analysis, Arguments arguments) {
    DoubleSummaryStatistics flows =
        analysis.cases().stream()
            .mapToDouble(
                each ->
                    Flows.of(each)
                        .in(each.find(ElementRef.of(main), Link.class).orElseThrow())
                        .design())
            .filter(flow -> flow != 0)
            .summaryStatistics();
    if (!(flows.getMax() > 0) || !(main.getFrom() instanceof Station station)) {
      return Optional.empty();
    }
    PumpingRules rules = Works.pumpingRules(analysis.design());
    Derivation first =
        Derivation.of(
            "First bore",
            Math.sqrt(flows.getMax() / rules.getFirstVelocity() / Fluid.area(1)),
            Unit.MILLIMETRE,
            "√(4 Q / π V)",
            Derivation.of(
                "Flow Q", flows.getMax(), Unit.LITRE_PER_SECOND, "the largest of the scenarios"),
            Derivation.given("V", rules, PUMPING_RULES__FIRST_VELOCITY));
    String own =
        Product.catalogue(analysis.contributions(), Stretch.of(main).material())
            .map(Catalogue::material)
            .orElse("HDPE");
    double rating =
        arguments
            .number(CLASS)
            .orElse(Objects.requireNonNullElse(main.getPressureClass(), USUAL_CLASS));
    Map<Double, Product> bySize = new LinkedHashMap<>();
    Product.all(
            Product.requireCatalogue(
                analysis.contributions(), arguments.text(MATERIAL).orElse(own)))
        .filter(
            each ->
                each.size().pressureClass() >= rating
                    && flows.getMax() / Fluid.area(each.size().bore())
                        <= Duty.highestVelocity(station, rules))
        .forEach(each -> bySize.putIfAbsent(each.size().nominalSize(), each));
    Optional<Product> chosen = Optional.empty();
    for (Product each : bySize.values()) {
      boolean slow =
          flows.getMin() / Fluid.area(each.size().bore()) < Duty.lowestVelocity(station, rules);
      if (chosen.isEmpty() || !slow && chosen.get().size().bore() < first.si()) {
        chosen = Optional.of(each);
      }
    }
    return Optional.of(new Pick(main, first, chosen, flows.getMin(), flows.getMax()));
  }

  @Override
  public boolean mends(String code) {
    return Set.of("main.slow", "main.fast", "data.missing").contains(code);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    return analysis
        .base()
        .find(finding, RisingMain.class)
        .filter(main -> main.getDiameter() == null || finding.code().startsWith("main."))
        .flatMap(main -> pick(main, analysis, Arguments.NONE))
        .filter(
            pick ->
                pick.product()
                    .filter(
                        product -> product.size().bore() != Pipes.orNaN(pick.main().getDiameter()))
                    .isPresent())
        .map(Pick::fix)
        .stream()
        .toList();
  }
}
