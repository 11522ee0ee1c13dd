package org.hydria.report.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.edit.Layout;
import org.hydria.core.text.Language;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Polyroute;
import org.hydria.core.values.Works;
import org.hydria.model.Connection;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Settlement;
import org.hydria.model.Sewer;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.model.units.Unit;

/** The network on its map: pipes coloured by size, with the labels that there is room for. */
public final class Plan {
  private static final double MARGIN = 30;
  private static final double KEY_LINE = 11;
  private static final double KEY_WIDTH = 120;

  /** On a sheet of its own, the length of the median link and the longest side, in points. */
  private static final double USUAL_LINK = 130;

  private static final double LARGEST = 40_000;

  /** With less room than this for each node, in points², nothing is labelled. */
  private static final double CROWDED = 400;

  private static final Drawing.Style OF_NODES = new Drawing.Style(Face.BOLD, 6.5, Drawing.INK);
  private static final Drawing.Style OF_LINKS = new Drawing.Style(Face.PLAIN, 6, Drawing.QUIET);

  private final Design design;
  private final Language language;
  private final List<Link> links;
  private final List<Node> nodes;
  private final Rectangle2D extent;
  private final List<String> sizes;
  private final AffineTransform toPaper = new AffineTransform();

  /** For a design with at least one node on the map. */
  public Plan(Design design, Language language) {
    this.design = design;
    this.language = language;
    links = design.getLinks().stream().filter(link -> Polyroute.of(link).isKnown()).toList();
    nodes = design.getNodes().stream().filter(Layout::isPlaced).toList();
    extent = new Rectangle2D.Double(nodes.get(0).getX(), nodes.get(0).getY(), 0, 0);
    nodes.forEach(node -> extent.add(node.getX(), node.getY()));
    links.stream()
        .flatMap(link -> link.getVertices().stream())
        .forEach(bend -> extent.add(bend.getX(), bend.getY()));
    Map<String, Long> counts =
        links.stream()
            .map(this::sizeOf)
            .filter(size -> !size.isEmpty())
            .collect(Collectors.groupingBy(size -> size, TreeMap::new, Collectors.counting()));
    sizes =
        counts.keySet().stream()
            .sorted(Comparator.comparing(size -> -counts.get(size)))
            .limit(Drawing.COLOURS.length)
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
  }

  /** On a sheet that is large enough for the labels. */
  Drawing draw() {
    double[] lengths =
        links.stream()
            .mapToDouble(link -> Polyroute.of(link).length())
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    double scale =
        Math.min(
            LARGEST / Math.max(extent.getWidth(), extent.getHeight()),
            lengths.length == 0 ? 1 : USUAL_LINK / lengths[lengths.length / 2]);
    return draw(
        Math.max(4 * KEY_WIDTH, scale * extent.getWidth() + 2 * MARGIN), LARGEST + 4 * MARGIN);
  }

  public Drawing draw(double width, double mostHeight) {
    int across = (int) (width / KEY_WIDTH);
    double key = KEY_LINE * (2 + (sizes.size() + across - 1) / across);
    double fit =
        Math.min(
            (width - 2 * MARGIN) / extent.getWidth(),
            (mostHeight - key - 2 * MARGIN) / extent.getHeight());
    double scale = Double.isFinite(fit) ? fit : 1;
    var sheet = new Drawing(width, scale * extent.getHeight() + 2 * MARGIN + key);
    toPaper.setTransform(
        scale,
        0,
        0,
        -scale,
        width / 2 - scale * extent.getCenterX(),
        MARGIN + scale * extent.getMaxY());
    boolean crowded = sheet.width() * sheet.height() / nodes.size() < CROWDED;
    links.forEach(link -> drawLink(sheet, link, crowded));
    nodes.stream()
        .filter(node -> !crowded || !(node instanceof Junction))
        .forEach(node -> drawNode(sheet.on("NODES"), node));
    if (!crowded) {
      label(sheet);
    }
    for (int i = 0; i < sizes.size(); i++) {
      double x = MARGIN / 2 + KEY_WIDTH * (i % across);
      double y = sheet.height() - key + KEY_LINE * (2 + i / across);
      sheet.on("KEY").line(Drawing.Pen.solid(Drawing.COLOURS[i], 1.6), x, y - 2, x + 14, y - 2);
      sheet.text(OF_LINKS, sizes.get(i), x + 18, y, 0, 0);
    }
    if (design.isToScale()) {
      double length = Quantity.roundStep(50 / scale);
      double y = sheet.height() - key + KEY_LINE / 2;
      sheet
          .on("KEY")
          .line(
              Drawing.Pen.solid(Drawing.INK, 0.7),
              MARGIN / 2,
              y - 3,
              MARGIN / 2,
              y,
              MARGIN / 2 + length * scale,
              y,
              MARGIN / 2 + length * scale,
              y - 3);
      sheet.text(
          OF_LINKS,
          language.say(Quantity.given(length, Unit.METRE)),
          MARGIN / 2 + length * scale + 4,
          y,
          0,
          0);
    }
    return sheet;
  }

  /** From the paper of the last drawing back to the map. */
  AffineTransform toMap() {
    double scale = 1 / toPaper.getScaleX();
    return new AffineTransform(
        scale, 0, 0, -scale, -scale * toPaper.getTranslateX(), scale * toPaper.getTranslateY());
  }

  private String sizeOf(Link link) {
    if (link instanceof Pipe pipe) {
      return Pipes.stretches(pipe).stream()
          .map(
              stretch ->
                  stretch.nominalSize() > 0
                      ? "DN " + Quantity.given(stretch.nominalSize(), Unit.NONE)
                      : boreOf(stretch.diameter()))
          .distinct()
          .collect(Collectors.joining(" + "));
    }
    return link instanceof Sewer sewer ? boreOf(Pipes.orNaN(sewer.getDiameter())) : "";
  }

  private String boreOf(double bore) {
    return bore > 0 ? "Ø " + language.say(Quantity.of(bore, Unit.MILLIMETRE)) : "";
  }

  private Polyroute onPaper(Link link) {
    double[] points = Polyroute.of(link).points();
    toPaper.transform(points, 0, points, 0, points.length / 2);
    return new Polyroute(points);
  }

  private Point2D onPaper(Node node) {
    return toPaper.transform(new Point2D.Double(node.getX(), node.getY()), null);
  }

  private void drawLink(Drawing sheet, Link link, boolean crowded) {
    int size = sizes.indexOf(sizeOf(link));
    Polyroute route = onPaper(link);
    sheet
        .on(link.eClass().getName().toUpperCase(Locale.ROOT) + "S")
        .line(
            new Drawing.Pen(
                size < 0 ? Drawing.QUIET : Drawing.COLOURS[size],
                crowded || link instanceof Connection ? 0.5 : 1.3,
                link instanceof Connection || link.isClosed() ? 2 : link instanceof Sewer ? 6 : 0),
            route.points());
    double[] middle = route.pointAt(0.5);
    if (link instanceof Pump) {
      pump(sheet.on("SYMBOLS"), middle[0], middle[1], -middle[2]);
    } else if (link instanceof Valve) {
      DoubleStream.of(0, Math.PI)
          .map(turn -> middle[2] + turn)
          .forEach(
              turn ->
                  sheet
                      .on("SYMBOLS")
                      .polygon(
                          Drawing.Pen.fill(Drawing.INK),
                          middle[0] - 2.5 * Math.cos(turn),
                          middle[1] - 2.5 * Math.sin(turn),
                          2.5,
                          3,
                          -turn));
    }
  }

  private static void pump(Drawing sheet, double x, double y, double angle) {
    sheet.polygon(Drawing.Pen.fill(0xFFFFFF), x, y, 4.5, 20, 0);
    sheet.polygon(Drawing.Pen.solid(Drawing.INK, 0.7), x, y, 4.5, 20, 0);
    sheet.polygon(Drawing.Pen.fill(Drawing.INK), x, y, 3.5, 3, angle);
  }

  private void drawNode(Drawing sheet, Node node) {
    Point2D at = onPaper(node);
    if (node instanceof Station) {
      pump(sheet, at.getX(), at.getY(), Math.PI / 2);
    } else if (node instanceof Junction || node instanceof Manhole) {
      sheet.polygon(Drawing.Pen.fill(Drawing.INK), at.getX(), at.getY(), 1.8, 12, 0);
    } else {
      int sides =
          node instanceof Reservoir
              ? 3
              : node instanceof Tank ? 4 : node instanceof Settlement ? 5 : 6;
      Stream.of(
              Drawing.Pen.fill(node instanceof Store ? 0xC4E2F6 : 0xFFFFFF),
              Drawing.Pen.solid(Drawing.INK, 0.7))
          .forEach(
              pen ->
                  sheet.polygon(
                      pen,
                      at.getX(),
                      at.getY(),
                      5,
                      sides,
                      sides == 3 ? -Math.PI / 2 : sides == 4 ? Math.PI / 4 : Math.PI / 2));
    }
  }

  private void label(Drawing sheet) {
    var room = new Room(sheet);
    links.stream()
        .map(link -> onPaper(link).points())
        .forEach(
            at ->
                IntStream.range(1, at.length / 2)
                    .forEach(
                        i -> room.take(at[2 * i - 2], at[2 * i - 1], at[2 * i], at[2 * i + 1], 0)));
    nodes.forEach(
        node ->
            room.take(
                onPaper(node).getX(),
                onPaper(node).getY(),
                onPaper(node).getX(),
                onPaper(node).getY(),
                node instanceof Junction ? 2 : 4));
    sheet.on("NODE-LABELS");
    nodes.forEach(
        node ->
            DoubleStream.of(4, 8)
                .anyMatch(
                    gap ->
                        room.beside(
                            OF_NODES,
                            Drawing.oneLine(ElementRef.of(node).id()),
                            onPaper(node).getX(),
                            onPaper(node).getY(),
                            gap)));
    sheet.on("LINK-LABELS");
    for (Link link : links.stream().filter(each -> !(each instanceof Connection)).toList()) {
      Polyroute route = onPaper(link);
      double[] middle = route.pointAt(0.5);
      double angle = -Math.atan(Math.tan(middle[2]));
      String make =
          Stream.of(
                  sizeOf(link),
                  Works.length(link) > 0
                      ? language.say(new Quantity(Works.length(link), Unit.METRE, 0))
                      : "")
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" · "));
      Map.of(-1, Drawing.oneLine(ElementRef.of(link).id()), 1, make).entrySet().stream()
          .sorted(Map.Entry.comparingByKey())
          .filter(side -> OF_LINKS.width(side.getValue()) + 10 < route.length())
          .forEach(
              side ->
                  room.label(
                      OF_LINKS,
                      side.getValue(),
                      middle[0] + 6 * side.getKey() * Math.sin(angle),
                      middle[1] + 6 * side.getKey() * Math.cos(angle),
                      angle));
    }
  }
}
