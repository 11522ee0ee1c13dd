package org.hydria.ui.tables;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * What a table shows: the elements of one class, or the rows that such elements hold.
 *
 * @param rows the list that the rows are in, for the latter
 */
record Topic(EClass type, Optional<EReference> rows) {
  /** Each kind of element, followed by the lists that its class brings. */
  static final List<Topic> ALL =
      Features.concreteKinds(HydriaPackage.Literals.ELEMENT).stream()
          .sorted(
              Comparator.comparing(
                  type ->
                      HydriaPackage.Literals.NODE.isSuperTypeOf(type)
                          ? 0
                          : HydriaPackage.Literals.LINK.isSuperTypeOf(type) ? 1 : 2))
          .flatMap(
              type ->
                  Stream.concat(
                      Stream.of(new Topic(type, Optional.empty())),
                      type.getEAllContainments().stream()
                          .filter(list -> list != ANNOTATED__PLUGIN_DATA)
                          .map(list -> new Topic(type, Optional.of(list)))))
          .toList();

  String title() {
    return rows.map(
            list -> "    " + Texts.of(Features.label(type)) + ": " + Texts.say(Features.term(list)))
        .orElse(Texts.of(Features.label(type)));
  }

  EClass rowType() {
    return rows.map(EReference::getEReferenceType).orElse(type);
  }

  List<EObject> elements(Design design) {
    return Designs.only(EObject.class, (List<?>) design.eGet(ElementRef.homeOf(type).orElseThrow()))
        .stream()
        .filter(each -> each.eClass() == type)
        .toList();
  }

  /** The lists of the selected elements, or of them all if none is selected. */
  List<EObject> objects(OpenModel model) {
    return rows.map(
            list ->
                owners(model).stream()
                    .flatMap(
                        owner -> Designs.only(EObject.class, (List<?>) owner.eGet(list)).stream())
                    .toList())
        .orElseGet(() -> elements(model.design()));
  }

  List<EObject> owners(OpenModel model) {
    List<EObject> selected =
        model.selection().stream().filter(each -> each.eClass() == type).toList();
    return selected.isEmpty() ? elements(model.design()) : selected;
  }
}
