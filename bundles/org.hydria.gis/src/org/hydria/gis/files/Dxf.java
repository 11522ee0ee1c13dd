package org.hydria.gis.files;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.io.TextFile;
import org.hydria.core.text.Message;
import org.locationtech.jts.geom.Coordinate;

/** Reads the lines, polylines, arcs, points and blocks of a drawing's model space. */
final class Dxf {
  /** The metres in each $INSUNITS that a plan may have. */
  private static final Map<String, Double> UNITS =
      Map.of("1", 0.0254, "2", 0.3048, "4", 0.001, "5", 0.01, "7", 1000.0);

  /** The angle that one chord of an arc spans. It keeps the length within 0.01 %. */
  private static final double CHORD = Math.toRadians(2.5);

  private static final int MOST_POINTS = 5_000_000;
  private static final Set<String> UNREAD_CURVES = Set.of("SPLINE", "ELLIPSE", "MLINE");

  private final Map<String, List<DxfRecord>> blocks = new HashMap<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final Path file;
  private long points;
  private int unread;

  private Dxf(Path file) {
    this.file = file;
  }

  static Sketch read(Path file) throws InputException {
    TextFile text = TextFile.read(file);
    var dxf = new Dxf(file);
    List<DxfRecord> entities = new ArrayList<>();
    List<DxfRecord> into = new ArrayList<>();
    double unit = 1;
    for (DxfRecord record : DxfRecord.all(file, text.text())) {
      int at = record.groups().indexOf(new DxfRecord.Group(9, "$INSUNITS"));
      if (at >= 0 && at + 1 < record.groups().size()) {
        unit = UNITS.getOrDefault(record.groups().get(at + 1).text(), 1.0);
      }
      if (record.type().equals("SECTION")) {
        into = record.text(2).equals("ENTITIES") ? entities : new ArrayList<>();
      } else if (record.type().equals("BLOCK")) {
        into = new ArrayList<>();
        dxf.blocks.put(record.text(2), into);
      }
      into.add(record);
    }
    dxf.draw(entities, new AffineTransform(), 0, "");
    List<Finding> notes = new ArrayList<>(text.notes());
    if (dxf.unread > 0) {
      notes.add(
          Sketch.note(
              file,
              "file.unused",
              "{0} splines, ellipses or multilines are left out. Turn them into polylines",
              dxf.unread));
    }
    return new Sketch(file, dxf.shapes, Prj.beside(file, notes), unit, notes);
  }

  /** What a block holds takes the layer of its insertion. */
  private void draw(List<DxfRecord> records, AffineTransform place, int depth, String layer)
      throws InputException {
    for (int i = 0; i < records.size(); i++) {
      DxfRecord record = records.get(i);
      try {
        List<Coordinate> route =
            record.number(67, 0) == 0
                ? route(record, records.subList(i + 1, records.size()))
                : List.of();
        points += route.size();
        if (depth > Limits.NESTING || points > MOST_POINTS) {
          throw new InputException(
              file,
              record.line(),
              Message.of(
                  "it has more than 5,000,000 points, or blocks more than 32 deep, the most that Hydria reads"));
        } else if (!route.isEmpty()) {
          add(record, route, place, depth, depth == 0 ? record.text(8) : layer);
        }
      } catch (NumberFormatException e) {
        throw new InputException(
            file, record.line(), Message.of("a value of this {0} is not a number", record.type()));
      }
    }
  }

  private void add(
      DxfRecord record, List<Coordinate> route, AffineTransform outer, int depth, String layer)
      throws InputException {
    var place = new AffineTransform(outer);
    // A flat entity that has been mirrored is kept as seen from below.
    if (record.number(230, 1) < 0 && !Set.of("LINE", "POINT").contains(record.type())) {
      place.scale(-1, 1);
    }
    double[] placed =
        route.stream()
            .flatMapToDouble(
                at -> {
                  Point2D moved = place.transform(new Point2D.Double(at.x, at.y), null);
                  return DoubleStream.of(moved.getX(), moved.getY(), at.getZ());
                })
            .toArray();
    shapes.add(
        new Shape(
            layer, placed, Map.of(), depth > 0 || record.type().equals("CIRCLE"), record.line()));
    if (record.type().equals("INSERT") && blocks.containsKey(record.text(2))) {
      List<DxfRecord> block = blocks.get(record.text(2));
      place.translate(route.get(0).x, route.get(0).y);
      place.rotate(Math.toRadians(record.number(50, 0)));
      place.scale(record.number(41, 1), record.number(42, 1));
      place.translate(-block.get(0).point(10).x, -block.get(0).point(10).y);
      draw(block, place, depth + 1, layer);
    }
  }

  private List<Coordinate> route(DxfRecord record, List<DxfRecord> following) {
    unread += UNREAD_CURVES.contains(record.type()) ? 1 : 0;
    return switch (record.type()) {
      case "POINT", "INSERT" -> List.of(record.point(10));
      case "LINE" -> List.of(record.point(10), record.point(11));
      case "ARC", "CIRCLE" -> {
        double sweep = (record.number(51, 0) - record.number(50, 0)) % 360;
        yield arc(
            record.point(10),
            record.number(40, 0),
            Math.toRadians(record.number(50, 0)),
            Math.toRadians(sweep > 0 ? sweep : sweep + 360));
      }
      case "LWPOLYLINE" -> polyline(vertices(record), record, record.number(38, 0));
      case "POLYLINE" ->
          record.flag(16 | 64)
              ? List.of()
              : polyline(
                  following.stream()
                      .takeWhile(each -> each.type().equals("VERTEX"))
                      .filter(each -> !each.flag(16))
                      .toList(),
                  record,
                  record.point(10).getZ());
      default -> List.of();
    };
  }

  private static List<DxfRecord> vertices(DxfRecord light) {
    List<DxfRecord> vertices = new ArrayList<>();
    for (DxfRecord.Group group : light.groups()) {
      if (group.code() == 10) {
        vertices.add(new DxfRecord("VERTEX", light.line(), new ArrayList<>()));
      }
      if (!vertices.isEmpty()) {
        vertices.get(vertices.size() - 1).groups().add(group);
      }
    }
    return vertices;
  }

  /** A vertex's bulge is the tangent of a quarter of the angle of the arc that follows it. */
  private static List<Coordinate> polyline(
      List<DxfRecord> vertices, DxfRecord line, double elevation) {
    List<Coordinate> route = new ArrayList<>();
    int count = vertices.size() + (line.flag(1) && !vertices.isEmpty() ? 1 : 0);
    for (int i = 0; i < count; i++) {
      Coordinate to = vertices.get(i % vertices.size()).point(10);
      to.setZ(to.getZ() == 0 ? elevation : to.getZ());
      double bulge = i == 0 ? 0 : vertices.get(i - 1).number(42, 0);
      if (Math.abs(bulge) > 1e-6) {
        Coordinate from = route.get(route.size() - 1);
        double offset = (1 / bulge - bulge) / 4;
        var centre =
            new Coordinate(
                (from.x + to.x) / 2 - offset * (to.y - from.y),
                (from.y + to.y) / 2 + offset * (to.x - from.x),
                to.getZ());
        List<Coordinate> bow =
            arc(
                centre,
                centre.distance(from),
                Math.atan2(from.y - centre.y, from.x - centre.x),
                4 * Math.atan(bulge));
        route.addAll(bow.subList(1, bow.size() - 1));
      }
      route.add(to);
    }
    return route;
  }

  private static List<Coordinate> arc(
      Coordinate centre, double radius, double start, double sweep) {
    int chords = Math.max(1, (int) Math.ceil(Math.abs(sweep) / CHORD));
    return IntStream.rangeClosed(0, chords)
        .mapToDouble(i -> start + sweep * i / chords)
        .mapToObj(
            angle ->
                new Coordinate(
                    centre.x + radius * Math.cos(angle),
                    centre.y + radius * Math.sin(angle),
                    centre.getZ()))
        .toList();
  }
}
