package org.hydria.optimiser;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hydria.core.calculation.PriceTable;
import org.hydria.core.calculation.Product;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;
import org.hydria.model.Criteria;
import org.hydria.model.Design;
import org.hydria.model.Pipe;

/**
 * What the catalogues have that a design may use: priced, and not below its criteria's size and
 * class.
 */
final class Stock {
  private final Design design;
  private final List<Product> products;
  private final double[] classes;
  private final Map<Double, List<Product>> byClass = new HashMap<>();

  Stock(Brief brief, Design design) {
    this.design = design;
    Criteria criteria = design.getCriteria();
    products =
        brief.catalogues().stream()
            .flatMap(Product::all)
            .filter(product -> product.price(design) >= 0)
            .filter(
                product ->
                    criteria == null
                        || !(product.size().nominalSize() < criteria.getMinNominalSize())
                            && !(product.size().pressureClass() < criteria.getMinPressureClass()))
            .toList();
    classes =
        products.stream()
            .mapToDouble(product -> product.size().pressureClass())
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    if (products.stream().noneMatch(product -> product.size().bore() > 0)) {
      throw new UsageException(
          Message.of("The catalogue has no priced size that the criteria allow"));
    }
  }

  List<Product> all() {
    return products;
  }

  Product largest() {
    return Collections.max(products, Comparator.comparingDouble(product -> product.size().bore()));
  }

  /**
   * Each size in its lowest class that stands a pressure in Pa, in rising order of bore. One with
   * no class stands any.
   */
  List<Product> standing(double pressure) {
    double rating =
        DoubleStream.of(classes)
            .filter(each -> each >= pressure)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return byClass.computeIfAbsent(
        rating,
        key -> {
          Set<List<Object>> sizes = new HashSet<>();
          return products.stream()
              .filter(product -> !(product.size().pressureClass() < rating))
              .filter(
                  product ->
                      Double.isNaN(product.size().pressureClass() + product.size().nominalSize())
                          || sizes.add(List.of(product.catalogue(), product.size().nominalSize())))
              .sorted(
                  Comparator.comparingDouble((Product product) -> product.size().bore())
                      .thenComparingDouble(product -> product.price(design)))
              .toList();
        });
  }

  /** Whether laying a product changes a pipe's material. */
  static boolean isNewMaterial(Product product, Pipe pipe) {
    return pipe.getMaterial() == null
        ? (product.catalogue() instanceof PriceTable
                || product.catalogue() instanceof Brief.Supplied)
            && product.catalogue().properties().roughness() >= 0
        : !product.catalogue().material().equalsIgnoreCase(pipe.getMaterial());
  }
}
