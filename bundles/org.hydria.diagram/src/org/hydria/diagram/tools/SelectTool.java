package org.hydria.diagram.tools;

import static org.hydria.model.HydriaPackage.Literals.NODE__X;
import static org.hydria.model.HydriaPackage.Literals.NODE__Y;
import static org.hydria.model.HydriaPackage.Literals.VERTEX__X;
import static org.hydria.model.HydriaPackage.Literals.VERTEX__Y;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.hydria.core.values.Polyroute;
import org.hydria.diagram.map.Extent;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.diagram.map.Viewport;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.ui.OpenModel;

/**
 * Selects by a click or a box, adding with Shift or Ctrl, and moves the selected nodes by a drag.
 */
public final class SelectTool implements Tool {
  /** The pointer may slip this many pixels in a click. */
  private static final int SLIP = 4;

  private final MapCanvas map;
  private final OpenModel model;
  private Point start;
  private Point now;
  private Optional<Element> pressed = Optional.empty();
  private boolean adding;
  private boolean dragging;

  public SelectTool(MapCanvas map) {
    this.map = map;
    model = map.model();
  }

  @Override
  public String hint() {
    return model.design().getNodes().isEmpty()
        ? "Choose Reservoir or Junction in the palette, and click on the map."
        : "";
  }

  @Override
  public int cursor() {
    return SWT.CURSOR_ARROW;
  }

  @Override
  public void press(Event event) {
    start = new Point(event.x, event.y);
    now = start;
    dragging = false;
    adding = (event.stateMask & (SWT.MOD1 | SWT.MOD2)) != 0;
    pressed = map.elementAt(event.x, event.y);
    if (!adding && pressed.filter(model.selection()::contains).isEmpty()) {
      model.select(pressed.stream().toList());
    }
  }

  @Override
  public void move(Event event) {
    if (start != null) {
      now = new Point(event.x, event.y);
      dragging |= Math.hypot(now.x - start.x, now.y - start.y) > SLIP;
      map.redraw();
    }
  }

  @Override
  public void release(Event event) {
    move(event);
    if (start == null) {
      return;
    }
    Viewport view = map.view();
    Set<EObject> chosen = new LinkedHashSet<>(adding ? model.selection() : List.of());
    if (isMoving()) {
      model.edit(
          "Move", () -> shift((now.x - start.x) / view.scale(), (start.y - now.y) / view.scale()));
    } else if (dragging) {
      chosen.addAll(
          map.scene()
              .within(
                  Extent.of(
                      view.mapX(start.x), view.mapY(start.y), view.mapX(now.x), view.mapY(now.y))));
      model.select(chosen);
    } else {
      pressed.filter(element -> !chosen.remove(element)).ifPresent(chosen::add);
      model.select(chosen);
    }
    cancel();
  }

  @Override
  public boolean cancel() {
    boolean busy = start != null;
    start = null;
    dragging = false;
    return busy;
  }

  @Override
  public void paint(GC gc) {
    if (isMoving()) {
      Set<Node> moved = moved();
      moved.stream()
          .map(node -> ghostOf(node, moved))
          .forEach(at -> gc.drawOval(at.x - 6, at.y - 6, 12, 12));
      for (Link link : model.design().getLinks()) {
        if ((moved.contains(link.getFrom()) || moved.contains(link.getTo()))
            && Polyroute.of(link).isKnown()) {
          Point from = ghostOf(link.getFrom(), moved);
          Point to = ghostOf(link.getTo(), moved);
          gc.drawLine(from.x, from.y, to.x, to.y);
        }
      }
    } else if (dragging) {
      gc.drawRectangle(
          Math.min(start.x, now.x),
          Math.min(start.y, now.y),
          Math.abs(now.x - start.x),
          Math.abs(now.y - start.y));
    }
  }

  private boolean isMoving() {
    return dragging && !adding && pressed.isPresent() && !moved().isEmpty();
  }

  private Set<Node> moved() {
    return model.selection().stream()
        .filter(Node.class::isInstance)
        .map(Node.class::cast)
        .filter(node -> node.getX() != null && node.getY() != null)
        .collect(Collectors.toSet());
  }

  private Point ghostOf(Node node, Set<Node> moved) {
    Point at = map.view().screen(node.getX(), node.getY());
    return moved.contains(node) ? new Point(at.x + now.x - start.x, at.y + now.y - start.y) : at;
  }

  /** The bends of a link move when both its ends do. */
  private void shift(double east, double north) {
    Set<Node> moved = moved();
    moved.forEach(node -> shift(node, NODE__X, NODE__Y, east, north));
    model.design().getLinks().stream()
        .filter(link -> moved.contains(link.getFrom()) && moved.contains(link.getTo()))
        .flatMap(link -> link.getVertices().stream())
        .forEach(bend -> shift(bend, VERTEX__X, VERTEX__Y, east, north));
  }

  /**
   * The step is tidied, not the place, so that moved nodes keep their distances from each other.
   */
  private void shift(EObject point, EAttribute x, EAttribute y, double east, double north) {
    Map.of(x, east, y, north)
        .forEach(
            (axis, step) -> {
              if (point.eGet(axis) instanceof Double place) {
                point.eSet(
                    axis,
                    BigDecimal.valueOf(place)
                        .add(BigDecimal.valueOf(map.view().tidy(step)))
                        .doubleValue());
              }
            });
  }
}
