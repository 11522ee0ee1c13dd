package org.hydria.diagram.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * Draws links of one kind, by clicks or a drag. Pipes and sewers go on in a chain, and get a new
 * junction or manhole wherever there is no node. Shift-click is a bend; for a main or a connection
 * any click off a node is.
 */
public final class LinkTool implements Tool {
  private final MapCanvas map;
  private final EClass type;
  private final boolean makesNodes;
  private final List<Snap> route = new ArrayList<>();
  private Optional<Snap> pointer = Optional.empty();
  private boolean starting;

  public LinkTool(MapCanvas map, EClass type) {
    this.map = map;
    this.type = type;
    makesNodes =
        type != HydriaPackage.Literals.RISING_MAIN && type != HydriaPackage.Literals.CONNECTION;
  }

  @Override
  public String hint() {
    if (route.isEmpty()) {
      return Texts.of(
          makesNodes ? "{0}: click where it starts." : "{0}: click the node where it starts.",
          Message.of(Features.label(type)));
    }
    return Texts.of(
        makesNodes
            ? "Click where it ends, or Shift-click for a bend. Esc stops."
            : "Click the node where it ends, or elsewhere for a bend. Esc cancels.");
  }

  @Override
  public void press(Event event) {
    move(event);
    starting = route.isEmpty();
    pointer
        .filter(place -> starting && (makesNodes || place.node().isPresent()))
        .ifPresent(route::add);
  }

  @Override
  public void move(Event event) {
    pointer =
        Optional.of(
            Snap.at(
                map,
                event,
                route.stream().reduce((earlier, later) -> later),
                makesNodes ? Snap::takesNode : Node.class::isInstance));
    map.redraw();
  }

  @Override
  public void release(Event event) {
    move(event);
    Snap place = pointer.orElseThrow();
    if (route.isEmpty()
        || place.node().isPresent() && place.node().equals(route.get(0).node())
        || isNear(place, route.get(route.size() - 1))) {
      return;
    }
    if (place.node().isEmpty() && (!makesNodes || (event.stateMask & SWT.MOD2) != 0)) {
      route.add(place);
    } else {
      finish(place);
    }
  }

  @Override
  public boolean cancel() {
    boolean busy = !route.isEmpty();
    route.clear();
    pointer = Optional.empty();
    return busy;
  }

  @Override
  public void paint(GC gc) {
    pointer.ifPresent(place -> place.paint(gc, map.view()));
    gc.drawPolyline(
        Stream.concat(route.stream(), pointer.stream())
            .map(place -> place.pixel(map.view()))
            .flatMapToInt(at -> IntStream.of(at.x, at.y))
            .toArray());
  }

  private boolean isNear(Snap one, Snap other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y()) * map.view().scale() < 10;
  }

  private void finish(Snap last) {
    OpenModel model = map.model();
    Design design = model.design();
    List<Snap> points = List.copyOf(route);
    EClass joint =
        type == HydriaPackage.Literals.SEWER
            ? HydriaPackage.Literals.MANHOLE
            : HydriaPackage.Literals.JUNCTION;
    List<Link> drawn = new ArrayList<>();
    if (last.link().isPresent() && last.link().equals(points.get(0).link())) {
      return;
    }
    model.edit(
        "New " + Features.label(type),
        () -> {
          Link link =
              Elements.connect(
                  design, type, points.get(0).obtain(design, joint), last.obtain(design, joint));
          points.stream()
              .skip(1)
              .forEach(bend -> link.getVertices().add(Elements.vertex(bend.x(), bend.y())));
          drawn.add(link);
        });
    model.select(drawn);
    if (!starting
        && last.node().isEmpty()
        && last.link().isEmpty()
        && (type == HydriaPackage.Literals.PIPE || type == HydriaPackage.Literals.SEWER)) {
      route.add(Snap.on(drawn.get(0).getTo()));
    }
  }
}
