package org.hydria.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Progress;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.model.Command;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pump;
import org.hydria.model.Scenario;
import org.hydria.model.TankLevels;
import org.hydria.model.ValueOverride;
import org.hydria.model.Valve;

/** How a scenario's changes apply to the base design. */
public final class Scenarios {
  private Scenarios() {}

  /** The scenario's ancestors and then itself, or nothing if it builds on itself. */
  public static Optional<List<Scenario>> lineage(Scenario scenario) {
    List<Scenario> lineage = new ArrayList<>();
    for (Scenario each = scenario; each != null; each = each.getParent()) {
      if (lineage.contains(each)) {
        return Optional.empty();
      }
      lineage.add(0, each);
    }
    return Optional.of(lineage);
  }

  /**
   * Whether a scenario may change this feature of the object: any single value of a node or link
   * but its id and place.
   */
  public static boolean canOverride(EObject object, EStructuralFeature feature) {
    boolean fixed =
        feature == HydriaPackage.Literals.ELEMENT__ID
            || feature == HydriaPackage.Literals.NODE__X
            || feature == HydriaPackage.Literals.NODE__Y
            || feature.getEType() == HydriaPackage.Literals.NODE;
    return (object instanceof Node || object instanceof Link) && !feature.isMany() && !fixed;
  }

  /**
   * The override that gives a feature its value in a scenario, the scenario's own or a parent's.
   */
  public static Optional<ValueOverride> overrideOf(
      Scenario scenario, EObject element, EStructuralFeature feature) {
    return lineage(scenario).orElse(List.of()).stream()
        .flatMap(each -> each.getOverrides().stream())
        .filter(
            override ->
                override.getElement() == element && feature.getName().equals(override.getFeature()))
        .reduce((earlier, later) -> later);
  }

  /**
   * The value that an override gives to an element.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static @Nullable Object valueOf(ValueOverride override, EObject element) {
    return Values.parse(
        element, featureOf(override, element), Objects.requireNonNullElse(override.getValue(), ""));
  }

  /** Why an override of an existing element can't be applied, if it can't. */
  public static Optional<String> faultOf(ValueOverride override) {
    try {
      valueOf(override, asChangedFor(override));
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Whether an override names an element of the design and a property. */
  public static boolean isComplete(ValueOverride override) {
    return override.getElement() != null
        && !ElementIndex.isMissing(override.getElement())
        && override.getFeature() != null;
  }

  /** The value that the last scenario to give one gives. */
  static <@NonNull T> Optional<T> latest(
      List<Scenario> lineage, Function<Scenario, @Nullable T> property) {
    for (int i = lineage.size() - 1; i >= 0; i--) {
      @Nullable T value = property.apply(lineage.get(i));
      if (value != null) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  static Scenario atRest() {
    Scenario scenario = HydriaFactory.eINSTANCE.createScenario();
    scenario.setDemandFactor(0.0);
    scenario.setTankLevels(TankLevels.HIGHEST);
    return scenario;
  }

  /**
   * A copy with the sound overrides applied, or the design itself if there are none. A check
   * reports the others.
   */
  static Design resolve(Design base, List<Scenario> lineage, Progress progress) {
    Set<ValueOverride> overrides =
        lineage.stream()
            .flatMap(each -> each.getOverrides().stream())
            .filter(override -> isComplete(override) && faultOf(override).isEmpty())
            .collect(Collectors.toSet());
    if (overrides.isEmpty()) {
      return base;
    }
    Design copy = Designs.copy(base, progress);
    var index = new ElementIndex(copy);
    for (Scenario scenario : lineage) {
      scenario.getOverrides().stream()
          .filter(overrides::contains)
          .sorted(Comparator.comparing(override -> !changesKind(override)))
          .forEach(
              override ->
                  index
                      .find(ElementRef.of(override.getElement()))
                      .filter(override.getElement().eClass()::isInstance)
                      .ifPresent(element -> apply(override, element)));
    }
    overrides.stream()
        .filter(
            override -> HydriaPackage.Literals.LINK__CLOSED.getName().equals(override.getFeature()))
        .flatMap(override -> index.find(ElementRef.of(override.getElement())).stream())
        .filter(element -> element instanceof Link link && link.isClosed())
        .forEach(link -> keepShut((Link) link, copy));
    return copy;
  }

  /** A link that a scenario closes is out of service, so no control, rule or pattern opens it. */
  private static void keepShut(Link link, Design design) {
    Designs.actions(design)
        .filter(action -> action.getLink() == link)
        .forEach(action -> action.setCommand(Command.CLOSE));
    if (link instanceof Pump pump) {
      pump.setSpeedPattern(null);
    }
  }

  /**
   * A valve of another kind loses its setting, which was in the old kind's unit or meant something
   * else.
   */
  private static void apply(ValueOverride override, EObject element) {
    try {
      Object value = valueOf(override, element);
      if (changesKind(override) && element instanceof Valve valve && valve.getKind() != value) {
        valve.eUnset(HydriaPackage.Literals.VALVE__SETTING);
      }
      element.eSet(featureOf(override, element), value);
    } catch (IllegalArgumentException e) {
      // It suits the element in its own scenario, but not here. The checks then miss the value.
      element.eUnset(featureOf(override, element));
    }
  }

  private static boolean changesKind(ValueOverride override) {
    return override.getElement() instanceof Valve
        && HydriaPackage.Literals.VALVE__KIND.getName().equals(override.getFeature());
  }

  private static EObject asChangedFor(ValueOverride override) {
    return override.eContainer() instanceof Scenario scenario
            && HydriaPackage.Literals.VALVE__SETTING.getName().equals(override.getFeature())
        ? withUnitsOf(scenario, override.getElement())
        : override.getElement();
  }

  /**
   * An object whose values have the units that they have in a scenario. That is the object itself,
   * or a copy of a valve to which the scenario gives another kind.
   */
  public static EObject withUnitsOf(Scenario scenario, EObject object) {
    Optional<ValueOverride> kind =
        object instanceof Valve
            ? overrideOf(scenario, object, HydriaPackage.Literals.VALVE__KIND)
            : Optional.empty();
    if (kind.isEmpty()) {
      return object;
    }
    EObject changed = EcoreUtil.copy(object);
    apply(kind.get(), changed);
    return changed;
  }

  private static EStructuralFeature featureOf(ValueOverride override, EObject element) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(override.getFeature());
    if (feature == null || !canOverride(element, feature)) {
      throw new IllegalArgumentException(
          Message.of(
                  "{0} has no property “{1}” that a scenario can change",
                  Features.named(element), override.getFeature())
              .toString());
    }
    return feature;
  }
}
