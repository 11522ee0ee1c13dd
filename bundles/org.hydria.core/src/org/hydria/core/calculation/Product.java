package org.hydria.core.calculation;

import static org.hydria.model.HydriaPackage.Literals.BARREL__MATERIAL;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MODULUS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__NOMINAL_SIZE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__POISSON;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRICE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__ROUGHNESS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__WALL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.Contributions;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Stretch;
import org.hydria.model.Barrel;
import org.hydria.model.Design;
import org.hydria.model.Pipe;
import org.hydria.model.Section;

/** One size of one catalogue: a pipe that can be ordered. */
public record Product(Catalogue catalogue, Catalogue.Size size) {
  private static final Set<EStructuralFeature> KEYS =
      Set.of(BARREL__MATERIAL, BARREL__NOMINAL_SIZE, BARREL__PRESSURE_CLASS);

  /** The catalogue of a material, whatever the case of its name. */
  public static Optional<Catalogue> catalogue(Contributions contributions, String material) {
    return contributions.all(Catalogue.class).stream()
        .filter(each -> each.material().equalsIgnoreCase(material.strip()))
        .findFirst();
  }

  /**
   * The catalogue that a user has asked for.
   *
   * @throws UsageException if there is none
   */
  public static Catalogue requireCatalogue(Contributions contributions, String material) {
    return catalogue(contributions, material)
        .orElseThrow(
            () ->
                new UsageException(
                    Message.of(
                        "There is no catalogue “{0}”. There are: {1}",
                        material, Message.list(materials(contributions)))));
  }

  public static List<String> materials(Contributions contributions) {
    return contributions.all(Catalogue.class).stream().map(Catalogue::material).toList();
  }

  /** All of a catalogue, by size and then by class. */
  public static Stream<Product> all(Catalogue catalogue) {
    return catalogue.sizes().stream()
        .sorted(
            Comparator.comparingDouble(Catalogue.Size::nominalSize)
                .thenComparingDouble(Catalogue.Size::pressureClass))
        .map(size -> new Product(catalogue, size));
  }

  /** What a stretch's material, DN and PN name. */
  public static Optional<Product> of(Stretch stretch, Contributions contributions) {
    return stretch.material().isEmpty()
        ? Optional.empty()
        : catalogue(contributions, stretch.material()).flatMap(catalogue -> of(stretch, catalogue));
  }

  public static Optional<Product> of(Stretch stretch, Catalogue catalogue) {
    return catalogue.sizes().stream()
        .filter(
            size ->
                size.nominalSize() == stretch.nominalSize()
                    && size.pressureClass() == stretch.pressureClass())
        .findFirst()
        .map(size -> new Product(catalogue, size));
  }

  /**
   * To be called after a feature has been set. If that completes or changes a choice from a
   * catalogue, the bore, wall, modulus, roughness and price are filled in.
   */
  public static void follow(
      EObject changed, EStructuralFeature feature, Contributions contributions) {
    if (changed instanceof Barrel barrel && KEYS.contains(feature)) {
      Stream.concat(
              Stream.of(barrel),
              Designs.only(Section.class, barrel.eContents()).stream()
                  .filter(
                      section ->
                          !section.eIsSet(feature) && KEYS.stream().anyMatch(section::eIsSet)))
          .forEach(
              each ->
                  of(Stretch.of(each), contributions)
                      .ifPresent(product -> product.layIn(each, feature == BARREL__MATERIAL)));
    }
  }

  public String label() {
    return (catalogue.material() + " " + size.label()).strip();
  }

  /**
   * Whether a bore is this product's. Makers' differ by up to 1.5 %, with their tolerance on the
   * wall.
   */
  public boolean hasBore(double bore) {
    return !(Math.abs(bore / size.bore() - 1) > 0.015);
  }

  /** Whether its price is in a list that the model refers to, and so is not copied to pipes. */
  public boolean hasStandingPrice() {
    return catalogue instanceof PriceTable table && table.isStanding();
  }

  public double price(Design design) {
    return catalogue.price(size, design.getOptions().getProjectSize());
  }

  /**
   * Makes a pipe or a section of this product.
   *
   * @param newMaterial whether to replace the roughness and the wall's properties where they are
   *     given
   */
  public void layIn(Barrel barrel, boolean newMaterial) {
    Catalogue.Properties properties = catalogue.properties();
    barrel.setMaterial(catalogue.material().isEmpty() ? null : catalogue.material());
    put(barrel, BARREL__NOMINAL_SIZE, size.nominalSize());
    put(barrel, BARREL__PRESSURE_CLASS, size.pressureClass());
    barrel.setDiameter(size.bore());
    put(barrel, BARREL__WALL, catalogue.wall(size));
    put(
        barrel,
        BARREL__PRICE,
        Designs.of(barrel)
            .filter(design -> !hasStandingPrice())
            .map(this::price)
            .orElse(Double.NaN));
    Pipe pipe = Stretch.of(barrel).pipe();
    Map.of(
            BARREL__MODULUS,
            properties.modulus(),
            BARREL__POISSON,
            properties.poisson(),
            BARREL__ROUGHNESS,
            properties.roughness())
        .forEach(
            (feature, value) -> {
              boolean given = barrel.eIsSet(feature) || pipe.eIsSet(feature);
              if (!given || newMaterial && (feature != BARREL__ROUGHNESS || !value.isNaN())) {
                put(barrel, feature, value);
              }
            });
  }

  private static void put(Barrel barrel, EStructuralFeature feature, double value) {
    barrel.eSet(feature, Double.isNaN(value) ? null : value);
  }
}
