package org.hydria.ui.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectAllCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.ui.Actions;
import org.hydria.ui.Icons;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.QuickFixes;
import org.hydria.ui.Texts;
import org.hydria.ui.widgets.ModelPage;

/**
 * The table of one editor's model. It shares the map's selection, and follows it to another kind of
 * element.
 */
public final class TablePage extends ModelPage {
  private static final int FILTER_DELAY_MS = 250;

  private OpenModel model;
  private Grid grid;
  private Spreadsheet sheet;
  private Combo topics;
  private CLabel status;
  private boolean following;
  private boolean due;

  public TablePage(ModelHost editor) {
    super(editor);
  }

  @Override
  protected void fill(Composite parent, OpenModel loaded) {
    model = loaded;
    grid = new Grid(model, this::tell);
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .spacing(6, 2)
        .extendedMargins(2, 0, 2, 0)
        .applyTo(page);
    topics = new Combo(page, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(topics);
    Topic.ALL.forEach(topic -> topics.add(topic.title()));
    topics.addListener(
        SWT.Selection, event -> show(Topic.ALL.get(Math.max(0, topics.getSelectionIndex()))));
    addFilter(page);
    var tools = new ToolBar(page, SWT.FLAT);
    status = new CLabel(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(status);
    sheet =
        new Spreadsheet(
            page,
            grid,
            row ->
                grid.topic().rows().isPresent()
                    ? Optional.empty()
                    : model.shown().findingsOf(row).stream().findFirst().map(Finding::severity),
            this::rearranged);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(100, 40).applyTo(sheet.table);
    addActions(tools, new CellActions(model, grid, sheet, this::tell));
    sheet.onSelection(this::share);
    sheet.table.addPaintListener(
        event -> {
          if (due) {
            model.later(this::catchUp);
          }
        });
    model.listen(
        page,
        change -> {
          if (!following && change != OpenModel.Change.TOPIC) {
            due = true;
            if (page.isVisible()) {
              model.later(this::catchUp);
            }
          }
        });
    show(Topic.ALL.get(0));
    due = true;
  }

  @Override
  public void setFocus() {
    if (sheet != null && !sheet.table.isDisposed()) {
      sheet.table.setFocus();
    }
  }

  private void addFilter(Composite page) {
    var filter = new Text(page, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Texts.of("Filter, such as: pressure < 20"));
    GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(filter);
    Runnable apply =
        () -> {
          if (!filter.isDisposed()) {
            grid.filter(filter.getText());
            rearranged();
          }
        };
    filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(FILTER_DELAY_MS, apply));
  }

  /** The keys are the table's own, so that a cell's editor and the filter keep theirs. */
  private void addActions(ToolBar tools, CellActions actions) {
    Actions.addTool(tools, SWT.PUSH, "add", "Add a row", actions::addRow);
    Actions.addTool(tools, SWT.PUSH, "remove", "Remove the selected rows", actions::deleteRows);
    Actions.addTool(tools, SWT.PUSH, "fill", "Fill down (Ctrl+D)", actions::fillDown);
    Map<ActionFactory, Runnable> standard =
        Map.of(
            ActionFactory.COPY,
            actions::copy,
            ActionFactory.PASTE,
            actions::paste,
            ActionFactory.DELETE,
            actions::clear,
            ActionFactory.SELECT_ALL,
            () -> sheet.table.doCommand(new SelectAllCommand()));
    IActionBars bars = getSite().getActionBars();
    IntStream.of(SWT.FocusIn, SWT.FocusOut)
        .forEach(
            type ->
                sheet.table.addListener(
                    type,
                    event -> {
                      standard.forEach(
                          (factory, work) ->
                              bars.setGlobalActionHandler(
                                  factory.getId(),
                                  type == SWT.FocusIn ? Actions.of("", true, work) : null));
                      bars.updateActionBars();
                    }));
    sheet.table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && (event.keyCode == 'd' || event.character == 4)) {
            actions.fillDown();
          }
        });
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> {
          QuickFixes.of(
                  model,
                  sheet
                      .selectedRows()
                      .mapToObj(grid.rows()::get)
                      .flatMap(row -> model.shown().findingsOf(row).stream())
                      .toList())
              .forEach(manager::add);
          manager.add(new Separator());
          Stream.of(
                  Actions.of("&Copy", true, actions::copy),
                  Actions.of("&Paste", true, actions::paste),
                  Actions.of("&Fill Down", true, actions::fillDown),
                  Actions.of("&Add Row", true, actions::addRow),
                  Actions.of("&Remove Rows", true, actions::deleteRows))
              .forEach(manager::add);
        });
    sheet.table.setMenu(menu.createContextMenu(sheet.table));
  }

  private void show(Topic topic) {
    topics.select(Topic.ALL.indexOf(topic));
    grid.show(topic);
    rearranged();
  }

  private void rearranged() {
    sheet.refresh();
    tell("");
    Set<EObject> selected = new HashSet<>(model.selection());
    following = true;
    sheet.selectRows(
        IntStream.range(0, grid.getRowCount())
            .filter(row -> selected.contains(grid.rows().get(row)))
            .toArray());
    following = false;
  }

  private void catchUp() {
    // Columns come and go with the results, which must not happen under a cell that is being typed
    // in.
    if (!due || sheet.table.isDisposed() || sheet.table.getActiveCellEditor() != null) {
      return;
    }
    due = false;
    List<EObject> before = grid.rows();
    grid.refresh();
    Optional<Topic> other =
        model.selection().stream()
            .limit(1)
            .filter(
                first ->
                    model.selection().stream()
                        .noneMatch(each -> each.eClass() == grid.topic().type()))
            .map(first -> new Topic(first.eClass(), Optional.empty()))
            .filter(Topic.ALL::contains)
            .findFirst();
    Set<EObject> wanted =
        model.selection().stream()
            .filter(each -> each.eClass() == grid.topic().type())
            .collect(Collectors.toSet());
    if (other.isPresent() && !model.selection().equals(topics.getData())) {
      show(other.get());
    } else if (!before.equals(grid.rows())
        || grid.topic().rows().isEmpty()
            && !wanted.equals(
                sheet.selectedRows().mapToObj(grid.rows()::get).collect(Collectors.toSet()))) {
      rearranged();
    } else {
      sheet.refresh();
    }
    topics.setData(model.selection());
  }

  private void share() {
    if (!following && grid.topic().rows().isEmpty()) {
      following = true;
      model.select(sheet.selectedRows().mapToObj(grid.rows()::get).toList());
      if (model.selection().size() == 1) {
        editor.reveal(model.selection().get(0));
      }
      following = false;
    }
  }

  private void tell(String refusal) {
    status.setImage(refusal.isEmpty() ? null : Icons.of(Severity.ERROR));
    status.setText(
        Texts.literal(
            refusal.isEmpty()
                ? Texts.of("{0} of {1} rows", grid.getRowCount(), grid.unfiltered())
                : refusal));
  }
}
