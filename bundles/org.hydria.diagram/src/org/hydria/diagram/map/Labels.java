package org.hydria.diagram.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Junction;
import org.hydria.model.Reservoir;
import org.hydria.model.SurgeDevice;
import org.hydria.ui.Theme;

/**
 * Writes ids and values where they cover no node, link, badge or other label. One that fits nowhere
 * is left out.
 */
final class Labels {
  /** With more figures than this in view, nothing is labelled. */
  static final int MOST = 900;

  private static final int CELL = 3;
  private static final int GAP = 9;
  private static final Color LINK_INK = Theme.pick(0x46648C, 0x9DB9DD);

  /** Where a label may stand, as right and down from its anchor, the best first. */
  private static final int[][] SIDES = {
    {1, 1}, {0, 1}, {1, 0}, {0, -1}, {-1, 0}, {-1, 1}, {-1, -1}, {1, -1}
  };

  private final MapCanvas map;
  private final GC gc;
  private final Rectangle bounds;
  private final List<Point> nodes = new ArrayList<>();
  private final BitSet taken = new BitSet();

  Labels(MapCanvas map, GC gc) {
    this.map = map;
    this.gc = gc;
    bounds = map.view().bounds();
  }

  void reserve(Rectangle area) {
    Rectangle inside = bounds.intersection(area);
    if (!inside.isEmpty()) {
      rows(inside).forEach(start -> taken.set(start, start + span(inside)));
    }
  }

  void paint(List<Figure> visible, boolean ids, boolean values) {
    visible.forEach(this::reserve);
    visible.stream()
        .filter(Figure::isNode)
        .forEach(node -> nodes.add(node.screenAt(0, map.view())));
    gc.setForeground(Symbols.INK);
    for (Figure node : visible.stream().filter(Figure::isNode).toList()) {
      String id = ids ? ElementRef.of(node.element()).id() : "";
      String value =
          values && !(node.element() instanceof Reservoir || node.element() instanceof SurgeDevice)
              ? map.nodes().labelOf(node.element())
              : "";
      Point at = node.screenAt(0, map.view());
      int gap = node.element() instanceof Junction ? GAP : GAP + 6;
      if (!place(id, value, at, gap) && !place(id, value, at, gap + GAP)) {
        place(id, "", at, gap);
      }
    }
    paintLinks(visible, ids, values);
  }

  private void paintLinks(List<Figure> visible, boolean ids, boolean values) {
    gc.setForeground(LINK_INK);
    for (Figure link : visible.stream().filter(figure -> !figure.isNode()).toList()) {
      double room = link.route().length() * map.view().scale();
      String id = ElementRef.of(link.element()).id();
      if (room > 6 * GAP) {
        place(
            ids && room > 12 * GAP + 2 * map.extent(gc, id, true).x ? id : "",
            values ? map.links().labelOf(link.element()) : "",
            link.screenAt(0.5, map.view()),
            Symbols.marks(link.element()) ? GAP + 4 : GAP - 1);
      }
    }
  }

  private void reserve(Figure figure) {
    int steps =
        figure.isNode()
            ? 0
            : (int) Math.min(bounds.width, figure.route().length() * map.view().scale() / CELL);
    int half = figure.isNode() ? GAP - 3 : 1;
    for (int i = 0; i <= steps; i++) {
      Point at = figure.screenAt((double) i / Math.max(1, steps), map.view());
      reserve(new Rectangle(at.x - half, at.y - half, 2 * half, 2 * half));
    }
  }

  /** Writes the id in bold above the value, and returns whether there was room. */
  private boolean place(String id, String value, Point anchor, int gap) {
    Point above = map.extent(gc, id, true);
    Point below = map.extent(gc, value, false);
    var size = new Point(Math.max(above.x, below.x), above.y + below.y - 3);
    for (int[] side : SIDES) {
      int reach = side[0] * side[1] == 0 ? gap + 2 : gap - 1;
      var area =
          new Rectangle(
              anchor.x + side[0] * (reach + size.x / 2) - size.x / 2,
              anchor.y + side[1] * (reach + size.y / 2) - size.y / 2,
              size.x,
              size.y);
      if (size.x > 0
          && bounds.intersection(area).equals(area)
          && isFree(area)
          && isNearest(anchor, area)) {
        reserve(area);
        gc.setFont(map.font(false));
        gc.drawString(value, area.x + (size.x - below.x) / 2, area.y + above.y - 2, true);
        gc.setFont(map.font(true));
        gc.drawString(id, area.x + (size.x - above.x) / 2, area.y - 1, true);
        return true;
      }
    }
    return false;
  }

  /** A label that stood nearer to another node would be read as that node's. */
  private boolean isNearest(Point anchor, Rectangle area) {
    double own = distance(anchor, area);
    return nodes.stream()
        .allMatch(node -> node.equals(anchor) || distance(node, area) > own + CELL);
  }

  private static double distance(Point point, Rectangle area) {
    double dx = Math.max(0, Math.max(area.x - point.x, point.x - area.x - area.width));
    double dy = Math.max(0, Math.max(area.y - point.y, point.y - area.y - area.height));
    return Math.sqrt(dx * dx + dy * dy);
  }

  private boolean isFree(Rectangle area) {
    return rows(area).allMatch(start -> taken.get(start, start + span(area)).isEmpty());
  }

  /** The first cell of each row that an area within the bounds covers. */
  private IntStream rows(Rectangle area) {
    return IntStream.rangeClosed(area.y / CELL, (area.y + area.height - 1) / CELL)
        .map(row -> row * (bounds.width / CELL + 1) + area.x / CELL);
  }

  private static int span(Rectangle area) {
    return (area.x + area.width - 1) / CELL - area.x / CELL + 1;
  }
}
