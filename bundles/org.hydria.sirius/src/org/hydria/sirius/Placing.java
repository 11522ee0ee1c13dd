package org.hydria.sirius;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.edit.Layout;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Polyroute;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.SurgeDevice;

/**
 * Chooses the first place of each symbol in a schematic, in pixels with north up. Places come from
 * the model, and nothing goes back to it.
 */
public final class Placing {
  /** A usual link is drawn this long. */
  private static final double USUAL_LINK = 100;

  private static final int MARGIN = 60;

  /** A symbol that is put beside something is this far from it, and from any other. */
  private static final int GAP = 60;

  private static final int DIRECTIONS = 8;

  private Placing() {}

  /** Adds a place for each of the parts that has none. */
  public static void complete(
      Design design, Collection<? extends EObject> parts, Map<EObject, Point> places) {
    if (places.isEmpty()) {
      placeAsOnMap(design, places);
    }
    parts.stream()
        .filter(part -> !places.containsKey(part))
        .sorted(Comparator.comparing(part -> !(part instanceof Node)))
        .forEachOrdered(part -> places.put(part, placeFor(design, part, places)));
  }

  /** Nodes that have no coordinates are laid out. A vessel is left to be put by its station. */
  private static void placeAsOnMap(Design design, Map<EObject, Point> places) {
    Design copy = Designs.copy(design, Progress.NONE);
    Layout.complete(copy, Contributions.installed());
    if (!copy.getNodes().stream().allMatch(Layout::isPlaced)) {
      return;
    }
    double scale = scaleOf(copy);
    double west = copy.getNodes().stream().mapToDouble(Node::getX).min().orElse(0);
    double north = copy.getNodes().stream().mapToDouble(Node::getY).max().orElse(0);
    for (int i = 0; i < copy.getNodes().size(); i++) {
      Node node = copy.getNodes().get(i);
      if (!(node instanceof PressureVessel)) {
        places.put(
            design.getNodes().get(i),
            new Point(
                MARGIN + (int) (scale * (node.getX() - west)),
                MARGIN + (int) (scale * (north - node.getY()))));
      }
    }
  }

  private static Point placeFor(Design design, EObject part, Map<EObject, Point> places) {
    Optional<Point> anchor = anchorOf(design, part, places);
    if (part instanceof Node node
        && Layout.isPlaced(node)
        && !(node instanceof PressureVessel && anchor.isPresent())) {
      Optional<Point> asOnMap = fromNearest(design, node, places);
      if (asOnMap.isPresent()) {
        return isFree(asOnMap.get(), GAP / 2, places)
            ? asOnMap.get()
            : beside(asOnMap.get(), places);
      }
    }
    return beside(anchor.orElse(new Point(MARGIN, MARGIN)), places);
  }

  /** The place of what a part is joined to: a point of a device's pipe, or a neighbouring node. */
  private static Optional<Point> anchorOf(Design design, EObject part, Map<EObject, Point> places) {
    if (part instanceof SurgeDevice device) {
      return Optional.ofNullable(device.getPipe()).flatMap(pipe -> along(pipe, device, places));
    }
    List<Link> links = part instanceof Link loose ? List.of(loose) : design.getLinks();
    return links.stream()
        .filter(link -> link == part || link.getFrom() == part || link.getTo() == part)
        .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
        .map(places::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static Optional<Point> along(Pipe pipe, SurgeDevice device, Map<EObject, Point> places) {
    Point from = places.get(pipe.getFrom());
    Point to = places.get(pipe.getTo());
    if (from == null || to == null) {
      return Optional.empty();
    }
    double length = Pipes.length(pipe);
    double share = length > 0 ? Math.max(0, Math.min(1, device.getChainage() / length)) : 0.5;
    return Optional.of(
        new Point(
            from.x + (int) (share * (to.x - from.x)), from.y + (int) (share * (to.y - from.y))));
  }

  /** As far from the nearest node that is drawn as the map has it, wherever that has been moved. */
  private static Optional<Point> fromNearest(Design design, Node node, Map<EObject, Point> places) {
    double scale = scaleOf(design);
    return design.getNodes().stream()
        .filter(other -> places.containsKey(other) && Layout.isPlaced(other))
        .min(
            Comparator.comparingDouble(
                other -> Math.hypot(other.getX() - node.getX(), other.getY() - node.getY())))
        .map(
            near ->
                new Point(
                    places.get(near).x + (int) (scale * (node.getX() - near.getX())),
                    places.get(near).y - (int) (scale * (node.getY() - near.getY()))));
  }

  /** The first free place on widening circles, starting above and to the right. */
  private static Point beside(Point anchor, Map<EObject, Point> places) {
    for (int tried = 0; ; tried++) {
      int radius = (1 + tried / DIRECTIONS) * (GAP + 1);
      double angle = 2 * Math.PI * (tried + 1) / DIRECTIONS;
      var place =
          new Point(
              anchor.x + (int) Math.round(radius * Math.cos(angle)),
              anchor.y - (int) Math.round(radius * Math.sin(angle)));
      if (isFree(place, GAP, places)) {
        return place;
      }
    }
  }

  private static boolean isFree(Point place, int gap, Map<EObject, Point> places) {
    return places.values().stream()
        .allMatch(other -> Math.hypot(other.x - place.x, other.y - place.y) >= gap);
  }

  /** Pixels for each unit of the map. */
  private static double scaleOf(Design design) {
    double[] lengths =
        design.getLinks().stream()
            .mapToDouble(link -> Polyroute.of(link).length())
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 1 : USUAL_LINK / lengths[lengths.length / 3];
  }
}
