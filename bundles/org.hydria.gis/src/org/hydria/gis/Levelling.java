package org.hydria.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hydria.core.values.Pipes;
import org.hydria.gis.files.Crs;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/**
 * Gives a pipe its true length and its profile, from its route on the map and the levels along it.
 */
final class Levelling {
  /**
   * A profile keeps the points that stand further than this off the line through the others, in m.
   */
  private static final double FLAT = 0.005;

  private final ToDoubleBiFunction<Coordinate, Coordinate> ruler;

  Levelling(Optional<Crs> system) {
    ruler = system.map(Crs::ruler).orElse(Coordinate::distance);
  }

  static double tidy(double metres) {
    return Math.rint(1000 * metres) / 1000;
  }

  /** The route with points at most a spacing apart, each at the terrain's level. */
  static List<Coordinate> draped(List<Coordinate> route, Terrain terrain, double spacing) {
    List<Coordinate> points = new ArrayList<>(List.of(route.get(0).copy()));
    for (int i = 1; i < route.size(); i++) {
      var leg = new LineSegment(route.get(i - 1), route.get(i));
      int steps = (int) Math.max(1, Math.min(10_000, Math.ceil(leg.getLength() / spacing)));
      IntStream.rangeClosed(1, steps)
          .forEach(step -> points.add(leg.pointAlong((double) step / steps)));
    }
    points.forEach(point -> point.setZ(terrain.levelAt(point)));
    return points;
  }

  /** Sets the length along the slope, unless the map's own gives it. */
  void measure(Pipe pipe, List<Coordinate> route) {
    List<double[]> posts = posts(route);
    double[] last = posts.get(posts.size() - 1);
    if (!(Math.abs(last[0] - Pipes.length(pipe)) < FLAT)) {
      pipe.setLength(tidy(last[0]));
    }
    if (last[0] - last[2] > FLAT) {
      pipe.setPlanLength(tidy(last[2]));
    }
  }

  /** Replaces the profile. Its chainages are fitted to the length that the pipe has. */
  void profile(Pipe pipe, List<Coordinate> route) {
    List<double[]> all = posts(route);
    double scale = Pipes.length(pipe) / all.get(all.size() - 1)[0];
    List<double[]> posts = all.stream().filter(post -> Double.isFinite(post[1])).toList();
    if (posts.size() < 2 || !(scale > 0)) {
      return;
    }
    pipe.getProfile().clear();
    Coordinate[] kept =
        org.locationtech.jts.simplify.DouglasPeuckerSimplifier.simplify(
                new GeometryFactory()
                    .createLineString(
                        posts.stream()
                            .map(post -> new Coordinate(post[0] * scale, post[1]))
                            .toArray(Coordinate[]::new)),
                FLAT)
            .getCoordinates();
    double last = 0;
    for (Coordinate post : kept) {
      if (post.x > last + FLAT && post.x < Pipes.length(pipe) - FLAT) {
        ProfilePoint point = HydriaFactory.eINSTANCE.createProfilePoint();
        point.setChainage(tidy(post.x));
        point.setElevation(tidy(post.y));
        pipe.getProfile().add(point);
        last = post.x;
      }
    }
  }

  /** Each point's chainage along the slope, its level, and its chainage in plan. */
  private List<double[]> posts(List<Coordinate> route) {
    List<double[]> posts = new ArrayList<>(List.of(new double[] {0, route.get(0).getZ(), 0}));
    for (int i = 1; i < route.size(); i++) {
      double[] before = posts.get(i - 1);
      double run = ruler.applyAsDouble(route.get(i - 1), route.get(i));
      double rise = route.get(i).getZ() - before[1];
      posts.add(
          new double[] {
            before[0] + (Double.isNaN(rise) ? run : Math.hypot(run, rise)),
            route.get(i).getZ(),
            before[2] + run
          });
    }
    return posts;
  }
}
