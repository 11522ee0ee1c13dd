package org.hydria.diagram.map;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.eclipse.swt.graphics.Point;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Polyroute;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.SurgeDevice;

/**
 * A node, a link or a surge device as it lies on the map.
 *
 * @param route a single point for a node
 */
public record Figure(Element element, Polyroute route, Extent extent) {
  /**
   * The length, in the plan's typical links, of the stub that stands for a link with only one end.
   */
  private static final double STUB = 0.5;

  /**
   * Nothing for an element that has no place. A link that has lost one end is a stub at the other.
   */
  static Optional<Figure> of(Element element, DoubleSupplier typicalLength) {
    double[] points =
        element instanceof Node node
            ? new double[] {Pipes.orNaN(node.getX()), Pipes.orNaN(node.getY())}
            : Polyroute.of((Link) element).points();
    if (element instanceof Link) {
      points = known(points);
      if (points.length == 2) {
        double reach = STUB * typicalLength.getAsDouble();
        points = new double[] {points[0], points[1], points[0] + reach, points[1] + reach};
      }
    }
    return points.length == 0 || Double.isNaN(points[0] + points[1])
        ? Optional.empty()
        : Optional.of(new Figure(element, new Polyroute(points), Extent.of(points)));
  }

  /** A device stands on its pipe, and clear of the ends. */
  static Optional<Figure> of(SurgeDevice device) {
    return Optional.ofNullable(device.getPipe())
        .filter(pipe -> Polyroute.of(pipe).isKnown() && Pipes.length(pipe) > 0)
        .map(
            pipe ->
                Arrays.copyOf(
                    Polyroute.of(pipe)
                        .pointAt(
                            Math.max(
                                0.08, Math.min(0.92, device.getChainage() / Pipes.length(pipe)))),
                    2))
        .map(point -> new Figure(device, new Polyroute(point), Extent.of(point)));
  }

  /** Whether it is a point, as a device is too. */
  public boolean isNode() {
    return !(element instanceof Link);
  }

  /** The pixel at a share of the way along it. */
  public Point screenAt(double share, Viewport view) {
    double[] point = isNode() ? route.points() : route.pointAt(share);
    return view.screen(point[0], point[1]);
  }

  /** How many pixels a pixel is from it. */
  double distance(int x, int y, Viewport view) {
    double[] points = route.points();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i += 2) {
      int before = Math.max(0, i - 2);
      double startX = view.screenX(points[before]);
      double startY = view.screenY(points[before + 1]);
      double dx = view.screenX(points[i]) - startX;
      double dy = view.screenY(points[i + 1]) - startY;
      double along =
          dx == 0 && dy == 0
              ? 0
              : Math.max(
                  0, Math.min(1, ((x - startX) * dx + (y - startY) * dy) / (dx * dx + dy * dy)));
      least = Math.min(least, Math.hypot(x - startX - along * dx, y - startY - along * dy));
    }
    return least;
  }

  private static double[] known(double[] points) {
    double[] kept = new double[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i += 2) {
      if (!Double.isNaN(points[i] + points[i + 1])) {
        kept[count++] = points[i];
        kept[count++] = points[i + 1];
      }
    }
    return count == points.length ? points : Arrays.copyOf(kept, count);
  }
}
