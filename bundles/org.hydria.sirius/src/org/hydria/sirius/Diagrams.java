package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.get;
import static org.hydria.sirius.Reflection.instance;
import static org.hydria.sirius.Reflection.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;

/** A session's diagrams and tables. They may be changed only within one of its transactions. */
final class Diagrams {
  private final Object session;
  private final Design design;

  /** Where each element was last drawn, so that one whose deletion is undone goes back there. */
  private final Map<EObject, Map<EObject, Point>> lastPlaces = new HashMap<>();

  Diagrams(Object session, Design design) {
    this.session = session;
    this.design = design;
  }

  static void refresh(EObject representation) {
    call(Sirius.dialects(), "refresh", representation, new NullProgressMonitor());
  }

  /** Changes the design, and gives what is new in the network's schematics a place. */
  void update(Runnable change) {
    update(change, Optional.empty());
  }

  /** The same, but leaves one diagram to the tool that is at work in it. */
  void update(Runnable change, Optional<EObject> spared) {
    List<EObject> schematics = schematics();
    schematics.forEach(this::rememberPlaces);
    change.run();
    spared.ifPresent(schematics::remove);
    schematics.forEach(this::update);
  }

  /** Lays out a schematic that has just been made, in place of Sirius's first Arrange All. */
  void layOut(EObject schematic) {
    place(schematic, new HashMap<>());
    schematic
        .eAdapters()
        .removeIf(mark -> mark.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    notationOf(schematic)
        .ifPresent(
            notation ->
                call(
                    instance("diagram.ui", "business.api.view.SiriusLayoutDataManager"),
                    "removeLayoutViews",
                    notation));
  }

  private List<EObject> schematics() {
    List<EObject> all =
        new ArrayList<>(
            Designs.only(
                EObject.class,
                list(call(Sirius.dialects(), "getRepresentations", design, session))));
    all.removeIf(each -> notationOf(each).isEmpty());
    return all;
  }

  private void update(EObject schematic) {
    Map<EObject, Point> known = lastPlaces.get(schematic);
    for (Object figure : list(get(notationOf(schematic).orElseThrow(), "children"))) {
      if (Sirius.semantic(figure).isEmpty()) {
        successorOf(get(figure, "element"))
            .ifPresent(node -> placeOf(figure).ifPresent(place -> known.putIfAbsent(node, place)));
      }
    }
    refresh(schematic);
    Object synchronizer =
        call(
            instance("diagram", "business.api.refresh.CanonicalSynchronizerFactory"),
            "createCanonicalSynchronizer",
            notationOf(schematic).orElseThrow());
    call(synchronizer, "storeViewsToArrange", false);
    call(synchronizer, "synchronize");
    place(schematic, known);
  }

  /**
   * The layout's file names nodes by id. One that was renamed while that file was closed is known
   * by the links that still end at it.
   */
  private static Optional<Node> successorOf(Object view) {
    return endOf(view, "outgoingEdges", Link::getFrom)
        .or(() -> endOf(view, "incomingEdges", Link::getTo));
  }

  private static Optional<Node> endOf(Object view, String edges, Function<Link, Node> end) {
    return list(get(view, edges)).stream()
        .flatMap(edge -> Sirius.semantic(edge).stream())
        .filter(Link.class::isInstance)
        .flatMap(link -> Optional.ofNullable(end.apply((Link) link)).stream())
        .findFirst();
  }

  private void rememberPlaces(EObject schematic) {
    Map<EObject, Point> places = lastPlaces.computeIfAbsent(schematic, key -> new HashMap<>());
    figuresOf(schematic)
        .forEach((part, figure) -> placeOf(figure).ifPresent(place -> places.put(part, place)));
  }

  private void place(EObject schematic, Map<EObject, Point> known) {
    Map<EObject, Object> figures = figuresOf(schematic);
    Map<EObject, Point> places = new HashMap<>(known);
    places.keySet().retainAll(figures.keySet());
    Placing.complete(design, figures.keySet(), places);
    figures.forEach(
        (part, figure) -> {
          Point place = places.get(part);
          if (get(figure, "layoutConstraint") instanceof EObject bounds
              && !placeOf(figure).equals(Optional.of(place))) {
            Reflection.set(bounds, "x", place.x);
            Reflection.set(bounds, "y", place.y);
          }
        });
  }

  /** GMF's figure of each element that is drawn as a symbol. */
  private static Map<EObject, Object> figuresOf(EObject schematic) {
    Map<EObject, Object> figures = new LinkedHashMap<>();
    notationOf(schematic).stream()
        .flatMap(notation -> list(get(notation, "children")).stream())
        .filter(figure -> get(figure, "element") != schematic)
        .forEach(figure -> Sirius.semantic(figure).ifPresent(part -> figures.put(part, figure)));
    return figures;
  }

  private static Optional<Point> placeOf(Object figure) {
    Object bounds = get(figure, "layoutConstraint");
    return get(bounds, "x") instanceof Integer x && get(bounds, "y") instanceof Integer y
        ? Optional.of(new Point(x, y))
        : Optional.empty();
  }

  /** GMF's diagram; nothing for a table. */
  private static Optional<EObject> notationOf(EObject representation) {
    return list(get(representation, "ownedAnnotationEntries")).stream()
        .map(entry -> get(entry, "data"))
        .filter(data -> data instanceof EObject own && own.eClass().getName().equals("Diagram"))
        .map(EObject.class::cast)
        .findFirst();
  }
}
