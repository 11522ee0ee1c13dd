package org.hydria.checks;

import static org.hydria.model.HydriaPackage.Literals.LINK__FROM;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Twins;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Everything that the metamodel requires is given, within its bounds, and refers to something that
 * exists.
 */
@Component
public final class ValuesCheck implements InputCheck {
  /** Pipes and junctions are many, and what they need doesn't depend on their values. */
  private record Checked(
      EStructuralFeature feature, boolean many, boolean mayBeUnset, Features.Bounds bounds) {}

  private final Map<EClass, List<Checked>> byClass = new ConcurrentHashMap<>();

  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    var twins = new Twins(design);
    design.eContents().forEach(part -> inspectTree(part, twins, findings));
  }

  private void inspectTree(EObject object, Twins twins, Consumer<Finding> findings) {
    for (Checked checked : byClass.computeIfAbsent(object.eClass(), ValuesCheck::featuresOf)) {
      EStructuralFeature feature = checked.feature();
      if (!checked.many()) {
        inspectValue(object, twins, checked, findings);
      } else if (object.eIsSet(feature)) {
        ((List<?>) object.eGet(feature))
            .forEach(
                child -> inspectTree((EObject) Objects.requireNonNull(child), twins, findings));
      }
    }
  }

  private static void inspectValue(
      EObject object, Twins twins, Checked checked, Consumer<Finding> findings) {
    EStructuralFeature feature = checked.feature();
    if (checked.mayBeUnset() && !object.eIsSet(feature)) {
      return;
    }
    Object value = object.eGet(feature);
    if (value == null || "".equals(value)) {
      if (FeatureUse.of(object, feature) == FeatureUse.REQUIRED) {
        findings.accept(missing(object, feature));
      }
    } else if (value instanceof Number number && !checked.bounds().contains(number.doubleValue())) {
      findings.accept(outOfBounds(object, checked, number.doubleValue()));
    } else if (value instanceof EObject target
        && ElementIndex.isMissing(target)
        && FeatureUse.of(object, feature) != FeatureUse.UNUSED) {
      ElementRef wanted = ElementRef.of(target);
      findings.accept(
          Finding.error(
              "data.broken-reference",
              object,
              Message.of(
                  "{0} refers to {1} {2}, which doesn't exist{3}",
                  Features.named(object),
                  Message.of(wanted.kind()),
                  wanted.id(),
                  twins.hint(wanted))));
    }
  }

  static Finding missing(EObject object, EStructuralFeature feature) {
    Message what =
        feature.getEType() == HydriaPackage.Literals.NODE && object instanceof Link
            ? Message.of(feature == LINK__FROM ? "“from” node" : "“to” node")
            : Features.term(feature);
    return Finding.error(
        "data.missing", object, Message.of("{0} has no {1}", Features.named(object), what));
  }

  private static Finding outOfBounds(EObject object, Checked checked, double value) {
    Features.Bounds bounds = checked.bounds();
    Unit unit = Features.unit(object, checked.feature()).orElse(Unit.NONE);
    Message limit =
        value > bounds.highest()
            ? Message.of("at most {0}", Quantity.given(bounds.highest(), unit))
            : Message.of(
                bounds.open() ? "above {0}" : "at least {0}",
                Quantity.given(bounds.lowest(), unit));
    return Finding.error(
        "data.impossible",
        object,
        Message.of(
            "{0}: the {1} is {2}, but must be {3}",
            Features.named(object),
            Features.term(checked.feature()),
            Quantity.given(value, unit),
            limit));
  }

  private static List<Checked> featuresOf(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !feature.isMany() || feature instanceof EReference)
        .map(
            feature ->
                new Checked(
                    feature,
                    feature.isMany(),
                    (type == HydriaPackage.Literals.PIPE || type == HydriaPackage.Literals.JUNCTION)
                        && (feature.getDefaultValue() != null
                            || FeatureUse.of(EcoreUtil.create(type), feature)
                                != FeatureUse.REQUIRED),
                    Features.bounds(feature)))
        .toList();
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "data.",
        "Every value that a calculation needs must be given, be physically possible, and refer to something that exists.");
  }
}
