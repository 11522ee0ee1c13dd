package org.hydria.core.values;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Vertex;

/**
 * The line that a link takes on the map.
 *
 * @param points the x and y of its first node, its bends and its second node in turn; NaN where not
 *     given
 */
public record Polyroute(double[] points) {
  public static Polyroute of(Link link) {
    List<Vertex> bends = link.getVertices();
    double[] points = new double[2 * bends.size() + 4];
    place(link.getFrom(), points, 0);
    for (int i = 0; i < bends.size(); i++) {
      points[2 * i + 2] = Pipes.orNaN(bends.get(i).getX());
      points[2 * i + 3] = Pipes.orNaN(bends.get(i).getY());
    }
    place(link.getTo(), points, points.length - 2);
    return new Polyroute(points);
  }

  public int size() {
    return points.length / 2;
  }

  public boolean isKnown() {
    return !Double.isNaN(length());
  }

  public double length() {
    return lengthTo(size() - 1);
  }

  /** How far along the line a point of it is, from 0 to 1. */
  public double shareAt(int point) {
    return lengthTo(point) / length();
  }

  /** The x and y at a share of the length, and then the direction there in radians. */
  public double[] pointAt(double share) {
    double left = share * length();
    int leg = 0;
    while (leg < size() - 2 && left > legLength(leg)) {
      left -= legLength(leg++);
    }
    double dx = points[2 * leg + 2] - points[2 * leg];
    double dy = points[2 * leg + 3] - points[2 * leg + 1];
    double along = left > 0 ? left / legLength(leg) : 0;
    return new double[] {
      points[2 * leg] + along * dx, points[2 * leg + 1] + along * dy, Math.atan2(dy, dx)
    };
  }

  private double lengthTo(int point) {
    double length = 0;
    for (int leg = 0; leg < point; leg++) {
      length += legLength(leg);
    }
    return length;
  }

  private double legLength(int leg) {
    double dx = points[2 * leg + 2] - points[2 * leg];
    double dy = points[2 * leg + 3] - points[2 * leg + 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static void place(@Nullable Node node, double[] points, int at) {
    points[at] = node == null ? Double.NaN : Pipes.orNaN(node.getX());
    points[at + 1] = node == null ? Double.NaN : Pipes.orNaN(node.getY());
  }

  /** The share of the length at which the line comes nearest to a place. */
  public double shareNear(double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    double best = 0;
    double start = 0;
    for (int leg = 0; leg < size() - 1; leg++) {
      double length = legLength(leg);
      double dx = length == 0 ? 0 : (points[2 * leg + 2] - points[2 * leg]) / length;
      double dy = length == 0 ? 0 : (points[2 * leg + 3] - points[2 * leg + 1]) / length;
      double along =
          Math.max(
              0, Math.min(length, (x - points[2 * leg]) * dx + (y - points[2 * leg + 1]) * dy));
      double distance =
          Math.hypot(x - points[2 * leg] - along * dx, y - points[2 * leg + 1] - along * dy);
      best = distance < least ? start + along : best;
      least = Math.min(least, distance);
      start += length;
    }
    return best / start;
  }
}
