package org.hydria.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Cells;
import org.hydria.core.io.CsvSheet;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.Message;
import org.hydria.model.HydriaPackage;
import org.hydria.model.units.Unit;

/** A table whose rows are asked by target, in place of by column. */
final class MappedSheet {
  final Shelf shelf;
  final CsvSheet sheet;

  /** Each target's column, by the name that messages give it. */
  private final Map<String, String> columns = new LinkedHashMap<>();

  private final Map<String, Unit> units = new HashMap<>();

  MappedSheet(TableImporter.Mapping table, List<Finding> notes) throws InputException {
    shelf = Shelf.of(table.kind());
    Cells cells = table.cells();
    Cells.Line header = cells.lines().get(table.header());
    if (Tables.lacking(table).isPresent()) {
      throw cells.fault(
          header.number(),
          -1,
          Message.of(
              "no column is known to hold the {0}",
              Message.of(Tables.lacking(table).orElseThrow())));
    }
    Limits.requireLinks(
        cells.path(),
        0,
        shelf.type() == HydriaPackage.Literals.LINK
            ? cells.lines().size() - table.header() - 1
            : 0);
    List<String> names = new ArrayList<>(CsvSheet.keys(header.texts()));
    for (Map.Entry<Integer, TableImporter.Target> column : table.columns().entrySet()) {
      while (names.size() <= column.getKey()) {
        names.add("");
      }
      if (names.get(column.getKey()).isEmpty()) {
        names.set(column.getKey(), Cells.letters(column.getKey()));
      }
      if (columns.containsKey(column.getValue().key())) {
        throw cells.fault(
            header.number(),
            column.getKey(),
            Message.of("there are two columns “{0}”", column.getValue().title()));
      }
      columns.put(column.getValue().key(), names.get(column.getKey()));
      column.getValue().unit().ifPresent(unit -> units.put(column.getValue().key(), unit));
    }
    sheet =
        CsvSheet.of(
            cells,
            table.header(),
            table.header() + (Headers.unitsUnder(cells, table.header()).isEmpty() ? 1 : 2),
            names,
            notes);
    sheet.learnDecimalMark(
        Stream.concat(
                shelf.features().stream()
                    .filter(MappedSheet::isNumber)
                    .map(EStructuralFeature::getName),
                Shelf.THETAS.stream())
            .filter(columns::containsKey)
            .map(this::column)
            .toList());
    table.mark().ifPresent(sheet::useDecimalMark);
  }

  static boolean isNumber(EStructuralFeature feature) {
    return !feature.isMany() && feature.getEType().getInstanceClass() == Double.class;
  }

  boolean has(String target) {
    return columns.containsKey(target);
  }

  void drop(String target) {
    columns.remove(target);
  }

  /** A name that no column has, for a target that has none. */
  String column(String target) {
    return columns.getOrDefault(target, "?");
  }

  String text(CsvSheet.Row row, String target) throws InputException {
    row.requireSound(column(target));
    return row.text(column(target));
  }

  @Nullable
  Double number(CsvSheet.Row row, String target, Unit usual) throws InputException {
    return row.number(column(target), units.getOrDefault(target, usual));
  }
}
