package org.hydria.diagram.map;

import java.util.Collection;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;

/** Strokes the routes of links. */
final class Pen {
  /**
   * Graphics libraries fail on coordinates of millions of pixels, so lines are cut this far from
   * the origin.
   */
  private static final double FAR = 30_000;

  private Pen() {}

  /** Draws routes as one path, with the graphics' present colour and width. */
  static void stroke(GC gc, Collection<Figure> links, Viewport view) {
    var path = new Path(gc.getDevice());
    for (Figure link : links) {
      double[] points = link.route().points();
      for (int i = 2; i < points.length; i += 2) {
        leg(
            path,
            view.screenX(points[i - 2]),
            view.screenY(points[i - 1]),
            view.screenX(points[i]),
            view.screenY(points[i + 1]));
      }
    }
    gc.drawPath(path);
    path.dispose();
  }

  private static void leg(Path path, double x0, double y0, double x1, double y1) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double start = Math.max(0, Math.max(entry(x0, dx), entry(y0, dy)));
    double end = 1 - Math.max(0, Math.max(entry(x1, -dx), entry(y1, -dy)));
    if (start <= end) {
      path.moveTo((float) (x0 + start * dx), (float) (y0 + start * dy));
      path.lineTo((float) (x0 + end * dx), (float) (y0 + end * dy));
    }
  }

  /** The share of a run at which a coordinate comes within bounds. */
  private static double entry(double from, double run) {
    if (Math.abs(from) <= FAR) {
      return 0;
    }
    return from * run < 0 ? (Math.abs(from) - FAR) / Math.abs(run) : Double.POSITIVE_INFINITY;
  }
}
