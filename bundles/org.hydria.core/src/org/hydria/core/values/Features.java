package org.hydria.core.values;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.text.Message;
import org.hydria.model.CurveKind;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.units.Unit;

/** What the metamodel says of its classes and features, for editors and messages. */
public final class Features {
  private static final String SOURCE = "urn:hydria";
  private static final Map<ENamedElement, String> LABELS = new ConcurrentHashMap<>();

  private Features() {}

  /** The name of a class, feature or literal as a user reads it. */
  public static String label(ENamedElement named) {
    return LABELS.computeIfAbsent(named, Features::spell);
  }

  private static String spell(ENamedElement named) {
    return annotation(named, "label")
        .orElseGet(
            () -> {
              String name = named.getName();
              if (named instanceof EEnumLiteral literal
                  && (literal.getEEnum() == HydriaPackage.Literals.VALVE_KIND
                      || literal.getInstance() == CurveKind.NPSH)) {
                return name;
              }
              String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
              return Character.toUpperCase(words.charAt(0)) + words.substring(1);
            });
  }

  /** A label for the middle of a sentence. Symbols and proper names keep their capitals. */
  public static String noun(ENamedElement named) {
    String label = label(named);
    boolean proper =
        label.length() == 1
            || Character.isUpperCase(label.charAt(1))
            || label.matches(".* [A-Za-z]");
    return proper ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  /** An object as messages name it: {@code Pipe P1}, or {@code Pipe P1, fitting 2}. */
  public static String title(EObject object) {
    return named(object).toString();
  }

  /** The same as a message, which can be translated. */
  public static Message named(EObject object) {
    Message type = Message.of(label(object.eClass()));
    if (object instanceof Element element) {
      return element.getId() == null ? type : Message.of("{0} {1}", type, element.getId());
    }
    EObject parent = object.eContainer();
    if (parent != null
        && !(parent instanceof Design)
        && parent.eGet(object.eContainingFeature()) instanceof List<?> siblings) {
      return Message.of(
          "{0}, {1} {2}", named(parent), term(object.eClass()), siblings.indexOf(object) + 1);
    }
    return type;
  }

  /** A {@link #noun} as a message. */
  public static Message term(ENamedElement named) {
    return Message.of(noun(named));
  }

  public static String documentation(EModelElement element) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }

  /** The classes that can be made where this one is asked for. */
  public static List<EClass> concreteKinds(EClass type) {
    return Designs.only(EClass.class, HydriaPackage.eINSTANCE.getEClassifiers()).stream()
        .filter(kind -> !kind.isAbstract() && type.isSuperTypeOf(kind))
        .toList();
  }

  /** The unit in which the feature of this object is shown, if it holds a quantity. */
  public static Optional<Unit> unit(EObject object, EStructuralFeature feature) {
    return FeatureUse.unit(object, feature).or(() -> declaredUnit(feature));
  }

  /** The unit of a feature's type, whatever object has it. */
  public static Optional<Unit> declaredUnit(EStructuralFeature feature) {
    return annotation(feature.getEType(), "unit").map(Unit::valueOf);
  }

  /** The values that a numeric feature can physically take. */
  public static Bounds bounds(EStructuralFeature feature) {
    Optional<Double> above = annotation(feature, "above").map(Double::valueOf);
    return new Bounds(
        above
            .or(() -> annotation(feature, "atLeast").map(Double::valueOf))
            .orElse(Double.NEGATIVE_INFINITY),
        above.isPresent(),
        annotation(feature, "atMost").map(Double::valueOf).orElse(Double.POSITIVE_INFINITY));
  }

  /** A range of SI values, whose lowest is left out if it is {@code open}. */
  public record Bounds(double lowest, boolean open, double highest) {
    public boolean contains(double value) {
      return (open ? value > lowest : value >= lowest) && value <= highest;
    }
  }

  private static Optional<String> annotation(EModelElement element, String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
  }

  /** Whether a feature holds the path of a file, from the model's folder. */
  public static boolean isPath(EStructuralFeature feature) {
    return annotation(feature, "path").isPresent();
  }
}
