package org.hydria.ui.properties;

import static org.hydria.model.HydriaPackage.Literals.PIPE__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.VALVE__SETTING;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Scenarios;
import org.hydria.core.edit.Elements;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.model.Element;
import org.hydria.model.Pipe;
import org.hydria.model.Scenario;
import org.hydria.model.ValueOverride;
import org.hydria.model.Valve;
import org.hydria.model.units.Unit;
import org.hydria.ui.OpenModel;
import org.hydria.ui.ShownUnits;
import org.hydria.ui.Texts;

/**
 * One feature of the selected objects, as text. Where the scenario that is shown changes the value,
 * that is the value that is read and written.
 *
 * @param scenarioOnly whether a new value is to hold in the shown scenario alone
 */
public record Input(
    OpenModel model,
    List<EObject> objects,
    EStructuralFeature feature,
    BooleanSupplier scenarioOnly) {
  /** Nothing if the objects differ. */
  public Optional<String> text() {
    String first = textOf(objects.get(0));
    return objects.stream().allMatch(each -> textOf(each).equals(first))
        ? Optional.of(first)
        : Optional.empty();
  }

  String unit() {
    return ShownUnits.label(inScenario(objects.get(0)), feature);
  }

  boolean isOverridden() {
    return objects.stream().anyMatch(each -> overrideOf(each).isPresent());
  }

  /** What stands in an empty field. */
  public String hint() {
    if (text().isEmpty()) {
      return Texts.of("various");
    } else if (feature == PIPE__LENGTH
        && objects.size() == 1
        && Pipes.length((Pipe) objects.get(0)) > 0) {
      return Texts.of("{0} (map)", new Quantity(Pipes.length((Pipe) objects.get(0)), Unit.NONE, 1));
    }
    boolean friction =
        objects.get(0) instanceof Pipe
            && Stream.of(FrictionLaw.Coefficient.values())
                .anyMatch(kind -> Stretch.attributeOf(kind) == feature);
    return friction
            || feature == PIPE__LENGTH
            || FeatureUse.of(objects.get(0), feature) == FeatureUse.REQUIRED
        ? Texts.of("required")
        : "";
  }

  /**
   * Enters typed text as one undoable edit.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  void enter(String typed) {
    model.edit(
        "Set " + Features.label(feature), () -> objects.forEach(object -> enter(object, typed)));
  }

  /** The same for one object, within an edit. */
  public void enter(EObject object, String shown) {
    String typed = ShownUnits.withUnit(feature, Inputs.inEnglish(feature, shown));
    Optional<Scenario> scenario = model.shown().scenario();
    if (scenario.isPresent()
        && Scenarios.canOverride(object, feature)
        && (scenarioOnly.getAsBoolean()
            || overrideOf(object).isPresent()
            || hasOtherKind(object))) {
      Elements.override(scenario.get(), (Element) object, feature, typed);
    } else {
      Elements.enter(object, feature, typed, Contributions.installed());
    }
  }

  /**
   * A setting for a valve that the scenario makes another kind would be wrong in the base design.
   */
  private boolean hasOtherKind(EObject object) {
    return object instanceof Valve valve
        && ((Valve) inScenario(object)).getKind() != valve.getKind();
  }

  private Optional<ValueOverride> overrideOf(EObject object) {
    return model
        .shown()
        .scenario()
        .flatMap(scenario -> Scenarios.overrideOf(scenario, object, feature))
        .filter(override -> Scenarios.faultOf(override).isEmpty())
        .filter(override -> feature != VALVE__SETTING || isWithKind(override));
  }

  /**
   * Whether an override was made for the valve's present kind, and not for an earlier one in a
   * parent scenario.
   */
  private boolean isWithKind(ValueOverride override) {
    return ((Valve) Scenarios.withUnitsOf((Scenario) override.eContainer(), override.getElement()))
            .getKind()
        == ((Valve) inScenario(override.getElement())).getKind();
  }

  private String textOf(EObject object) {
    return Inputs.shown(
        feature,
        overrideOf(object)
            .map(
                override ->
                    ShownUnits.format(
                        inScenario(object),
                        feature,
                        Scenarios.valueOf(override, inScenario(object))))
            .orElseGet(() -> ShownUnits.format(object, feature, inScenario(object).eGet(feature))));
  }

  /** A valve's setting is in the unit of the kind that the shown scenario gives the valve. */
  private EObject inScenario(EObject object) {
    return model
        .shown()
        .scenario()
        .filter(any -> feature == VALVE__SETTING)
        .map(scenario -> Scenarios.withUnitsOf(scenario, object))
        .orElse(object);
  }
}
