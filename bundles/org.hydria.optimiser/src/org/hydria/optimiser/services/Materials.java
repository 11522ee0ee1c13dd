package org.hydria.optimiser.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Plot;
import org.hydria.core.calculation.Product;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.model.Design;
import org.hydria.model.units.Unit;
import org.hydria.optimiser.Brief;
import org.hydria.optimiser.Optimiser;
import org.hydria.optimiser.Optimum;
import org.osgi.service.component.annotations.Component;

/** Compares the catalogues by price, and by the least cost of the design in each. */
@Component
public final class Materials implements Calculation {
  private static final Parameter CLASS =
      Parameter.number(
          "class",
          Unit.BAR,
          Message.of("Class"),
          Message.of(
              "The PN to plot. Each size is shown in its lowest class from there up. By default 16."));
  private static final double USUAL_CLASS = 16e5;

  /** Larger bores, in m, would squeeze the usual ones into a corner of the plot. */
  private static final double LARGEST_PLOTTED = 0.65;

  @Override
  public String id() {
    return "materials";
  }

  @Override
  public Message title() {
    return Message.of("Compare Materials");
  }

  @Override
  public Message summary() {
    return Message.of("Compares the catalogues' prices, and the design's least cost in each.");
  }

  @Override
  public Scope scope() {
    return Scope.NEEDS_NO_MODEL;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CLASS, Briefing.SINGLE, Briefing.BY_PIPE, Briefing.SECONDS);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<Catalogue> catalogues = analysis.contributions().all(Catalogue.class);
    Design design = analysis.design();
    Table prices =
        Table.of(
            "prices",
            "Prices",
            Column.text("material", "Material"),
            Column.number("pn_bar", "Class", Unit.BAR),
            Column.number("dn_mm", "DN", Unit.NONE, 0),
            Column.number("diameter_mm", "Bore", Unit.MILLIMETRE),
            Column.number("cost_per_m", "Price of a metre", Unit.NONE, 2),
            Column.number("cost_per_m_per_m2", "For each m² of bore", Unit.MONEY));
    catalogues.stream()
        .flatMap(Product::all)
        .filter(product -> product.price(design) >= 0)
        .sorted(
            Comparator.comparingDouble((Product product) -> product.size().pressureClass())
                .thenComparingDouble(product -> product.size().bore()))
        .forEach(
            product ->
                prices.add(
                    product.catalogue().material(),
                    product.size().pressureClass(),
                    product.size().nominalSize(),
                    product.size().bore(),
                    product.price(design),
                    perArea(product, design)));
    double rating = arguments.number(CLASS).orElse(USUAL_CLASS);
    return Outcome.of(List.of(optima(analysis, arguments, catalogues), prices), List.of())
        .plotting(
            List.of(
                plot("Price of a metre", catalogues, rating, product -> product.price(design)),
                plot(
                    "Price for each m² of bore",
                    catalogues,
                    rating,
                    product -> perArea(product, design))));
  }

  private static double perArea(Product product, Design design) {
    return product.price(design) / Fluid.area(product.size().bore());
  }

  private static Table optima(Analysis analysis, Arguments arguments, List<Catalogue> catalogues) {
    Table table =
        Table.of(
            "materials",
            "The design in each",
            Column.text("material", "Material"),
            OptimumTables.COST,
            Column.words("status", "Status"),
            Column.words("remark", "Remark"));
    Brief brief = Briefing.of(analysis, arguments, new ArrayList<>());
    for (Catalogue catalogue :
        analysis.design().getLinks().isEmpty() ? List.<Catalogue>of() : catalogues) {
      try {
        Optimum found =
            Optimiser.run(analysis, brief.with(catalogue, brief.seconds() / catalogues.size()));
        table.add(
            catalogue.material(),
            found.cost(),
            found.status(),
            found.findings().stream()
                .filter(finding -> finding.about().isPresent())
                .findFirst()
                .map(finding -> finding.message().toString())
                .orElse(""));
      } catch (UsageException e) {
        table.add(catalogue.material(), Double.NaN, "not tried", String.valueOf(e.getMessage()));
      }
    }
    return table;
  }

  private static Plot plot(
      String title, List<Catalogue> catalogues, double rating, ToDoubleFunction<Product> value) {
    List<Plot.Line> lines = new ArrayList<>();
    for (Catalogue catalogue : catalogues) {
      Set<Double> seen = new HashSet<>();
      List<Product> sizes =
          Product.all(catalogue)
              .filter(
                  product ->
                      product.size().pressureClass() >= rating
                          && product.size().bore() <= LARGEST_PLOTTED
                          && value.applyAsDouble(product) >= 0
                          && seen.add(product.size().nominalSize()))
              .toList();
      if (!sizes.isEmpty()) {
        lines.add(
            new Plot.Line(
                catalogue.material(),
                sizes.stream()
                    .mapToDouble(product -> Unit.MILLIMETRE.fromSi(product.size().bore()))
                    .toArray(),
                sizes.stream().mapToDouble(value).toArray()));
      }
    }
    return new Plot(
        Message.of(title),
        Message.of("Bore (mm)"),
        Message.of(
            "{0}, from PN {1}", Message.of(title), Quantity.given(rating, Unit.BAR).number()),
        lines,
        List.of());
  }
}
