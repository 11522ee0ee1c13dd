package org.hydria.diagram.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.hydria.core.edit.Clipping;
import org.hydria.core.edit.Topology;
import org.hydria.core.values.Polyroute;
import org.hydria.diagram.map.Extent;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.diagram.map.Viewport;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * Selects by a click or a box, adding with Shift or Ctrl, and moves the selected nodes by a drag. A
 * lone node that is dropped on a pipe splits it, and on another node merges into it.
 */
public final class SelectTool implements Tool {
  /** The pointer may slip this many pixels in a click. */
  private static final int SLIP = 4;

  private final MapCanvas map;
  private final OpenModel model;
  private Point start;
  private Point now;
  private Optional<Element> pressed = Optional.empty();
  private final Handles handles;
  private Optional<Handles.Grip> grip = Optional.empty();
  private Optional<Snap> target = Optional.empty();
  private boolean adding;
  private boolean dragging;

  public SelectTool(MapCanvas map) {
    this.map = map;
    model = map.model();
    handles = new Handles(map);
  }

  @Override
  public String hint() {
    if (model.design().getNodes().isEmpty()) {
      return Texts.of("Choose Reservoir or Pipe in the palette, and click on the map.");
    } else if (grip.isEmpty() && target.isPresent()) {
      return Texts.of(
          target.get().node().isPresent()
              ? "Drop it to merge the two nodes. Alt keeps them apart."
              : "Drop it to split the pipe. Alt leaves the pipe whole.");
    }
    return model.selection().size() == 1 && model.selection().get(0) instanceof Link
        ? Texts.of(
            "Drag an end to another node, or the line to bend it. Double-click a bend to remove it.")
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
    grip = adding ? Optional.empty() : handles.at(event);
    pressed = grip.<Element>map(Handles.Grip::link).or(() -> map.elementAt(event.x, event.y));
    if (!adding && pressed.filter(model.selection()::contains).isEmpty()) {
      model.select(pressed.stream().toList());
    }
  }

  @Override
  public void move(Event event) {
    if (start != null) {
      now = new Point(event.x, event.y);
      dragging |= Math.hypot(now.x - start.x, now.y - start.y) > SLIP;
      target =
          !dragging
              ? Optional.empty()
              : grip.isPresent()
                  ? Optional.of(
                      Snap.at(
                          map,
                          event,
                          Optional.empty(),
                          element -> grip.get().isEnd() && element instanceof Node))
                  : dropTarget(event);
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
    if (target.isPresent()) {
      drop(target.get());
    } else if (isMoving()) {
      model.edit(
          "Move",
          () ->
              shift(
                  view.tidy((now.x - start.x) / view.scale()),
                  view.tidy((start.y - now.y) / view.scale())));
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
    grip = Optional.empty();
    target = Optional.empty();
    return busy;
  }

  @Override
  public void paint(GC gc) {
    handles.paint(gc);
    target.ifPresent(place -> place.paint(gc, map.view()));
    if (grip.isPresent()) {
      target.ifPresent(place -> handles.paint(gc, grip.get(), place));
    } else if (isMoving()) {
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

  @Override
  public void doubleClick(Event event) {
    handles.straighten(event);
  }

  /** Only a junction, or a node of the same kind, merges into another. */
  private Optional<Snap> dropTarget(Event event) {
    return Optional.of(model.selection())
        .filter(selection -> isMoving() && selection.size() == 1)
        .map(selection -> (Node) selection.get(0))
        .map(
            node ->
                Snap.at(
                    map,
                    event,
                    Optional.empty(),
                    other ->
                        other instanceof Link link
                            ? Topology.canSplit(link)
                                && link.getFrom() != node
                                && link.getTo() != node
                            : other != node
                                && (node instanceof Junction || node.eClass() == other.eClass())))
        .filter(place -> place.node().isPresent() || place.link().isPresent());
  }

  private void drop(Snap place) {
    if (grip.isPresent()) {
      handles.drop(grip.get(), place);
    } else if (place.node().isPresent()) {
      model.edit(
          "Merge", () -> Topology.merge((Node) model.selection().get(0), place.node().get()));
      model.select(List.of(place.node().get()));
    } else {
      model.edit("Split", () -> place.put((Node) model.selection().get(0)));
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
    moved.forEach(node -> Clipping.shift(node, east, north));
    model.design().getLinks().stream()
        .filter(link -> moved.contains(link.getFrom()) && moved.contains(link.getTo()))
        .flatMap(link -> link.getVertices().stream())
        .forEach(bend -> Clipping.shift(bend, east, north));
  }
}
