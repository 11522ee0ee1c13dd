package org.hydria.gis;

import java.util.Comparator;
import java.util.List;
import org.hydria.core.values.Designs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * Levels on the Delaunay triangles of survey points. Outside them only a point close by gives one.
 */
final class Triangulation implements Terrain {
  /** How near a place outside the triangles a point must be, in m. */
  private static final double REACH = 1;

  private final STRtree triangles = new STRtree();
  private final STRtree points = new STRtree();

  Triangulation(List<Coordinate> survey) {
    survey.forEach(point -> points.insert(new Envelope(point), point));
    var builder = new DelaunayTriangulationBuilder();
    builder.setSites(survey);
    builder.setTolerance(0.001);
    for (Object each :
        survey.size() < 3 ? List.of() : builder.getSubdivision().getTriangleCoordinates(false)) {
      Coordinate[] corners = (Coordinate[]) each;
      var box = new Envelope(corners[0], corners[1]);
      box.expandToInclude(corners[2]);
      triangles.insert(box, new Triangle(corners[0], corners[1], corners[2]));
    }
  }

  @Override
  public double levelAt(Coordinate place) {
    var near = new Envelope(place);
    near.expandBy(REACH);
    return Designs.only(Triangle.class, triangles.query(near)).stream()
        .filter(each -> each.area() > 0 && Triangle.intersects(each.p0, each.p1, each.p2, place))
        .map(each -> each.interpolateZ(place))
        .findFirst()
        .or(
            () ->
                Designs.only(Coordinate.class, points.query(near)).stream()
                    .min(Comparator.comparingDouble(place::distance))
                    .map(Coordinate::getZ))
        .orElse(Double.NaN);
  }
}
