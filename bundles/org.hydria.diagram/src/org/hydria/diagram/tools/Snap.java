package org.hydria.diagram.tools;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.hydria.core.edit.Elements;
import org.hydria.core.edit.Topology;
import org.hydria.core.values.Polyroute;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.diagram.map.Viewport;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Node;

/**
 * Where the pointer would put something: on a node, on a link, on a corner of the background, level
 * or plumb with the last point, or just there. Alt turns the snapping off.
 *
 * @param share how far along the link it is
 */
record Snap(double x, double y, Optional<Node> node, Optional<Link> link, double share) {
  /** In pixels. */
  private static final int REACH = 7;

  static Snap at(MapCanvas map, Event pointer, Optional<Snap> last, Predicate<Element> wanted) {
    Viewport view = map.view();
    double x = view.mapX(pointer.x);
    double y = view.mapY(pointer.y);
    if ((pointer.stateMask & SWT.MOD3) != 0) {
      return free(view.tidy(x), view.tidy(y));
    }
    Optional<Element> under =
        map.scene()
            .at(
                pointer.x,
                pointer.y,
                view,
                wanted.and(
                    element ->
                        element instanceof Node
                            || element instanceof Link link && Polyroute.of(link).length() > 0));
    if (under.isPresent() && under.get() instanceof Node node) {
      return on(node);
    } else if (under.isPresent() && under.get() instanceof Link link) {
      double share = Polyroute.of(link).shareNear(x, y);
      double[] point = Polyroute.of(link).pointAt(share);
      return new Snap(
          view.tidy(point[0]), view.tidy(point[1]), Optional.empty(), Optional.of(link), share);
    }
    double reach = REACH / view.scale();
    return map.underlay()
        .cornerNear(x, y, reach)
        .map(corner -> free(corner[0], corner[1]))
        .orElse(
            free(
                last.map(Snap::x).filter(own -> Math.abs(own - x) < reach).orElse(view.tidy(x)),
                last.map(Snap::y).filter(own -> Math.abs(own - y) < reach).orElse(view.tidy(y))));
  }

  /** The nodes, and the links that a node can be put into. */
  static boolean takesNode(Element element) {
    return element instanceof Node || element instanceof Link link && Topology.canSplit(link);
  }

  static Snap on(Node node) {
    return new Snap(node.getX(), node.getY(), Optional.of(node), Optional.empty(), 0);
  }

  private static Snap free(double x, double y) {
    return new Snap(x, y, Optional.empty(), Optional.empty(), 0);
  }

  Point pixel(Viewport view) {
    return view.screen(x, y);
  }

  /**
   * Within an edit: the node that is here, or a new one of a kind, which splits the link that it is
   * on.
   */
  Node obtain(Design design, EClass type) {
    return node.orElseGet(() -> put((Node) Elements.add(design, type)));
  }

  /** Within an edit: moves a node here. */
  Node put(Node moved) {
    moved.setX(x);
    moved.setY(y);
    link.ifPresent(own -> Topology.split(own, moved, share));
    return moved;
  }

  /** A ring round a node, and a square on a link. */
  void paint(GC gc, Viewport view) {
    Point at = pixel(view);
    node.ifPresent(any -> gc.drawOval(at.x - 11, at.y - 11, 22, 22));
    link.ifPresent(any -> gc.drawRectangle(at.x - 6, at.y - 6, 12, 12));
  }
}
