package org.hydria.gis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.values.Designs;
import org.hydria.model.units.Unit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Where lines nearly meet, or cross, and were not joined. */
final class NearMisses {
  /**
   * A dead end is listed within this many times the tolerance of another pipe, or this many metres.
   */
  private static final double TIMES = 10;

  private static final double LEAST_REACH = 2;

  private record Leg(Snapping.Piece piece, LineSegment segment) {}

  private NearMisses() {}

  static Table of(Snapping network, double tolerance, Map<Object, String> ids) {
    Table table =
        Table.of(
            "near-misses",
            "Near misses",
            Column.text("id", "Id"),
            Column.words("kind", "Kind"),
            Column.text("pipe", "Pipe"),
            Column.number("gap_m", "Gap", Unit.METRE, 3),
            Column.number("x", "X", Unit.NONE, 2),
            Column.number("y", "Y", Unit.NONE, 2));
    List<Leg> legs =
        network.pieces().stream()
            .flatMap(
                piece ->
                    IntStream.range(1, piece.route().size())
                        .mapToObj(
                            i ->
                                new Leg(
                                    piece,
                                    new LineSegment(
                                        piece.route().get(i - 1), piece.route().get(i)))))
            .toList();
    var tree = new STRtree();
    legs.forEach(leg -> tree.insert(new Envelope(leg.segment.p0, leg.segment.p1), leg));
    double reach = Math.max(LEAST_REACH, TIMES * tolerance);
    for (Snapping.Joint end :
        network.joints().stream().filter(joint -> joint.pieces.size() == 1).toList()) {
      var near = new Envelope(end.place);
      near.expandBy(reach);
      Snapping.Piece own = end.pieces.get(0);
      Snapping.Joint root = own.from() == end ? own.to() : own.from();
      Designs.only(Leg.class, tree.query(near)).stream()
          .filter(
              leg ->
                  leg.piece != own
                      && leg.segment.distance(end.place)
                          <= Math.min(reach, 0.9 * root.place.distance(end.place)))
          .min(Comparator.comparingDouble(leg -> leg.segment.distance(end.place)))
          .ifPresent(
              leg ->
                  table.add(
                      ids.get(end),
                      "dead end",
                      ids.get(leg.piece),
                      leg.segment.distance(end.place),
                      end.place.x,
                      end.place.y));
    }
    table.rows().sort(Comparator.comparingDouble(row -> (Double) row.get(3)));
    addCrossings(table, legs, tree, ids);
    return table;
  }

  private static void addCrossings(
      Table table, List<Leg> legs, STRtree tree, Map<Object, String> ids) {
    Set<Set<String>> listed = new HashSet<>();
    for (Leg leg : legs) {
      for (Leg other :
          Designs.only(Leg.class, tree.query(new Envelope(leg.segment.p0, leg.segment.p1)))) {
        Coordinate at = other.piece == leg.piece ? null : leg.segment.intersection(other.segment);
        if (at != null
            && !at.equals2D(leg.piece.from().place, 1e-6)
            && !at.equals2D(leg.piece.to().place, 1e-6)
            && listed.add(Set.of(ids.get(leg.piece), ids.get(other.piece)))) {
          table.add(ids.get(leg.piece), "crossing", ids.get(other.piece), 0.0, at.x, at.y);
        }
      }
    }
  }
}
