package org.hydria.tables;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__DESCRIPTION;
import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;
import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.HydriaPackage;
import org.hydria.model.units.Unit;

/**
 * A place in the model that a table can fill: a list of the design, a part such as its options, the
 * rows of its elements, or the design's own values.
 *
 * @param home none for the design itself
 */
record Shelf(String key, Message title, Optional<EReference> home) {
  /** The targets that are no feature of the metamodel. */
  static final String OWNER = "owner";

  static final List<String> THETAS = List.of("theta", "theta_from", "theta_to");

  /** Whatever holds rows comes before them. */
  static final List<Shelf> ALL = all();

  static Shelf of(EReference home) {
    return ALL.stream()
        .filter(each -> each.home.equals(Optional.of(home)))
        .findFirst()
        .orElseThrow();
  }

  static Shelf of(TableImporter.Kind kind) {
    return ALL.stream().filter(each -> each.key.equals(kind.key())).findFirst().orElseThrow();
  }

  EClass type() {
    return home.map(EReference::getEReferenceType).orElse(HydriaPackage.Literals.DESIGN);
  }

  boolean hasIds() {
    return HydriaPackage.Literals.ELEMENT.isSuperTypeOf(type());
  }

  /** The class that holds its rows, unless that is the design. */
  Optional<EClass> holder() {
    return home.map(EReference::getEContainingClass)
        .filter(type -> type != HydriaPackage.Literals.DESIGN);
  }

  /** Whether each row names the element that it belongs to. */
  boolean hasOwners() {
    return holder()
        .filter(
            type -> ElementRef.homeOf(Features.concreteKinds(type).get(0)).orElseThrow().isMany())
        .isPresent();
  }

  List<EClass> classes() {
    return hasIds() ? Features.concreteKinds(type()) : List.of(type());
  }

  /** The values of all its classes. Those of one name count once. */
  Collection<EStructuralFeature> features() {
    Map<String, EStructuralFeature> byName = new LinkedHashMap<>();
    classes().stream()
        .flatMap(type -> type.getEAllStructuralFeatures().stream())
        .filter(feature -> !(feature instanceof EReference list && list.isContainment()))
        .sorted(
            Comparator.comparing(
                feature -> feature == ELEMENT__ID ? 0 : feature == ANNOTATED__DESCRIPTION ? 2 : 1))
        .forEach(feature -> byName.putIfAbsent(feature.getName(), feature));
    return byName.values();
  }

  TableImporter.Kind kind() {
    List<TableImporter.Target> targets = new ArrayList<>();
    if (hasOwners()) {
      targets.add(
          new TableImporter.Target(
              OWNER, Message.of(Features.label(holder().orElseThrow())), Optional.empty()));
    }
    features()
        .forEach(
            feature ->
                targets.add(
                    new TableImporter.Target(
                        feature.getName(),
                        Message.of(Features.label(feature)),
                        Features.declaredUnit(feature)
                            .filter(unit -> unit != Unit.NONE && unit != Unit.SECOND))));
    if (classes().size() > 1) {
      targets.add(
          1, new TableImporter.Target("class", Message.of("Kind of element"), Optional.empty()));
    }
    if (type() == HydriaPackage.Literals.LINK) {
      THETAS.forEach(
          key ->
              targets.add(new TableImporter.Target(key, Message.of("{0}", key), Optional.empty())));
    }
    return new TableImporter.Kind(key, title, targets);
  }

  private static List<Shelf> all() {
    List<Shelf> shelves =
        new ArrayList<>(List.of(new Shelf("design", Message.of("Design"), Optional.empty())));
    List<EReference> homes =
        Designs.only(EClass.class, HydriaPackage.eINSTANCE.getEClassifiers()).stream()
            .flatMap(type -> type.getEReferences().stream())
            .filter(list -> list.isContainment() && list != ANNOTATED__PLUGIN_DATA)
            .toList();
    for (EReference home : homes) {
      boolean alone =
          homes.stream().filter(other -> other.getName().equals(home.getName())).count() == 1;
      Message name = Message.of(Features.label(home));
      EClass holder = home.getEContainingClass();
      shelves.add(
          new Shelf(
              alone ? home.getName() : holder.getName() + " " + home.getName(),
              holder == HydriaPackage.Literals.DESIGN
                  ? name
                  : Message.of("{0}: {1}", Message.of(Features.label(holder)), Features.term(home)),
              Optional.of(home)));
    }
    shelves.sort(Comparator.comparing(shelf -> shelf.holder().isPresent()));
    return List.copyOf(shelves);
  }
}
