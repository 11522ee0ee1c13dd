package org.hydria.gis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydria.core.io.Cells;
import org.hydria.core.io.CsvSheet;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.DecimalMark;
import org.hydria.gis.files.Shape;

/**
 * The attributes of some shapes as a table, so that their names and units are read as any table's
 * are.
 */
final class Attributes {
  /** What the geometry settles. */
  private static final Set<String> DRAWN =
      Set.of("id", "from", "to", "x", "y", "length", "planLength");

  private final Path file;
  private final List<String> names;
  private final List<Cells.Line> lines = new ArrayList<>();
  private final TableImporter.Kind kind;
  private final Map<Integer, TableImporter.Target> columns;
  private final Optional<String> idName;

  Attributes(Path file, List<Shape> shapes, String kindKey, TableImporter importer) {
    this.file = file;
    List<String> found =
        shapes.stream().flatMap(shape -> shape.attributes().keySet().stream()).distinct().toList();
    Set<List<String>> keys = new HashSet<>();
    List<String> own =
        found.stream().filter(name -> keys.add(CsvSheet.keys(List.of(name)))).toList();
    kind =
        importer.kinds().stream()
            .filter(each -> each.key().equals(kindKey))
            .findFirst()
            .orElseThrow();
    List<Cells.Line> sample = new ArrayList<>(List.of(new Cells.Line(0, own, Map.of())));
    shapes.forEach(
        shape ->
            sample.add(
                new Cells.Line(
                    0,
                    own.stream().map(name -> shape.attributes().getOrDefault(name, "")).toList(),
                    Map.of())));
    Map<Integer, TableImporter.Target> guessed =
        importer.guess(new Cells(file, "", ',', sample), 0, kind).columns();
    idName =
        guessed.keySet().stream()
            .filter(column -> guessed.get(column).key().equals("id"))
            .map(own::get)
            .findFirst();
    columns = new TreeMap<>(Map.of(0, kind.targets().get(0)));
    names = new ArrayList<>(List.of("hydria id"));
    for (int i = 0; i < own.size(); i++) {
      if (!guessed.containsKey(i) || !DRAWN.contains(guessed.get(i).key())) {
        if (guessed.containsKey(i)) {
          columns.put(names.size(), guessed.get(i));
        }
        names.add(own.get(i));
      }
    }
    lines.add(new Cells.Line(0, names, Map.of()));
  }

  /** Empty if it has none. */
  String idOf(Shape shape) {
    return idName.map(name -> shape.attributes().getOrDefault(name, "")).orElse("").strip();
  }

  void add(String id, Optional<Shape> shape) {
    lines.add(
        new Cells.Line(
            shape.map(Shape::place).orElse(0),
            Stream.concat(
                    Stream.of(id),
                    names.stream()
                        .skip(1)
                        .map(
                            name ->
                                shape
                                    .map(own -> own.attributes().getOrDefault(name, ""))
                                    .orElse("")))
                .toList(),
            Map.of()));
  }

  TableImporter.Mapping table() {
    return new TableImporter.Mapping(
        new Cells(file, "", ',', lines), 0, kind, columns, Optional.of(DecimalMark.POINT));
  }
}
