package org.hydria.ui.properties;

import static org.hydria.model.HydriaPackage.Literals.BARREL__MATERIAL;
import static org.hydria.model.HydriaPackage.Literals.BARREL__NOMINAL_SIZE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.Contributions;
import org.hydria.core.calculation.Product;
import org.hydria.core.standards.Standards;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Values;
import org.hydria.model.Barrel;

/** What the catalogues offer for a pipe's material, size and class. */
final class CatalogueChoices {
  private CatalogueChoices() {}

  static boolean exist(EStructuralFeature feature) {
    return feature == BARREL__MATERIAL
        || feature == BARREL__NOMINAL_SIZE
        || feature == BARREL__PRESSURE_CLASS;
  }

  static List<String> of(Barrel barrel, EStructuralFeature feature) {
    Contributions contributions =
        Standards.of(Designs.of(barrel).orElseThrow()).over(Contributions.installed());
    if (feature == BARREL__MATERIAL) {
      return Product.materials(contributions);
    }
    Stretch stretch = Stretch.of(barrel);
    boolean ofSize = feature == BARREL__NOMINAL_SIZE;
    return Product.catalogue(contributions, stretch.material()).stream()
        .flatMap(Product::all)
        .map(Product::size)
        .filter(
            size ->
                ofSize
                    || Double.isNaN(stretch.nominalSize())
                    || size.nominalSize() == stretch.nominalSize())
        .map(size -> ofSize ? size.nominalSize() : size.pressureClass())
        .distinct()
        .sorted()
        .map(value -> Values.format(barrel, feature, value))
        .toList();
  }
}
