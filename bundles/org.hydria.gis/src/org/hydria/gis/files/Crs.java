package org.hydria.gis.files;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import org.hydria.model.MapSettings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.Projection;

/** A coordinate system, by the name that a model keeps: an EPSG code, or a PROJ definition. */
public record Crs(String name, CoordinateReferenceSystem definition) {
  private static final String GGRS87 = " +ellps=GRS80 +towgs84=-199.87,74.79,246.62";
  private static final Map<Integer, String> KNOWN =
      Map.of(
          2100, "+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000" + GGRS87,
          4121, "+proj=longlat" + GGRS87,
          4326, "+proj=longlat +datum=WGS84",
          4258, "+proj=longlat +datum=WGS84",
          3857, "+proj=merc +a=6378137 +b=6378137");
  private static final java.util.regex.Pattern CODE =
      Pattern.compile("(?i)(?:.*EPSG\\D*(?:[\\d.]+[:/])?)?(\\d{4,5})");

  /** No parameter is this large, and Proj4J would take for ever to wrap such an angle. */
  private static final java.util.regex.Pattern HUGE =
      Pattern.compile("(?i)[=,][-+]?(\\d{9}|[\\d.]+e\\+?\\d|infinity)");

  public static final Crs WGS84 = named("EPSG:4326");
  static final Envelope WORLD = new Envelope(-180, 180, -90, 90);
  static final Envelope GREEK_GRID_AREA = new Envelope(90_000, 1_020_000, 3_840_000, 4_640_000);
  private static final Envelope GREECE = new Envelope(19.3, 28.3, 34.7, 41.8);

  /**
   * @throws UsageException if it is none that is known
   */
  public static Crs named(String text) {
    Matcher code = CODE.matcher(text.strip().replaceFirst("(?i).*CRS:?84$", "4326"));
    try {
      if (code.matches() && definitionOf(Integer.parseInt(code.group(1))).isPresent()) {
        return new Crs(
            "EPSG:" + code.group(1),
            new CRSFactory()
                .createFromParameters(
                    text, definitionOf(Integer.parseInt(code.group(1))).orElseThrow()));
      } else if (text.strip().startsWith("+proj=")
          && !text.contains("grids")
          && !HUGE.matcher(text).find()) {
        return new Crs(text.strip(), new CRSFactory().createFromParameters(text, text.strip()));
      }
    } catch (RuntimeException e) {
      throw new UsageException(
          Message.of("The coordinate system “{0}” can't be used: {1}", text, e.getMessage()));
    }
    throw new UsageException(
        Message.of(
            "The coordinate system “{0}” is not known. Give EPSG:2100, 4121, 4326, 3857, a UTM zone's code, or a PROJ definition",
            text));
  }

  /** That of a design's map, if it has one. */
  public static Optional<Crs> of(Design design) {
    return Optional.ofNullable(design.getMap())
        .map(MapSettings::getSystem)
        .filter(text -> !text.isBlank())
        .map(Crs::named);
  }

  /** The Greek Grid in Greece, and elsewhere the UTM zone. */
  static Crs around(Coordinate degrees) {
    return named(
        "EPSG:"
            + (GREECE.covers(degrees)
                ? 2100
                : (degrees.y < 0 ? 32_701 : 32_601) + Math.min(59, (int) ((degrees.x + 180) / 6))));
  }

  static Optional<String> definitionOf(int code) {
    int zone = code % 100;
    boolean utm = Set.of(326, 327, 258).contains(code / 100) && zone >= 1 && zone <= 60;
    return utm
        ? Optional.of("+proj=utm +datum=WGS84 +zone=" + zone + (code / 100 == 327 ? " +south" : ""))
        : Optional.of(KNOWN.getOrDefault(code, "")).filter(text -> !text.isEmpty());
  }

  boolean isGeographic() {
    return definition.isGeographic();
  }

  /** Whether its units are close to true metres. */
  boolean suitsAMap() {
    Projection projection = definition.getProjection();
    return !isGeographic()
        && !(projection instanceof MercatorProjection)
        && projection.getFromMetres() == 1;
  }

  /** For one thread. Levels stay as they are. */
  public UnaryOperator<Coordinate> towards(Crs other) {
    if (!name.equals(other.name) && !name.equals(WGS84.name) && !other.name.equals(WGS84.name)) {
      // By way of WGS 84, which a system that states no datum is taken to be on.
      return towards(WGS84).andThen(WGS84.towards(other))::apply;
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(definition, other.definition);
    return at -> {
      try {
        ProjCoordinate moved =
            name.equals(other.name)
                ? new ProjCoordinate(at.x, at.y)
                : transform.transform(new ProjCoordinate(at.x, at.y), new ProjCoordinate());
        if (Double.isFinite(moved.x + moved.y)
            && !(other.isGeographic() && Math.abs(moved.y) > 90)) {
          return new Coordinate(moved.x, moved.y, at.getZ());
        }
        throw new IllegalStateException();
      } catch (Proj4jException | IllegalStateException e) {
        throw new UsageException(
            Message.of(
                "The point {0}, {1} can't be taken from {2} to {3}", at.x, at.y, name, other.name));
      }
    };
  }

  /** Measures on the ellipsoid, which a grid's own distances only come near. For one thread. */
  public ToDoubleBiFunction<Coordinate, Coordinate> ruler() {
    UnaryOperator<Coordinate> degrees = towards(WGS84);
    return (one, other) -> {
      Coordinate from = degrees.apply(one);
      Coordinate to = degrees.apply(other);
      return Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x).s12;
    };
  }
}
