package org.hydria.catalogue;

import static org.hydria.model.HydriaPackage.Literals.BARREL__PRICE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__WALL;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.Product;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.check.RuleBook;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.model.Design;
import org.hydria.model.Pipe;
import org.hydria.model.ProjectSize;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** A pipe that names a catalogue's material is sold in its size and class, and has that bore. */
@Component(service = {Check.class, QuickFix.class})
public final class CatalogueCheck implements Check, QuickFix {
  /** A wall may differ from the catalogue's by this share. */
  private static final double WALL_TOLERANCE = 0.1;

  private static final String BORE = "catalogue.bore";
  private static final String PRICE = "catalogue.price";
  private static final String WALL = "catalogue.wall";

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    analysis.judgeInputs(design -> judge(design, analysis.contributions()), findings);
  }

  private static Set<Finding> judge(Design design, Contributions contributions) {
    Set<Finding> findings = new LinkedHashSet<>();
    Map<String, Optional<Catalogue>> catalogues = new HashMap<>();
    for (Pipe pipe : Designs.only(Pipe.class, design.getLinks())) {
      for (Stretch stretch : Pipes.stretches(pipe)) {
        if (stretch.nominalSize() > 0 && stretch.pressureClass() > 0) {
          catalogues
              .computeIfAbsent(stretch.material(), name -> Product.catalogue(contributions, name))
              .flatMap(catalogue -> judge(stretch, catalogue))
              .ifPresent(findings::add);
        }
      }
    }
    return findings;
  }

  private static Optional<Finding> judge(Stretch stretch, Catalogue catalogue) {
    Optional<Product> product = Product.of(stretch, catalogue);
    if (product.isEmpty()) {
      return Optional.of(
          Finding.of(
              Severity.INFO,
              "catalogue.unlisted",
              stretch.pipe(),
              Message.of(
                  "{0}: the {1} catalogue has no {2}, so its bore is not checked",
                  Features.named(stretch.barrel()),
                  catalogue.material(),
                  new Catalogue.Size(
                          stretch.nominalSize(), stretch.pressureClass(), stretch.diameter())
                      .label())));
    }
    if (product.get().hasBore(stretch.diameter()) && contradicts(stretch, product.get())) {
      return Optional.of(
          Finding.warning(
              WALL,
              stretch.pipe(),
              Message.of(
                  "{0}: its wall of {1} is not the {2} of {3}",
                  Features.named(stretch.barrel()),
                  Quantity.given(stretch.given(BARREL__WALL), Unit.MILLIMETRE),
                  Quantity.given(catalogue.wall(product.get().size()), Unit.MILLIMETRE),
                  product.get().label())));
    }
    if (product.get().hasBore(stretch.diameter()) && isMispriced(stretch, product.get())) {
      return Optional.of(
          Finding.warning(
              PRICE,
              stretch.pipe(),
              Message.of(
                  "{0}: its own price of {1} is not the {2} that the price list gives for {3}",
                  Features.named(stretch.barrel()),
                  Quantity.given(stretch.given(BARREL__PRICE), Unit.NONE),
                  Quantity.given(
                      product.get().catalogue().price(product.get().size(), ProjectSize.SMALL),
                      Unit.NONE),
                  product.get().label())));
    }
    return product
        .filter(named -> contradicts(stretch, named))
        .map(
            named ->
                Finding.warning(
                    BORE,
                    stretch.pipe(),
                    Message.of(
                        "{0}: its bore of {1} is not the {2} of {3}",
                        Features.named(stretch.barrel()),
                        Quantity.given(stretch.diameter(), Unit.MILLIMETRE),
                        Quantity.given(named.size().bore(), Unit.MILLIMETRE),
                        named.label())));
  }

  private static boolean isMispriced(Stretch stretch, Product product) {
    return product.hasStandingPrice()
        && Math.abs(
                stretch.given(BARREL__PRICE)
                    - product.catalogue().price(product.size(), ProjectSize.SMALL))
            > 0;
  }

  private static boolean contradicts(Stretch stretch, Product product) {
    return !product.hasBore(stretch.diameter())
        || Math.abs(stretch.given(BARREL__WALL) / product.catalogue().wall(product.size()) - 1)
            > WALL_TOLERANCE;
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "catalogue.",
        "A bore must be within 1.5 % of the catalogue's for the pipe's material, DN and PN, and a wall within 10 %.");
  }

  @Override
  public boolean mends(String code) {
    return code.equals(BORE) || code.equals(WALL) || code.equals(PRICE);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    return analysis
        .base()
        .find(finding, Pipe.class)
        .filter(any -> finding.scenario() == null)
        .stream()
        .map(
            found ->
                Fix.on(
                    found,
                    Message.of(
                        finding.code().equals(PRICE)
                            ? "Take the price from the list"
                            : "Take the catalogue's bore and wall"),
                    pipe ->
                        Pipes.stretches(pipe)
                            .forEach(
                                stretch ->
                                    Product.of(stretch, analysis.contributions())
                                        .filter(
                                            product ->
                                                contradicts(stretch, product)
                                                    || isMispriced(stretch, product))
                                        .ifPresent(
                                            product -> product.layIn(stretch.barrel(), false)))))
        .toList();
  }
}
