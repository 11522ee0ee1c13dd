package org.hydria.core.edit;

import static org.hydria.model.HydriaPackage.Literals.DESIGN__STANDARDS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Scenarios;
import org.hydria.core.calculation.Product;
import org.hydria.core.standards.Standards;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.core.values.Works;
import org.hydria.model.Barrel;
import org.hydria.model.Curve;
import org.hydria.model.CurvePoint;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Scenario;
import org.hydria.model.Use;
import org.hydria.model.ValueOverride;
import org.hydria.model.Valve;
import org.hydria.model.Vertex;
import org.hydria.model.units.Unit;

/** Adds, changes and deletes the parts of a design. */
public final class Elements {
  private static final Map<String, String> PREFIXES =
      Map.of(
          "Station",
          "PS",
          "RisingMain",
          "RM",
          "Manhole",
          "MH",
          "Sewer",
          "SW",
          "Settlement",
          "Town",
          "Pump",
          "PU",
          "PressureVessel",
          "AV",
          "Pattern",
          "PAT",
          "Control",
          "CTL",
          "Rule",
          "RULE");

  private Elements() {}

  /** Adds a new object of a class to the design, with a free id if it takes one. */
  public static EObject add(Design design, EClass type) {
    EObject created =
        ElementRef.homeOf(type)
            .flatMap(Standards.of(design)::part)
            .orElseGet(() -> EcoreUtil.create(type));
    if (created instanceof Element element) {
      element.setId(freeId(design, type));
    }
    attach(design, ElementRef.homeOf(type).orElseThrow(), created);
    Works.addRulesFor(design, created);
    return created;
  }

  /**
   * Adds a link between two nodes. A pipe goes on as the one that it starts from, or else as the
   * one drawn last.
   */
  public static Link connect(Design design, EClass type, Node from, Node to) {
    List<Pipe> pipes = Designs.only(Pipe.class, design.getLinks());
    Optional<Pipe> like =
        pipes.stream()
            .filter(pipe -> pipe.getFrom() == from || pipe.getTo() == from)
            .reduce((earlier, later) -> later)
            .or(() -> pipes.stream().reduce((earlier, later) -> later));
    var link = (Link) add(design, type);
    link.setFrom(from);
    link.setTo(to);
    like.filter(pipe -> link instanceof Pipe)
        .ifPresent(
            pipe ->
                HydriaPackage.Literals.BARREL
                    .getEAttributes()
                    .forEach(feature -> link.eSet(feature, pipe.eGet(feature))));
    return link;
  }

  /**
   * Takes typed text as a value, with all that follows from it.
   *
   * @throws IllegalArgumentException with a message for the user, before anything is changed
   */
  public static void enter(
      EObject object, EStructuralFeature feature, String typed, Contributions contributions) {
    Object value = Values.parse(object, feature, typed);
    requireAllowed(object, feature, value);
    set(object, feature, value);
    Designs.of(object)
        .ifPresent(
            design -> {
              if (feature == DESIGN__STANDARDS) {
                Standards.of(design).adopt(design);
              } else if (object instanceof Barrel) {
                Product.follow(object, feature, Standards.of(design).over(contributions));
              }
            });
  }

  /** Adds an element under the id that is wanted, or a numbered one if that is taken. */
  public static <T extends Element> T addAs(Design design, T element, String wanted) {
    return addAs(design, new ElementIndex(design), element, wanted);
  }

  /** The same, for a caller that adds many and keeps the design's index. */
  public static <T extends Element> T addAs(
      Design design, ElementIndex index, T element, String wanted) {
    element.setId(wanted);
    for (int holder = 2; !index.add(element); holder++) {
      element.setId(wanted + "_" + holder);
    }
    attach(design, ElementRef.homeOf(element.eClass()).orElseThrow(), element);
    return element;
  }

  /** Puts a child into a containment of its parent, last if that is a list. */
  @SuppressWarnings("unchecked")
  public static void attach(EObject parent, EReference containment, EObject child) {
    if (containment.isMany()) {
      ((List<EObject>) parent.eGet(containment)).add(child);
    } else {
      parent.eSet(containment, child);
    }
  }

  /**
   * Checks that an object may take a value.
   *
   * @throws IllegalArgumentException with a message for the user, for an id that is empty or taken
   */
  public static void requireAllowed(
      EObject object, EStructuralFeature feature, @Nullable Object value) {
    if (feature != HydriaPackage.Literals.ELEMENT__ID) {
      return;
    }
    if (value == null) {
      throw new IllegalArgumentException("An id can't be empty");
    }
    var index = new ElementIndex(Designs.of(object).orElseThrow());
    Optional<EObject> holder =
        index.find(object.eClass(), value.toString()).filter(other -> other != object);
    if (holder.isPresent()) {
      throw new IllegalArgumentException(
          Message.of("{0} has that id already", Features.named(holder.get())).toString());
    }
  }

  /**
   * Sets a value. A setting whose unit changes with it is cleared, so 30 m never becomes 30 m³/s.
   * The points of a curve that changes its kind keep the numbers that were typed.
   */
  public static void set(EObject object, EStructuralFeature feature, @Nullable Object value) {
    List<Measured> before = measuredBy(object);
    object.eSet(feature, value);
    before.forEach(Measured::reconcile);
    if (feature == HydriaPackage.Literals.ELEMENT__ID) {
      Designs.of(object).ifPresent(design -> adoptReferences(design, object));
    }
  }

  /** A quantity with the unit that it had before a change. */
  private record Measured(EObject holder, EAttribute attribute, Unit unit) {
    void reconcile() {
      Unit now = Features.unit(holder, attribute).orElse(unit);
      if (now != unit && holder.eGet(attribute) instanceof Double value) {
        holder.eSet(
            attribute,
            holder instanceof CurvePoint
                ? now.parse(unit.digits(value))
                : attribute.getDefaultValue());
      }
    }
  }

  /**
   * The quantities whose unit may depend on an object: its own, a curve's points, and what controls
   * and rules give a valve.
   */
  private static List<Measured> measuredBy(EObject object) {
    List<EObject> holders = new ArrayList<>(List.of(object));
    if (object instanceof Curve curve) {
      holders.addAll(curve.getPoints());
    } else if (object instanceof Valve && object.eContainer() instanceof Design design) {
      holders.addAll(design.getControls());
      design.getRules().forEach(rule -> holders.addAll(rule.eContents()));
    }
    List<Measured> measured = new ArrayList<>();
    for (EObject holder : holders) {
      holder
          .eClass()
          .getEAllAttributes()
          .forEach(
              attribute ->
                  Features.unit(holder, attribute)
                      .ifPresent(unit -> measured.add(new Measured(holder, attribute, unit))));
    }
    return measured;
  }

  /** Mends the broken references that name an element, as reopening the file would. */
  private static void adoptReferences(Design design, EObject element) {
    ElementRef own = ElementRef.of(element);
    for (EStructuralFeature.Setting broken : brokenReferences(design)) {
      if (ElementRef.of((EObject) broken.get(false)).equals(own)
          && broken.getEStructuralFeature().getEType().isInstance(element)) {
        broken.set(element);
      }
    }
  }

  private static List<EStructuralFeature.Setting> brokenReferences(Design design) {
    List<EStructuralFeature.Setting> broken = new ArrayList<>();
    design
        .eAllContents()
        .forEachRemaining(
            object -> {
              for (EReference reference : object.eClass().getEAllReferences()) {
                if (!reference.isContainment()
                    && object.eGet(reference) instanceof Element target
                    && ElementIndex.isMissing(target)) {
                  broken.add(((InternalEObject) object).eSetting(reference));
                }
              }
            });
    return broken;
  }

  /** Changes a value in one scenario alone. Empty text takes the scenario's own change away. */
  public static void override(
      Scenario scenario, Element element, EStructuralFeature feature, String typed) {
    scenario
        .getOverrides()
        .removeIf(
            each -> each.getElement() == element && feature.getName().equals(each.getFeature()));
    if (!typed.isBlank()) {
      EObject typedOn =
          feature == HydriaPackage.Literals.VALVE__SETTING
              ? Scenarios.withUnitsOf(scenario, element)
              : element;
      Object value = Values.parse(typedOn, feature, typed);
      ValueOverride override = HydriaFactory.eINSTANCE.createValueOverride();
      override.setElement(element);
      override.setFeature(feature.getName());
      override.setValue(
          (Values.format(typedOn, feature, value) + " " + Values.unitLabel(typedOn, feature))
              .strip());
      scenario.getOverrides().add(override);
    }
  }

  /**
   * Deletes objects. A node takes its links with it, and both take their controls, surge devices,
   * draws, overrides and waivers; a use takes its frontages. Other references stay, and are
   * reported, since dropping them would change what a rule or a demand means.
   */
  public static void delete(Design design, Collection<? extends EObject> objects) {
    Set<EObject> doomed = new LinkedHashSet<>(objects);
    doomed.removeIf(
        object -> object.eContainer() == null || object.eContainingFeature().isRequired());
    design.getLinks().stream()
        .filter(link -> doomed.contains(link.getFrom()) || doomed.contains(link.getTo()))
        .forEach(doomed::add);
    List<EObject> dependants = new ArrayList<>(design.getControls());
    dependants.addAll(design.getDevices());
    dependants.addAll(design.getWaivers());
    design.getScenarios().forEach(scenario -> dependants.addAll(scenario.eContents()));
    if (doomed.stream().anyMatch(Use.class::isInstance)) {
      design.getZones().forEach(zone -> dependants.addAll(zone.getFrontages()));
      Designs.only(Pipe.class, design.getLinks())
          .forEach(pipe -> dependants.addAll(pipe.getFrontages()));
    }
    dependants.stream()
        .filter(each -> each.eCrossReferences().stream().anyMatch(doomed::contains))
        .forEach(doomed::add);
    design.getLinks().removeAll(doomed);
    design.getNodes().removeAll(doomed);
    doomed.forEach(EcoreUtil::remove);
  }

  /** An id that no element has, and that no broken reference would take for its own. */
  private static String freeId(Design design, EClass type) {
    var index = new ElementIndex(design);
    brokenReferences(design).forEach(broken -> index.add((EObject) broken.get(false)));
    String prefix = PREFIXES.getOrDefault(type.getName(), type.getName().substring(0, 1));
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> prefix + n)
        .filter(id -> index.find(type, id).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** A bend at a place of the map. */
  public static Vertex vertex(double x, double y) {
    Vertex bend = HydriaFactory.eINSTANCE.createVertex();
    bend.setX(x);
    bend.setY(y);
    return bend;
  }

  /** Puts a node that has no place to the right of the last that has one. */
  public static void placeBeside(Node node) {
    List<Node> placed =
        Designs.of(node).orElseThrow().getNodes().stream().filter(Layout::isPlaced).toList();
    DoubleSummaryStatistics xs = placed.stream().mapToDouble(Node::getX).summaryStatistics();
    node.setX(
        placed.isEmpty()
            ? 0
            : placed.get(placed.size() - 1).getX()
                + (xs.getMax() > xs.getMin()
                    ? Quantity.roundStep((xs.getMax() - xs.getMin()) / 40)
                    : 50));
    node.setY(placed.isEmpty() ? 0 : placed.get(placed.size() - 1).getY());
  }
}
