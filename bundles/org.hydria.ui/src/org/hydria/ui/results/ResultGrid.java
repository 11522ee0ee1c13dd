package org.hydria.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hydria.core.calculation.Column;
import org.hydria.ui.Texts;
import org.hydria.workspace.Interface;

/** One table of results. A click on a heading sorts by it. */
public final class ResultGrid {
  private static final int PADDING = 28;
  private static final int SAMPLED_ROWS = 200;

  private ResultGrid() {}

  public static Control create(
      Composite parent, org.hydria.core.calculation.Table results, Consumer<String> chosen) {
    return create(parent, results, chosen, time -> {});
  }

  /** The same, telling also the first time in a row that is chosen. */
  public static Control create(
      Composite parent,
      org.hydria.core.calculation.Table results,
      Consumer<String> chosen,
      LongConsumer timed) {
    var grid = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
    grid.setHeaderVisible(true);
    grid.setLinesVisible(true);
    List<List<Object>> rows = new ArrayList<>(results.rows());
    List<Column> columns = results.columns();
    addHeaders(grid, columns, rows);
    // The last column would otherwise stretch, and carry its numbers far to the right.
    new TableColumn(grid, SWT.NONE).setWidth(1);
    grid.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(
                    IntStream.range(0, columns.size())
                        .mapToObj(
                            i ->
                                columns
                                    .get(i)
                                    .show(rows.get(event.index).get(i), Interface.language()))
                        .toArray(String[]::new)));
    grid.setItemCount(rows.size());
    grid.addListener(
        SWT.Selection,
        event -> {
          if (grid.getSelectionIndex() >= 0) {
            List<Object> row = rows.get(grid.getSelectionIndex());
            IntStream.range(0, row.size())
                .filter(i -> columns.get(i).isTime())
                .mapToDouble(i -> ((Number) row.get(i)).doubleValue())
                .filter(Double::isFinite)
                .findFirst()
                .ifPresent(time -> timed.accept(Math.round(time)));
            chosen.accept(row.get(columns.get(0).isTime() ? 1 : 0).toString());
          }
        });
    return grid;
  }

  private static void addHeaders(Table grid, List<Column> columns, List<List<Object>> rows) {
    for (Column column : columns) {
      int index = grid.getColumnCount();
      var header = new TableColumn(grid, column.numeric() ? SWT.RIGHT : SWT.LEFT);
      header.setText(Texts.literal(column.heading(Interface.language())));
      header.pack();
      header.setWidth(Math.max(header.getWidth(), widthOf(grid, column, rows, index)));
      header.addListener(
          SWT.Selection,
          event -> {
            boolean rising = grid.getSortColumn() != header || grid.getSortDirection() != SWT.UP;
            Comparator<List<Object>> order =
                column.numeric()
                    ? Comparator.comparingDouble(
                        row ->
                            row.get(index) instanceof Number number
                                ? number.doubleValue()
                                : Double.NaN)
                    : Comparator.comparing(row -> row.get(index).toString());
            rows.sort(rising ? order : order.reversed());
            grid.setSortColumn(header);
            grid.setSortDirection(rising ? SWT.UP : SWT.DOWN);
            grid.clearAll();
          });
    }
  }

  private static int widthOf(Table grid, Column column, List<List<Object>> rows, int index) {
    var gc = new GC(grid);
    try {
      return PADDING
          + Stream.concat(
                  Stream.of(column.heading(Interface.language())),
                  rows.stream()
                      .limit(SAMPLED_ROWS)
                      .map(row -> column.show(row.get(index), Interface.language())))
              .mapToInt(text -> gc.stringExtent(text).x)
              .max()
              .orElse(0);
    } finally {
      gc.dispose();
    }
  }
}
