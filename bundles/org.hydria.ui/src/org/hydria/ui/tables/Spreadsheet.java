package org.hydria.ui.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.EditableRule;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultRowHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.action.CellSelectionDragMode;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.util.GUIHelper;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.hydria.core.check.Severity;
import org.hydria.ui.Theme;
import org.hydria.ui.properties.Inputs;

/** A grid in a NatTable, with the ids as its row headers. */
final class Spreadsheet {
  private static final String CHOICE = "choice";
  private static final int SAMPLED_ROWS = 40;
  private static final int WIDEST = 520;

  static {
    Factories.start();
  }

  final NatTable table;
  private final Grid grid;
  private final DataLayer body;
  private final DataLayer side;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private List<String> headings = List.of();

  Spreadsheet(
      Composite parent, Grid grid, Function<EObject, Optional<Severity>> worst, Runnable sorted) {
    this.grid = grid;
    int line =
        GUIHelper.convertVerticalDpiToPixel(parent.getFont().getFontData()[0].getHeight()) * 2 + 2;
    body = new DataLayer(grid, 100, line);
    body.setConfigLabelAccumulator(this::label);
    selection = new SelectionLayer(body);
    viewport = new ViewportLayer(selection);
    var header =
        new DataLayer(
            new DefaultColumnHeaderDataProvider(new String[0]) {
              @Override
              public int getColumnCount() {
                return grid.getColumnCount();
              }

              @Override
              public Object getDataValue(int column, int row) {
                return column < grid.getColumnCount() ? grid.heading(column) : "";
              }
            },
            100,
            line + 4);
    var names =
        new DefaultRowHeaderDataProvider(grid) {
          @Override
          public Object getDataValue(int column, int row) {
            return row < grid.getRowCount() ? grid.getDataValue(0, row) : "";
          }
        };
    side = new DataLayer(names, 130, line);
    side.setConfigLabelAccumulator(
        (labels, column, row) ->
            grid.rows().stream()
                .skip(row)
                .findFirst()
                .flatMap(worst)
                .ifPresent(severity -> labels.addLabelOnTop(severity.word())));
    var columns = new ColumnHeaderLayer(header, viewport, selection);
    var rows = new RowHeaderLayer(side, viewport, selection);
    var layers =
        new GridLayer(
            viewport,
            columns,
            rows,
            new CornerLayer(
                new DataLayer(new DefaultCornerDataProvider(header.getDataProvider(), names)),
                rows,
                columns));
    table = Theme.unstyled(new NatTable(parent, layers, false));
    table.addConfiguration(new DefaultNatTableStyleConfiguration());
    table.configure();
    table.setBackground(Theme.PAPER);
    CellStyles.register(table.getConfigRegistry(), parent.getFont());
    allowEditing(table.getConfigRegistry());
    bind(table.getUiBindingRegistry(), sorted);
  }

  private void bind(UiBindingRegistry bindings, Runnable sorted) {
    bindings.registerFirstSingleClickBinding(
        new MouseEventMatcher(SWT.NONE, GridRegion.COLUMN_HEADER, 1),
        (own, event) -> {
          grid.sort(own.getColumnIndexByPosition(own.getColumnPositionByX(event.x)));
          sorted.run();
        });
    // A click selects, and a double click or typing edits.
    bindings.registerFirstSingleClickBinding(
        new MouseEventMatcher(SWT.NONE, GridRegion.BODY, 1), (own, event) -> {});
    bindings.registerFirstMouseDragMode(
        new MouseEventMatcher(SWT.NONE, GridRegion.BODY, 1), new CellSelectionDragMode());
    bindings.registerFirstDoubleClickBinding(
        new MouseEventMatcher(SWT.NONE, GridRegion.BODY, 1), new MouseEditAction());
    bindings.registerFirstKeyBinding(
        event ->
            (event.stateMask & SWT.MOD1) == 0
                && (event.keyCode == SWT.F2 || event.character > ' ' && event.character != SWT.DEL),
        (own, event) ->
            own.doCommand(
                new EditSelectionCommand(
                    own,
                    own.getConfigRegistry(),
                    event.keyCode == SWT.F2 ? null : event.character,
                    false)));
    selection.unregisterCommandHandler(EditSelectionCommand.class);
    selection.registerCommandHandler(
        new EditSelectionCommandHandler(selection) {
          @Override
          public boolean doCommand(EditSelectionCommand command) {
            PositionCoordinate anchor = selection.getSelectionAnchor();
            selection.selectCell(anchor.columnPosition, anchor.rowPosition, false, false);
            return super.doCommand(command);
          }
        });
  }

  /** By column and row, in reading order. */
  List<Point> selectedCells() {
    return selectedRows()
        .boxed()
        .flatMap(
            row ->
                IntStream.of(selection.getSelectedColumnPositions())
                    .filter(
                        column ->
                            column < grid.getColumnCount()
                                && selection.isCellPositionSelected(column, row))
                    .mapToObj(column -> new Point(column, row)))
        .toList();
  }

  IntStream selectedRows() {
    return selection.getSelectedRowPositions().stream()
        .flatMapToInt(range -> IntStream.range(range.start, range.end))
        .filter(row -> row >= 0 && row < grid.getRowCount())
        .sorted()
        .distinct();
  }

  void selectRows(int[] rows) {
    if (rows.length == 0) {
      selection.clear();
    } else {
      selection.doCommand(new SelectRowsCommand(selection, 0, rows, false, false, rows[0]));
    }
  }

  void onSelection(Runnable listener) {
    selection.addLayerListener(
        event -> {
          if (event instanceof ISelectionEvent) {
            listener.run();
          }
        });
  }

  /** Columns are fitted to a sample of their rows when they change. */
  void refresh() {
    List<String> now = grid.slots().stream().map(Slot::heading).toList();
    if (!now.equals(headings)) {
      keepColumn(now);
      headings = now;
      var gc = new GC(table);
      for (int i = 0; i < now.size(); i++) {
        Slot slot = grid.slots().get(i);
        int widest =
            Stream.concat(
                    Stream.of(slot.heading() + " ▲"),
                    IntStream.iterate(
                            grid.getRowCount() - 1,
                            row -> row >= 0,
                            row -> row - 1 - grid.getRowCount() / SAMPLED_ROWS)
                        .mapToObj(grid.rows()::get)
                        .map(slot.text()))
                .mapToInt(text -> gc.stringExtent(text).x)
                .max()
                .orElse(0);
        body.setColumnWidthByPosition(
            i,
            i == now.size() - 1 && slot.feature().isEmpty()
                ? WIDEST
                : Math.min(WIDEST, widest + 22),
            false);
      }
      gc.dispose();
      side.setColumnWidthByPosition(0, body.getColumnWidthByPosition(0) + 14);
    }
    viewport.invalidateHorizontalStructure();
    viewport.invalidateVerticalStructure();
    viewport.recalculateScrollBars();
    table.redraw();
  }

  private void label(LabelStack labels, int column, int row) {
    if (column < grid.getColumnCount() && row < grid.getRowCount()) {
      Slot slot = grid.slots().get(column);
      Stream.of(
              grid.isEditable(column, row) ? "" : CellStyles.RESULT,
              slot.numeric() ? CellStyles.NUMBER : "",
              slot.feature().filter(Inputs::isClosed).isPresent() ? CHOICE : "")
          .filter(name -> !name.isEmpty())
          .forEach(labels::addLabel);
    }
  }

  private void allowEditing(IConfigRegistry registry) {
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE,
        new EditableRule() {
          @Override
          public boolean isEditable(int column, int row) {
            return column >= 0 && row >= 0 && grid.isEditable(column, row);
          }
        });
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR,
        new org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor(true, true));
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR,
        new org.eclipse.nebula.widgets.nattable.edit.editor.ComboBoxCellEditor(
            (column, row) ->
                Inputs.choices(
                    grid.rows().get(row), grid.slots().get(column).feature().orElseThrow()),
            8),
        DisplayMode.EDIT,
        CHOICE);
  }

  /** The cursor stays under its heading when columns move. */
  private void keepColumn(List<String> now) {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    if (anchor.columnPosition > 0 && anchor.columnPosition < headings.size()) {
      selection.selectCell(
          Math.max(0, now.indexOf(headings.get(anchor.columnPosition))),
          anchor.rowPosition,
          false,
          false);
    }
  }
}
