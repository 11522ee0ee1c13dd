package org.hydria.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.hydria.model.Design;
import org.hydria.model.Element;

/** The figures of one state of a design: its links, and then its nodes. */
public final class Scene {
  /** How near, in pixels, the pointer must be. */
  private static final int REACH = 10;

  private final List<Figure> figures = new ArrayList<>();
  private final Map<EObject, Figure> byElement = new IdentityHashMap<>();
  private final Extent extent;

  public Scene(Design design) {
    List<Figure> nodes =
        design.getNodes().stream().flatMap(node -> Figure.of(node, () -> 0).stream()).toList();
    Extent ofNodes = nodes.stream().map(Figure::extent).reduce(Extent.EMPTY, Extent::join);
    double typical =
        Math.max(ofNodes.east() - ofNodes.west(), ofNodes.north() - ofNodes.south())
            / (2 * Math.sqrt(nodes.size()));
    design
        .getLinks()
        .forEach(link -> Figure.of(link, () -> typical > 0 ? typical : 50).ifPresent(figures::add));
    design.getDevices().forEach(device -> Figure.of(device).ifPresent(figures::add));
    figures.addAll(nodes);
    extent = figures.stream().map(Figure::extent).reduce(Extent.EMPTY, Extent::join);
  }

  public Extent extent() {
    return extent;
  }

  public Optional<Figure> figureOf(EObject object) {
    if (byElement.isEmpty()) {
      figures.forEach(figure -> byElement.put(figure.element(), figure));
    }
    return Optional.ofNullable(byElement.get(object));
  }

  List<Figure> figures() {
    return figures;
  }

  /** The nearest node within reach of a pixel, or else the nearest link. */
  public Optional<Element> at(int x, int y, Viewport view) {
    return at(x, y, view, any -> true);
  }

  public Optional<Element> at(int x, int y, Viewport view, Predicate<Element> wanted) {
    Extent near =
        Extent.of(
            view.mapX(x - REACH), view.mapY(y - REACH), view.mapX(x + REACH), view.mapY(y + REACH));
    return meeting(near).stream()
        .filter(figure -> figure.distance(x, y, view) <= REACH && wanted.test(figure.element()))
        .min(
            Comparator.comparing((Figure figure) -> !figure.isNode())
                .thenComparingDouble(figure -> figure.distance(x, y, view)))
        .map(Figure::element);
  }

  /** The elements that lie wholly within a rectangle. */
  public List<Element> within(Extent box) {
    return figures.stream()
        .filter(figure -> box.holds(figure.extent()))
        .map(Figure::element)
        .toList();
  }

  List<Figure> meeting(Extent box) {
    return figures.stream().filter(figure -> box.meets(figure.extent())).toList();
  }
}
