package org.hydria.gis.files;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A point or a line of a drawing.
 *
 * @param points x, y and z in turn; z is NaN where there is none
 * @param scenery whether it is an outline or part of a block, and so can't be a pipe
 * @param place the line or record of its file, from 1
 */
public record Shape(
    String layer, double[] points, Map<String, String> attributes, boolean scenery, int place) {
  public int size() {
    return points.length / 3;
  }

  public Coordinate at(int index) {
    return new Coordinate(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  public Stream<Coordinate> coordinates() {
    return IntStream.range(0, size()).mapToObj(this::at);
  }

  public Shape moved(UnaryOperator<Coordinate> move) {
    return new Shape(
        layer,
        coordinates()
            .map(move)
            .flatMapToDouble(at -> DoubleStream.of(at.x, at.y, at.getZ()))
            .toArray(),
        attributes,
        scenery,
        place);
  }
}
