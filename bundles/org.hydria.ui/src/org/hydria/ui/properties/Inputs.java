package org.hydria.ui.properties;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__DESCRIPTION;
import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MATERIAL;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MODULUS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__NOMINAL_SIZE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__POISSON;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__WALL;
import static org.hydria.model.HydriaPackage.Literals.BARREL__WAVE_SPEED;
import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.hydria.model.HydriaPackage.Literals.FRONTAGE__END_THETA;
import static org.hydria.model.HydriaPackage.Literals.LINK__CLOSED;
import static org.hydria.model.HydriaPackage.Literals.LINK__FROM;
import static org.hydria.model.HydriaPackage.Literals.LINK__TAG;
import static org.hydria.model.HydriaPackage.Literals.LINK__TO;
import static org.hydria.model.HydriaPackage.Literals.LINK__VERTICES;
import static org.hydria.model.HydriaPackage.Literals.MANOEUVRE__ELEMENT;
import static org.hydria.model.HydriaPackage.Literals.NODE__TAG;
import static org.hydria.model.HydriaPackage.Literals.NODE__X;
import static org.hydria.model.HydriaPackage.Literals.NODE__Y;
import static org.hydria.model.HydriaPackage.Literals.OPTIONS__FRICTION_LAW;
import static org.hydria.model.HydriaPackage.Literals.PIPE__ANCHORING;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.RISING_MAIN__DELIVERY_LEVEL;
import static org.hydria.model.HydriaPackage.Literals.RISING_MAIN__FRICTION_LAW;
import static org.hydria.model.HydriaPackage.Literals.STORE__DRAINS;
import static org.hydria.model.HydriaPackage.Literals.VALUE_OVERRIDE__FEATURE;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Scenarios;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.values.Designs;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Values;
import org.hydria.model.Barrel;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Pump;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.ValueOverride;
import org.hydria.model.Valve;
import org.hydria.model.Zone;
import org.hydria.ui.Texts;
import org.hydria.workspace.Interface;

/** Which features are offered for editing, and with what choices. */
public final class Inputs {
  /** Beyond this many, an id is typed and not picked. */
  private static final int MOST_CHOICES = 300;

  private static final List<EStructuralFeature> FIRST =
      List.of(
          ELEMENT__ID,
          PIPE__LENGTH,
          RISING_MAIN__DELIVERY_LEVEL,
          BARREL__MATERIAL,
          BARREL__NOMINAL_SIZE,
          BARREL__PRESSURE_CLASS);

  /** These matter least to the hydraulics, so they come last. */
  private static final List<EStructuralFeature> LAST =
      List.of(
          BARREL__WALL,
          BARREL__MODULUS,
          BARREL__POISSON,
          PIPE__ANCHORING,
          BARREL__WAVE_SPEED,
          LINK__CLOSED,
          LINK__FROM,
          LINK__TO,
          NODE__X,
          NODE__Y,
          NODE__TAG,
          LINK__TAG,
          ANNOTATED__DESCRIPTION,
          STORE__DRAINS,
          LINK__VERTICES);

  private Inputs() {}

  /** The features that all the objects have and use. */
  public static List<EStructuralFeature> shared(List<EObject> objects) {
    Set<EAttribute> idle = idleCoefficients(objects.get(0));
    return objects.get(0).eClass().getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                !idle.contains(feature)
                    || objects.stream()
                        .anyMatch(each -> each instanceof Barrel && each.eIsSet(feature)))
        .filter(
            feature ->
                !(feature == FRONTAGE__END_THETA && objects.get(0).eContainer() instanceof Zone))
        .filter(
            feature ->
                feature != ANNOTATED__PLUGIN_DATA
                    && (objects.size() == 1 || feature != ELEMENT__ID))
        .filter(
            feature ->
                !(feature instanceof EReference reference
                    && reference.isContainment()
                    && objects.get(0) instanceof Design))
        .filter(
            feature ->
                objects.stream()
                    .allMatch(
                        each ->
                            feature.getEContainingClass().isInstance(each)
                                && FeatureUse.of(each, feature) != FeatureUse.UNUSED
                                && Features.unit(each, feature)
                                    .equals(Features.unit(objects.get(0), feature))))
        .sorted(
            Comparator.comparingInt(
                feature ->
                    FIRST.contains(feature)
                        ? FIRST.indexOf(feature) - FIRST.size() - 1
                        : LAST.indexOf(feature)))
        .toList();
  }

  /**
   * The friction coefficients that the design's law doesn't read. They are offered only where they
   * have a value.
   */
  private static Set<EAttribute> idleCoefficients(EObject object) {
    return Designs.of(object)
        .flatMap(
            design ->
                FrictionLaw.find(
                    Contributions.installed(),
                    object instanceof Barrel barrel
                        ? Pipes.lawOf(Stretch.of(barrel).pipe(), design.getOptions())
                        : design.getOptions().getFrictionLaw()))
        .stream()
        .flatMap(
            law ->
                Stream.of(FrictionLaw.Coefficient.values())
                    .filter(kind -> kind != law.coefficient()))
        .map(Stretch::attributeOf)
        .collect(Collectors.toSet());
  }

  public static boolean isTable(EStructuralFeature feature) {
    return feature instanceof EReference reference && reference.isContainment();
  }

  /** Whether only the choices are allowed, as against any text. */
  public static boolean isClosed(EStructuralFeature feature) {
    return feature.getEType() instanceof EEnum || feature == OPTIONS__FRICTION_LAW;
  }

  static boolean hasChoices(EStructuralFeature feature) {
    return isClosed(feature)
        || CatalogueChoices.exist(feature)
        || feature == RISING_MAIN__FRICTION_LAW
        || feature instanceof EReference
        || feature == VALUE_OVERRIDE__FEATURE;
  }

  public static List<String> choices(EObject object, EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum literals) {
      return literals.getELiterals().stream()
          .map(literal -> shown(feature, Features.label(literal)))
          .toList();
    } else if (feature == OPTIONS__FRICTION_LAW || feature == RISING_MAIN__FRICTION_LAW) {
      return Contributions.installed().all(FrictionLaw.class).stream()
          .map(FrictionLaw::id)
          .toList();
    } else if (CatalogueChoices.exist(feature)) {
      return CatalogueChoices.of((Barrel) object, feature).stream()
          .map(choice -> shown(feature, choice))
          .toList();
    } else if (feature instanceof EReference) {
      List<String> ids =
          candidates(Designs.of(object).orElseThrow(), (EClass) feature.getEType())
              .filter(
                  part ->
                      part != object
                          && feature.getEType().isInstance(part)
                          && (feature != MANOEUVRE__ELEMENT
                              || part instanceof Station
                              || part instanceof Pump
                              || part instanceof Valve
                              || part instanceof RisingMain))
              .limit(MOST_CHOICES + 1)
              .map(part -> Values.format(object, feature, part))
              .toList();
      return ids.size() > MOST_CHOICES ? List.of() : ids;
    }
    Element element = ((ValueOverride) object).getElement();
    return element == null
        ? List.of()
        : element.eClass().getEAllStructuralFeatures().stream()
            .filter(each -> Scenarios.canOverride(element, each))
            .map(EStructuralFeature::getName)
            .toList();
  }

  /** A value's text in the interface's language. */
  static String shown(EStructuralFeature feature, String english) {
    return feature.getEType() instanceof EEnum
        ? Texts.of(english)
        : feature.getEType().getInstanceClass() == Double.class
            ? Interface.language().decimals(english)
            : english;
  }

  static String inEnglish(EStructuralFeature feature, String typed) {
    return feature.getEType() instanceof EEnum literals
        ? literals.getELiterals().stream()
            .map(Features::label)
            .filter(label -> Texts.of(label).equalsIgnoreCase(typed.strip()))
            .findFirst()
            .orElse(typed)
        : typed;
  }

  /** The members of those lists of the design that can hold a class. */
  private static Stream<EObject> candidates(Design design, EClass type) {
    return design.eClass().getEAllContainments().stream()
        .filter(
            home ->
                home.isMany()
                    && (type.isSuperTypeOf(home.getEReferenceType())
                        || home.getEReferenceType().isSuperTypeOf(type)))
        .flatMap(home -> ((List<?>) design.eGet(home)).stream())
        .map(EObject.class::cast);
  }
}
