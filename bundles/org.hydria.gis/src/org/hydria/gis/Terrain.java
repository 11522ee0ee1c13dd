package org.hydria.gis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;
import org.hydria.gis.files.Crs;
import org.hydria.gis.files.Shape;
import org.hydria.gis.files.Sketch;
import org.locationtech.jts.geom.Coordinate;

/** The ground's level at any place of the map; NaN where it is not known. */
interface Terrain {
  double levelAt(Coordinate place);

  /** From an ASCII grid, a table of x, y and z, or the points and lines of a drawing. */
  static Terrain read(Path file, Optional<Crs> map, List<Finding> notes) throws InputException {
    List<Coordinate> points;
    if (Sketch.EXTENSIONS.contains(Formats.extension(file))) {
      Sketch sketch = Sketch.read(file).placed(Optional.empty(), map);
      notes.addAll(sketch.notes());
      // What lies flat at zero is drawn in plan, and is no survey.
      points =
          sketch.shapes().stream()
              .filter(shape -> !shape.scenery())
              .map(Terrain::levelled)
              .filter(shape -> shape.coordinates().anyMatch(at -> at.getZ() != 0))
              .flatMap(Shape::coordinates)
              .filter(at -> Double.isFinite(at.getZ()))
              .toList();
    } else if (AsciiGrid.isOne(file)) {
      return AsciiGrid.read(file, map, notes);
    } else {
      points = SurveyTable.read(file, notes);
    }
    if (points.isEmpty()) {
      throw new InputException(file, Message.of("it has no point with a level"));
    }
    return new Triangulation(points);
  }

  /** A GIS layer of spot levels or contours often has them as an attribute. */
  private static Shape levelled(Shape shape) {
    return shape.attributes().entrySet().stream()
        .filter(each -> SurveyTable.axisOf(each.getKey()) == 2)
        .flatMap(each -> DecimalMark.POINT.read(each.getValue()).stream())
        .findFirst()
        .map(level -> shape.moved(at -> new Coordinate(at.x, at.y, level.doubleValue())))
        .orElse(shape);
  }
}
