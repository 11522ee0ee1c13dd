package org.hydria.diagram.tools;

import static org.hydria.model.HydriaPackage.Literals.LINK__FROM;
import static org.hydria.model.HydriaPackage.Literals.LINK__TO;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.hydria.core.edit.Elements;
import org.hydria.core.values.Polyroute;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.model.Link;
import org.hydria.ui.Theme;

/**
 * The grips of the one selected link: its ends, which are dragged to other nodes, and its bends. A
 * drag of its line makes a new bend.
 */
final class Handles {
  private static final int HALF = 4;

  /** An end's grip stands this many pixels along the link, clear of its node. */
  private static final int INSET = 18;

  /**
   * What is being dragged.
   *
   * @param point its position in the route, or for a new bend that of the point before it
   */
  record Grip(Link link, int point, boolean fresh) {
    boolean isEnd() {
      return !fresh && (point == 0 || point == link.getVertices().size() + 1);
    }
  }

  private final MapCanvas map;

  Handles(MapCanvas map) {
    this.map = map;
  }

  Optional<Grip> at(Event pointer) {
    return link()
        .flatMap(
            link -> {
              Polyroute route = Polyroute.of(link);
              Optional<Grip> grip =
                  IntStream.range(0, route.size())
                      .filter(
                          i ->
                              Math.hypot(
                                      pixel(route, i).x - pointer.x, pixel(route, i).y - pointer.y)
                                  <= 1.5 * HALF)
                      .mapToObj(i -> new Grip(link, i, false))
                      .findFirst();
              double share =
                  route.shareNear(map.view().mapX(pointer.x), map.view().mapY(pointer.y));
              return grip.or(
                  () ->
                      map.scene()
                          .at(pointer.x, pointer.y, map.view())
                          .filter(link::equals)
                          .map(
                              any ->
                                  new Grip(
                                      link,
                                      (int)
                                          IntStream.range(1, route.size() - 1)
                                              .filter(i -> route.shareAt(i) < share)
                                              .count(),
                                      true)));
            });
  }

  /** An end that is dropped on no other node stays where it was. */
  void drop(Grip grip, Snap place) {
    Link link = grip.link;
    if (grip.isEnd()) {
      place
          .node()
          .filter(node -> node != link.getFrom() && node != link.getTo())
          .ifPresent(
              node ->
                  map.model()
                      .edit(
                          "Reconnect",
                          () -> link.eSet(grip.point == 0 ? LINK__FROM : LINK__TO, node)));
    } else {
      map.model()
          .edit(
              "Bend",
              () -> {
                if (!grip.fresh) {
                  link.getVertices().remove(grip.point - 1);
                }
                link.getVertices()
                    .add(
                        grip.fresh ? grip.point : grip.point - 1,
                        Elements.vertex(place.x(), place.y()));
              });
    }
  }

  void straighten(Event pointer) {
    at(pointer)
        .filter(grip -> !grip.fresh && !grip.isEnd())
        .ifPresent(
            grip -> map.model().edit("Bend", () -> grip.link.getVertices().remove(grip.point - 1)));
  }

  void paint(GC gc) {
    gc.setBackground(Theme.PAPER);
    link()
        .map(Polyroute::of)
        .ifPresent(
            route ->
                IntStream.range(0, route.size())
                    .mapToObj(i -> pixel(route, i))
                    .forEach(
                        at -> {
                          gc.fillRectangle(at.x - HALF, at.y - HALF, 2 * HALF, 2 * HALF);
                          gc.drawRectangle(at.x - HALF, at.y - HALF, 2 * HALF, 2 * HALF);
                        }));
  }

  /** Lines from the points on either side of a grip to the pointer. */
  void paint(GC gc, Grip grip, Snap place) {
    double[] points = Polyroute.of(grip.link).points();
    Point to = place.pixel(map.view());
    IntStream.of(grip.fresh ? grip.point : grip.point - 1, grip.point + 1)
        .filter(i -> i >= 0 && 2 * i < points.length)
        .mapToObj(i -> map.view().screen(points[2 * i], points[2 * i + 1]))
        .forEach(from -> gc.drawLine(from.x, from.y, to.x, to.y));
    place.paint(gc, map.view());
  }

  private Optional<Link> link() {
    List<EObject> selection = map.model().selection();
    return selection.size() == 1
            && selection.get(0) instanceof Link link
            && Polyroute.of(link).length() * map.view().scale() > 2 * INSET
        ? Optional.of(link)
        : Optional.empty();
  }

  private Point pixel(Polyroute route, int point) {
    double inset = INSET / (route.length() * map.view().scale());
    double[] at =
        route.pointAt(
            point == 0 ? inset : point == route.size() - 1 ? 1 - inset : route.shareAt(point));
    return map.view().screen(at[0], at[1]);
  }
}
