package org.hydria.gis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Cells;
import org.hydria.core.io.CsvSheet;
import org.hydria.core.io.InputException;
import org.hydria.core.io.TextFile;
import org.hydria.core.text.Message;
import org.hydria.core.values.Pipes;
import org.hydria.model.units.Unit;
import org.locationtech.jts.geom.Coordinate;

/** Reads survey points: a table with x, y and z, or bare rows of them after an optional name. */
final class SurveyTable {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> NAMES =
      List.of(
          "x|χ|e|east|easting",
          "y|ψ|υ|n|north|northing",
          "z|ζ|h|η|elev|elevation|level|height|υψ[οό]μετρο");

  private SurveyTable() {}

  /** 0 to 2 for a header of x, y or z; otherwise −1. */
  static int axisOf(String header) {
    String key = CsvSheet.keys(List.of(header)).get(0).replaceFirst("_[mμ]$", "");
    return IntStream.range(0, NAMES.size())
        .filter(axis -> key.matches(NAMES.get(axis)))
        .findFirst()
        .orElse(-1);
  }

  static List<Coordinate> read(Path file, List<Finding> notes) throws InputException {
    ToIntFunction<List<String>> score =
        row ->
            row.stream().mapToInt(SurveyTable::axisOf).filter(axis -> axis >= 0).distinct().count()
                    == 3
                ? 1
                : 0;
    List<Coordinate> points = new ArrayList<>();
    for (Cells read :
        Cells.read(file, score, notes).stream()
            .filter(sheet -> !sheet.lines().isEmpty())
            .limit(1)
            .toList()) {
      Cells cells =
          read.separator() == ' '
                  || read.lines().stream()
                      .anyMatch(line -> line.texts().size() > 2 && !line.text(1).contains(" "))
              ? read
              : bySpaces(file);
      int header = cells.header(score);
      List<String> first = cells.lines().get(Math.max(0, header)).texts();
      if (header < 0 && first.size() != 3 && first.size() != 4) {
        throw new InputException(
            file, Message.of("no row has the headers {0}", Message.list(AXES)));
      }
      List<String> names =
          IntStream.range(0, first.size())
              .map(i -> header < 0 ? i + 3 - first.size() : axisOf(first.get(i)))
              .mapToObj(axis -> axis < 0 ? "" : AXES.get(axis))
              .toList();
      List<Cells.Line> lines = new ArrayList<>(List.of(new Cells.Line(1, names, Map.of())));
      lines.addAll(cells.lines().subList(header + 1, cells.lines().size()));
      CsvSheet sheet =
          CsvSheet.of(new Cells(file, cells.sheet(), cells.separator(), lines), 0, 1, names, notes);
      sheet.learnDecimalMark(AXES);
      for (CsvSheet.Row row : sheet.rows()) {
        var point =
            new Coordinate(
                Pipes.orNaN(row.number("x", Unit.METRE)),
                Pipes.orNaN(row.number("y", Unit.METRE)),
                Pipes.orNaN(row.number("z", Unit.METRE)));
        if (Double.isNaN(point.x + point.y + point.getZ())) {
          throw row.fault(Message.of("a point needs x, y and z"));
        }
        points.add(point);
      }
    }
    return points;
  }

  private static Cells bySpaces(Path file) throws InputException {
    List<String> lines = TextFile.read(file).text().lines().toList();
    return new Cells(
        file,
        "",
        ' ',
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).isBlank())
            .mapToObj(
                i -> new Cells.Line(i + 1, List.of(lines.get(i).strip().split("\\s+")), Map.of()))
            .toList());
  }
}
