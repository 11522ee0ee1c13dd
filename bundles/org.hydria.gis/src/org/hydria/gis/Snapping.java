package org.hydria.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.values.Designs;
import org.hydria.gis.files.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Joins loose lines into a network. Ends within the tolerance become one joint. A line is cut where
 * a joint lies on it, and where another crosses it at a vertex that they share.
 */
final class Snapping {
  /** Vertices that agree to a millimetre are the same. */
  private static final double PER_METRE = 1000;

  /** The stretch of a line between two joints. Its route starts and ends at them. */
  record Piece(Shape shape, List<Coordinate> route, Joint from, Joint to) {}

  /** A place where pieces end. */
  static final class Joint {
    final Coordinate place;
    final List<Piece> pieces = new ArrayList<>();

    /** The node or the point that was there before the lines. */
    final Optional<Object> origin;

    Joint(Coordinate place, Optional<Object> origin) {
      this.place = place.copy();
      this.origin = origin;
    }
  }

  /** A joint on a line, by the number of a segment plus the share of it. */
  private record Cut(double position, Joint joint) {}

  private record Leg(Shape line, int index, LineSegment segment) {}

  private final double tolerance;
  private final Map<List<Long>, List<Joint>> cells = new HashMap<>();
  private final List<Joint> joints = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Shape> dropped = new ArrayList<>();

  Snapping(double tolerance) {
    this.tolerance = Math.max(tolerance, 1 / PER_METRE);
  }

  /** Makes a joint that lines may end at, unless one is there. */
  Joint anchor(Coordinate place, Optional<Object> origin) {
    long column = (long) Math.floor(place.x / tolerance);
    long row = (long) Math.floor(place.y / tolerance);
    Joint joint =
        IntStream.range(0, 9)
            .mapToObj(i -> List.of(column + i % 3 - 1, row + i / 3 - 1))
            .flatMap(cell -> cells.getOrDefault(cell, List.of()).stream())
            .filter(each -> each.place.distance(place) <= tolerance)
            .min(Comparator.comparingDouble(each -> each.place.distance(place)))
            .orElseGet(
                () -> {
                  var made = new Joint(place, origin);
                  joints.add(made);
                  cells.computeIfAbsent(List.of(column, row), key -> new ArrayList<>()).add(made);
                  return made;
                });
    if (Double.isNaN(joint.place.getZ())) {
      joint.place.setZ(place.getZ());
    }
    return joint;
  }

  void join(List<Shape> lines) {
    Map<Shape, List<Cut>> cuts = new IdentityHashMap<>();
    var legs = new STRtree();
    for (Shape line : lines) {
      cuts.put(
          line,
          new ArrayList<>(
              List.of(
                  new Cut(0, anchor(line.at(0), Optional.empty())),
                  new Cut(line.size() - 1, anchor(line.at(line.size() - 1), Optional.empty())))));
      IntStream.range(1, line.size())
          .forEach(
              i ->
                  legs.insert(
                      new Envelope(line.at(i - 1), line.at(i)),
                      new Leg(line, i - 1, new LineSegment(line.at(i - 1), line.at(i)))));
    }
    anchorSharedVertices(lines);
    for (Joint joint : joints) {
      var near = new Envelope(joint.place);
      near.expandBy(tolerance);
      Designs.only(Leg.class, legs.query(near)).stream()
          .filter(leg -> leg.segment.distance(joint.place) <= tolerance)
          .sorted(Comparator.comparingDouble(leg -> leg.segment.distance(joint.place)))
          .forEach(leg -> cut(leg, joint, cuts.get(leg.line)));
    }
    for (Shape line : lines) {
      List<Cut> own = cuts.get(line);
      own.sort(Comparator.comparingDouble(Cut::position));
      int before = pieces.size();
      IntStream.range(1, own.size()).forEach(i -> lay(line, own.get(i - 1), own.get(i)));
      if (pieces.size() == before) {
        dropped.add(line);
      }
    }
  }

  List<Joint> joints() {
    return joints.stream().filter(joint -> !joint.pieces.isEmpty()).toList();
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The lines that were shorter than the tolerance, or lay wholly on others. */
  List<Shape> dropped() {
    return dropped;
  }

  /** Lines that run together, as in one trench, share neighbours too, and aren't joined. */
  private void anchorSharedVertices(List<Shape> lines) {
    Map<List<Long>, Set<List<Long>>> neighbours = new HashMap<>();
    Function<Coordinate, List<Long>> key =
        at -> List.of(Math.round(at.x * PER_METRE), Math.round(at.y * PER_METRE));
    for (Shape line : lines) {
      for (int i = 1; i < line.size() - 1; i++) {
        Set<List<Long>> around =
            neighbours.computeIfAbsent(key.apply(line.at(i)), any -> new HashSet<>(4));
        Collections.addAll(around, key.apply(line.at(i - 1)), key.apply(line.at(i + 1)));
        if (around.size() > 3) {
          anchor(line.at(i), Optional.empty());
        }
      }
    }
  }

  /** A line that comes back to a joint of its own is cut there again. */
  private void cut(Leg leg, Joint joint, List<Cut> cuts) {
    double position =
        leg.index + (leg.segment.getLength() == 0 ? 0 : leg.segment.segmentFraction(joint.place));
    if (cuts.stream()
        .noneMatch(
            cut -> cut.joint == joint && staysNear(leg.line, cut.position, position, joint))) {
      cuts.add(new Cut(position, joint));
      if (Double.isNaN(joint.place.getZ())) {
        joint.place.setZ(
            leg.segment.p0.getZ()
                + (position - leg.index) * (leg.segment.p1.getZ() - leg.segment.p0.getZ()));
      }
    }
  }

  private boolean staysNear(Shape line, double one, double other, Joint joint) {
    return between(line, Math.min(one, other), Math.max(one, other))
        .allMatch(i -> line.at(i).distance(joint.place) <= 2 * tolerance);
  }

  private static IntStream between(Shape line, double start, double end) {
    return IntStream.range((int) start + 1, Math.min(line.size(), (int) Math.ceil(end)));
  }

  private void lay(Shape line, Cut start, Cut end) {
    int[] inner =
        between(line, start.position, end.position)
            .filter(
                i ->
                    line.at(i).distance(start.joint.place) > tolerance
                        && line.at(i).distance(end.joint.place) > tolerance)
            .toArray();
    if (start.joint == end.joint) {
      // A ring needs a second node.
      int far = inner.length == 0 ? 0 : inner[inner.length / 2];
      if (far > 0) {
        var middle = new Cut(far, anchor(line.at(far), Optional.empty()));
        lay(line, start, middle);
        lay(line, middle, end);
      }
      return;
    }
    List<Coordinate> route =
        Stream.of(
                Stream.of(start.joint.place),
                IntStream.of(inner).mapToObj(line::at),
                Stream.of(end.joint.place))
            .flatMap(part -> part)
            .toList();
    if (start.joint.pieces.stream().noneMatch(other -> isSame(route, other.route))) {
      var piece = new Piece(line, route, start.joint, end.joint);
      Stream.of(pieces, start.joint.pieces, end.joint.pieces).forEach(list -> list.add(piece));
    }
  }

  private static boolean isSame(List<Coordinate> one, List<Coordinate> other) {
    return one.size() == other.size()
        && (one.equals(other)
            || IntStream.range(0, one.size())
                .allMatch(i -> one.get(i).equals2D(other.get(one.size() - 1 - i))));
  }
}
