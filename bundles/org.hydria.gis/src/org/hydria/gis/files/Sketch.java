package org.hydria.gis.files;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.model.units.Unit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The geometry of one file.
 *
 * @param system the one that the file states
 * @param unit the metres in a unit of a drawing, as the file states it
 */
public record Sketch(
    Path file, List<Shape> shapes, Optional<Crs> system, double unit, List<Finding> notes) {
  public static final Set<String> EXTENSIONS = Set.of("dxf", "dwg", "shp", "geojson", "json");

  /** No place on earth is further from an origin, even in millimetres. */
  private static final double FARTHEST = 1e11;

  public static Sketch read(Path file) throws InputException {
    Sketch sketch =
        switch (Formats.extension(file)) {
          case "shp" -> Shapefile.read(file);
          case "dxf", "dwg" -> Dxf.read(file);
          default -> GeoJson.read(file);
        };
    for (Shape shape : sketch.shapes) {
      if (shape
          .coordinates()
          .anyMatch(
              at ->
                  !(Math.abs(at.x) + Math.abs(at.y) < FARTHEST)
                      || Math.abs(at.getZ()) > FARTHEST)) {
        throw new InputException(
            file,
            Message.of(
                "the shape at place {0} has a coordinate that is no place on earth",
                shape.place()));
      }
    }
    return sketch;
  }

  public static Finding note(Path file, String code, String pattern, Object... values) {
    return Finding.warning(
        code, null, InputException.located(file, 0, Message.of(pattern, values)));
  }

  /** Only some layers, in any letter case. None means all. */
  public Sketch onLayers(List<String> layers) throws InputException {
    List<String> present = shapes.stream().map(Shape::layer).distinct().sorted().toList();
    for (String layer : layers) {
      if (present.stream().noneMatch(layer::equalsIgnoreCase)) {
        throw new InputException(
            file,
            Message.of("it has no layer “{0}”. There are: {1}", layer, Message.list(present)));
      }
    }
    return with(
        shapes.stream()
            .filter(
                shape ->
                    layers.isEmpty() || layers.stream().anyMatch(shape.layer()::equalsIgnoreCase))
            .toList(),
        system,
        unit);
  }

  /**
   * The same in the metres of a map.
   *
   * @param given what the user says that the file is in: a system, or a unit such as m or mm
   * @param map the map's system. Without one it is the file's, or one that suits the place.
   */
  public Sketch placed(Optional<String> given, Optional<Crs> map) throws InputException {
    Optional<Unit> length = given.flatMap(Unit.METRE::relative);
    Optional<Crs> own =
        length.isPresent() ? Optional.empty() : given.map(Crs::named).or(() -> system);
    var box = new Envelope();
    shapes.stream().flatMap(Shape::coordinates).forEach(box::expandToInclude);
    boolean likeDegrees = Crs.WORLD.covers(box);
    if (own.isEmpty()) {
      if (given.isEmpty() && likeDegrees && box.getDiameter() < 2 && box.getDiameter() > 0) {
        throw new InputException(
            file,
            Message.of(
                "it states no coordinate system, and its coordinates may be degrees or metres. Give EPSG:4326 or m as its system"));
      }
      double scale =
          length.map(each -> each.toSi(BigDecimal.ONE)).orElseGet(() -> trustedUnit(box));
      return with(
          shapes.stream()
              .map(
                  shape ->
                      shape.moved(
                          at -> new Coordinate(scale * at.x, scale * at.y, scale * at.getZ())))
              .toList(),
          map,
          1);
    } else if (own.get().isGeographic() && !likeDegrees && !box.isNull()) {
      throw new InputException(
          file,
          Message.of(
              "its coordinates are no longitudes and latitudes. Give its coordinate system, such as EPSG:2100"));
    }
    Crs target =
        map.orElse(
            own.get().suitsAMap() || box.isNull()
                ? own.get()
                : Crs.around(own.get().towards(Crs.WGS84).apply(box.centre())));
    UnaryOperator<Coordinate> move = own.get().towards(target);
    return with(shapes.stream().map(shape -> shape.moved(move)).toList(), Optional.of(target), 1);
  }

  /** CAD templates say millimetres or inches, whatever people then draw in. */
  private double trustedUnit(Envelope box) {
    if (unit == 1) {
      return 1;
    }
    boolean onGrid = Crs.GREEK_GRID_AREA.covers(box);
    notes.add(
        note(
            file,
            "file.unit",
            onGrid
                ? "it says that a unit is {0}, but its coordinates are those of the Greek Grid, so they are taken as metres"
                : "it says that a unit is {0}, and is scaled so. If it is drawn in metres, give m as its system",
            Quantity.given(unit, Unit.METRE)));
    return onGrid ? 1 : unit;
  }

  private Sketch with(List<Shape> others, Optional<Crs> in, double scale) {
    return new Sketch(file, others, in, scale, notes);
  }
}
