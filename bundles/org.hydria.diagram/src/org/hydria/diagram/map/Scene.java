package org.hydria.diagram.map;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hydria.model.Design;
import org.hydria.model.Element;

/** The figures of one state of a design: its links, and then its nodes. */
public final class Scene {
  /** How near, in pixels, the pointer must be. */
  private static final int REACH = 10;

  private final Map<Element, Figure> figures = new LinkedHashMap<>();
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
        .forEach(
            link ->
                Figure.of(link, () -> typical > 0 ? typical : 50)
                    .ifPresent(figure -> figures.put(link, figure)));
    nodes.forEach(figure -> figures.put(figure.element(), figure));
    extent = figures.values().stream().map(Figure::extent).reduce(Extent.EMPTY, Extent::join);
  }

  public Extent extent() {
    return extent;
  }

  public Optional<Figure> figureOf(EObject object) {
    return Optional.ofNullable(figures.get(object));
  }

  /** The nearest node within reach of a pixel, or else the nearest link. */
  public Optional<Element> at(int x, int y, Viewport view) {
    Extent near =
        Extent.of(
            view.mapX(x - REACH), view.mapY(y - REACH), view.mapX(x + REACH), view.mapY(y + REACH));
    return meeting(near).stream()
        .filter(figure -> figure.distance(x, y, view) <= REACH)
        .min(
            Comparator.comparing((Figure figure) -> !figure.isNode())
                .thenComparingDouble(figure -> figure.distance(x, y, view)))
        .map(Figure::element);
  }

  /** The elements that lie wholly within a rectangle. */
  public List<Element> within(Extent box) {
    return figures.values().stream()
        .filter(figure -> box.holds(figure.extent()))
        .map(Figure::element)
        .toList();
  }

  List<Figure> meeting(Extent box) {
    return figures.values().stream().filter(figure -> box.meets(figure.extent())).toList();
  }
}
