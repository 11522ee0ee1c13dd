package org.hydria.ui.tables;

import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.hydria.core.calculation.CsvTables;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.edit.Elements;
import org.hydria.ui.Clipboards;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * What is done to the selected cells: copy, paste, fill down and clear, and adding and deleting
 * rows.
 */
record CellActions(OpenModel model, Grid grid, Spreadsheet sheet, Consumer<String> refuse) {
  /** As tab-separated text. What a spreadsheet would run as a formula gets an apostrophe. */
  void copy() {
    Clipboards.put(
        sheet.selectedCells().stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.y,
                    TreeMap::new,
                    Collectors.mapping(
                        cell ->
                            CsvTables.guard(
                                grid.getDataValue(cell.x, cell.y)
                                    .toString()
                                    .replaceAll("[\t\r\n]", " ")),
                        Collectors.joining("\t"))))
            .values()
            .stream()
            .map(line -> line + "\n")
            .collect(Collectors.joining()));
  }

  /**
   * One value fills the selection. A block starts at its first cell, and adds rows where it runs
   * past the last.
   */
  void paste() {
    List<String[]> block = Clipboards.text().lines().map(line -> line.split("\t", -1)).toList();
    List<Point> cells = sheet.selectedCells();
    Point corner =
        cells.isEmpty()
            ? new Point(grid.topic().rows().isPresent() ? 1 : 0, grid.getRowCount())
            : cells.get(0);
    Map<Point, String> texts = new LinkedHashMap<>();
    if (block.size() == 1 && block.get(0).length == 1) {
      cells.forEach(cell -> texts.put(cell, CsvTables.unguard(block.get(0)[0])));
    }
    for (int row = 0; row < block.size(); row++) {
      for (int column = 0;
          column < block.get(row).length && corner.x + column < grid.getColumnCount();
          column++) {
        texts.put(
            new Point(corner.x + column, corner.y + row),
            CsvTables.unguard(block.get(row)[column].strip()));
      }
    }
    grid.enter("Paste", texts);
  }

  void fillDown() {
    Map<Integer, String> first = new HashMap<>();
    fill(
        "Fill Down",
        cell ->
            first.computeIfAbsent(cell.x, column -> grid.getDataValue(column, cell.y).toString()));
  }

  void clear() {
    fill("Clear", cell -> "");
  }

  void addRow() {
    try {
      List<EObject> added = new ArrayList<>();
      model.edit(
          "Add Row",
          () ->
              added.add(
                  grid.create(
                      sheet
                          .selectedRows()
                          .mapToObj(grid.rows()::get)
                          .reduce((earlier, later) -> later))));
      if (grid.topic().rows().isEmpty()) {
        model.select(added);
      }
    } catch (UsageException e) {
      refuse.accept(Texts.say(e.words()));
    }
  }

  void deleteRows() {
    List<EObject> doomed = sheet.selectedRows().mapToObj(grid.rows()::get).toList();
    model.edit("Remove Rows", () -> Elements.delete(model.design(), doomed));
  }

  /** Ids are passed over, since no two rows can share one. */
  private void fill(String label, Function<Point, String> text) {
    Map<Point, String> texts = new LinkedHashMap<>();
    sheet.selectedCells().stream()
        .filter(cell -> !grid.slots().get(cell.x).feature().equals(Optional.of(ELEMENT__ID)))
        .forEach(cell -> texts.put(cell, text.apply(cell)));
    grid.enter(label, texts);
  }
}
