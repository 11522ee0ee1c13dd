package org.hydria.diagram.map;

/** A rectangle in map units. */
public record Extent(double west, double south, double east, double north) {
  static final Extent EMPTY =
      new Extent(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** The least rectangle round points given as x and y in turn. */
  public static Extent of(double... points) {
    double west = EMPTY.west;
    double south = EMPTY.south;
    double east = EMPTY.east;
    double north = EMPTY.north;
    for (int i = 0; i < points.length; i += 2) {
      west = Math.min(west, points[i]);
      east = Math.max(east, points[i]);
      south = Math.min(south, points[i + 1]);
      north = Math.max(north, points[i + 1]);
    }
    return new Extent(west, south, east, north);
  }

  boolean isEmpty() {
    return west > east;
  }

  Extent join(Extent other) {
    return new Extent(
        Math.min(west, other.west),
        Math.min(south, other.south),
        Math.max(east, other.east),
        Math.max(north, other.north));
  }

  boolean meets(Extent other) {
    return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
  }

  boolean holds(Extent other) {
    return west <= other.west && other.east <= east && south <= other.south && other.north <= north;
  }
}
