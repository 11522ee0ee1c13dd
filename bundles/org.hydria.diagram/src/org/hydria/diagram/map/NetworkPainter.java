package org.hydria.diagram.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.hydria.core.results.Measure;
import org.hydria.core.results.Results;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.model.Connection;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.LinkState;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Sewer;
import org.hydria.model.SurgeDevice;
import org.hydria.model.Tank;

/**
 * Paints the links, arrows and nodes that are in view. Signs shrink, and arrows go, as the view
 * gets crowded.
 */
final class NetworkPainter {
  /** The least length on screen, in pixels, of a link that gets an arrow. */
  private static final int ARROW_ROOM = 34;

  /** A flow below this, in m³/s, has no direction. */
  private static final double STILL = 5e-6;

  static final int CROWDED = 1200;

  private static final int MOST_SIGNS = 300;

  private record Stroke(Color colour, int width, int style) {}

  private final MapCanvas map;
  private final GC gc;
  private final List<Figure> visible;
  private final Optional<Results> results;

  NetworkPainter(MapCanvas map, GC gc, List<Figure> visible) {
    this.map = map;
    this.gc = gc;
    this.visible = visible;
    results = map.model().shown().results();
  }

  void paint() {

    List<Figure> links = visible.stream().filter(figure -> !figure.isNode()).toList();
    links.stream()
        .collect(Collectors.groupingBy(this::strokeOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (stroke, figures) -> {
              gc.setForeground(stroke.colour());
              gc.setLineWidth(stroke.width());
              gc.setLineStyle(stroke.style());
              gc.setLineCap(
                  stroke.style() != SWT.LINE_SOLID || stroke.width() < 2
                      ? SWT.CAP_FLAT
                      : SWT.CAP_ROUND);
              Pen.stroke(gc, figures, map.view());
            });
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
    gc.setForeground(Symbols.INK);
    links.forEach(this::paintArrow);
    int radius = visible.size() > CROWDED ? 2 : visible.size() > CROWDED / 8 ? 4 : 6;
    visible.stream()
        .filter(figure -> figure.element() instanceof Junction)
        .forEach(junction -> paintNode(junction, radius));
    paintSigns(radius > 2);
  }

  /** The pumps, and the nodes that are no junctions; and if there is room, the valves. */
  void paintSigns(boolean valves) {
    gc.setLineWidth(1);
    gc.setForeground(Symbols.INK);
    visible.stream()
        .filter(link -> valves ? Symbols.marks(link.element()) : link.element() instanceof Pump)
        .limit(MOST_SIGNS)
        .forEach(this::paintDevice);
    visible.stream()
        .filter(figure -> figure.isNode() && !(figure.element() instanceof Junction))
        .limit(valves ? Long.MAX_VALUE : MOST_SIGNS)
        .forEach(node -> paintNode(node, 0));
  }

  private Stroke strokeOf(Figure link) {
    if (link.element() instanceof Connection) {
      return new Stroke(Symbols.INK, 1, SWT.LINE_DASH);
    }
    double bore =
        link.element() instanceof Pipe pipe ? Pipes.orNaN(pipe.getDiameter()) : Double.NaN;
    int width = bore > 0.3 ? 5 : bore > 0.11 ? 4 : 3;
    return new Stroke(
        map.links().colourOf(link.element()),
        Math.max(1, width - (visible.size() > CROWDED ? 2 : 0)),
        isClosed(link)
            ? SWT.LINE_DOT
            : link.element() instanceof Sewer ? SWT.LINE_DASH : SWT.LINE_SOLID);
  }

  private boolean isClosed(Figure link) {
    return results
        .flatMap(known -> known.state(ElementRef.of(link.element()).id()))
        .map(LinkState.CLOSED::equals)
        .orElse(((Link) link.element()).isClosed());
  }

  private void paintArrow(Figure link) {
    boolean marked = Symbols.marks(link.element());
    if (results.isEmpty()
        || link.route().length() * map.view().scale() < (marked ? 3 : 1) * ARROW_ROOM) {
      return;
    }
    double flow =
        results.get().measures().stream()
            .filter(Measure::directed)
            .findFirst()
            .map(measure -> results.get().value(measure, ElementRef.of(link.element()).id()))
            .orElse(0.0);
    if (Math.abs(flow) > STILL) {
      double share = marked ? 0.75 : 0.5;
      gc.setBackground(map.links().colourOf(link.element()));
      Symbols.arrow(
          gc,
          link.screenAt(share, map.view()),
          link.route().pointAt(share)[2] + (flow < 0 ? Math.PI : 0));
    }
  }

  private void paintDevice(Figure link) {
    gc.setBackground(isClosed(link) ? ColourScale.UNKNOWN : Symbols.PAPER);
    Symbols.device(
        gc, link.element(), link.screenAt(0.5, map.view()), link.route().pointAt(0.5)[2]);
  }

  private void paintNode(Figure node, int radius) {
    if (node.element() instanceof SurgeDevice device) {
      Symbols.protection(gc, device, node.screenAt(0, map.view()));
      return;
    }
    boolean source = node.element() instanceof Reservoir || node.element() instanceof Tank;
    gc.setBackground(source ? Symbols.WATER : map.nodes().colourOf(node.element()));
    Symbols.node(gc, (Node) node.element(), node.screenAt(0, map.view()), radius);
  }
}
