package org.hydria.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.ViewPart;
import org.hydria.core.calculation.CsvTables;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Plot;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.ui.EditedModel;
import org.hydria.ui.Icons;
import org.hydria.ui.ModelHost;
import org.hydria.ui.Texts;
import org.hydria.ui.editor.Notice;
import org.hydria.ui.widgets.Chart;
import org.hydria.ui.widgets.FindingList;
import org.hydria.ui.widgets.Tasks;
import org.hydria.workspace.Projects;

/**
 * The tables and findings of the last calculation. It says so when the model has been edited since.
 */
public final class ResultsView extends ViewPart {
  public static final String ID = "org.hydria.ui.results";

  private Composite area;
  private Composite page;

  @Override
  public void createPartControl(Composite parent) {
    area = parent;
    page = new Composite(parent, SWT.NONE);
    Notice.waiting(page, "Choose a calculation in the Calculate menu.");
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  /** Shows what a calculation gave for one revision of a model. */
  public void show(String title, Outcome outcome, EditedModel model, long revision) {
    show(title, outcome, model, revision, time -> {});
  }

  /** The same, with what is to happen when a row that has a time is chosen. */
  public void show(
      String title, Outcome outcome, EditedModel model, long revision, LongConsumer timed) {
    page.dispose();
    page = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(page);
    Stream.of(getSite().getPage().getEditorReferences())
        .flatMap(reference -> ModelHost.of(reference.getEditor(false)).stream())
        .filter(editor -> editor.model().equals(Optional.of(model)))
        .forEach(editor -> editor.actions().contributeUndoTo(getViewSite().getActionBars()));
    addHeader(title, outcome, model, revision);
    var tabs = new CTabFolder(page, SWT.BOTTOM);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(tabs);
    Consumer<String> chosen =
        row ->
            model.explain(analysis -> explain(outcome, row, title, model.revision() != revision));
    outcome.tables().stream()
        .filter(table -> !table.rows().isEmpty())
        .forEach(
            table ->
                addTab(
                    tabs, Texts.say(table.title()), ResultGrid.create(tabs, table, chosen, timed)));
    outcome.plots().forEach(plot -> addTab(tabs, Texts.say(plot.title()), chart(tabs, plot)));
    if (!outcome.findings().isEmpty()) {
      addTab(
          tabs,
          Texts.say(Finding.tally(outcome.findings())),
          FindingList.create(tabs, outcome.findings()));
    }
    if (tabs.getItemCount() == 0) {
      addTab(
          tabs,
          Texts.of("Nothing"),
          WidgetFactory.label(SWT.NONE)
              .text(Texts.of("The model has no element that this calculation applies to."))
              .create(tabs));
    }
    tabs.setSelection(0);
    area.layout(true, true);
  }

  private void addHeader(String title, Outcome outcome, EditedModel model, long revision) {
    var caption = new CLabel(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(caption);
    Button apply =
        WidgetFactory.button(SWT.PUSH)
            .text(Texts.of("Apply"))
            .tooltip(Texts.of("Make the change that is shown, as one step that can be undone"))
            .create(page);
    apply.setVisible(outcome.edit().isPresent());
    Runnable judge =
        () -> {
          boolean stale = model.revision() != revision;
          String state =
              !stale
                  ? ""
                  : apply.getData() != null
                      ? ". It has been applied."
                      : ". The model has been edited since.";
          apply.setEnabled(!stale);
          caption.setImage(
              !outcome.solved()
                  ? Icons.of(Severity.ERROR)
                  : stale && apply.getData() == null ? Icons.of(Severity.WARNING) : null);
          caption.setText(
              Texts.literal(
                  title + (outcome.solved() ? "" : Texts.of(": no solution")) + Texts.of(state)));
        };
    apply.addListener(
        SWT.Selection,
        event -> {
          model.finishTyping();
          if (model.revision() == revision && !model.isClosed()) {
            apply.setData(outcome);
            model.edit(
                title.split(",")[0], () -> outcome.edit().orElseThrow().accept(model.design()));
            apply.setData(null);
          }
        });
    model.onEdit(caption, judge);
    judge.run();
    WidgetFactory.button(SWT.PUSH)
        .text(Texts.label("Save as CSV…"))
        .enabled(outcome.solved())
        .onSelect(event -> save(outcome, model))
        .create(page);
  }

  private static Chart chart(Composite parent, Plot plot) {
    var chart = new Chart(parent);
    chart.show(
        Texts.say(plot.xTitle()),
        Texts.say(plot.yTitle()),
        plot.lines().stream()
            .map(line -> new Chart.Series(Texts.reword(line.name()), line.x(), line.y()))
            .toList());
    chart.annotate(
        plot.marks().stream()
            .map(mark -> new Chart.Note(mark.x(), mark.y(), Texts.reword(mark.text()), false))
            .toList());
    return chart;
  }

  static void addTab(CTabFolder tabs, String title, Control control) {
    var tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(Texts.literal(title));
    tab.setControl(control);
  }

  private void save(Outcome outcome, EditedModel model) {
    Shell shell = getSite().getShell();
    var dialog = new DirectoryDialog(shell);
    dialog.setText(Texts.of("Folder for the Tables"));
    dialog.setFilterPath(Projects.pathOf(model.file()).getParent().toString());
    String folder = dialog.open();
    if (folder == null) {
      return;
    }
    List<String> taken =
        outcome.tables().stream()
            .map(table -> table.name() + ".csv")
            .filter(name -> Files.exists(Path.of(folder, name)))
            .toList();
    if (taken.isEmpty()
        || MessageDialog.openConfirm(
            shell,
            "Replace Files",
            Texts.of("These files will be replaced: {0}", Message.list(taken)))) {
      Tasks.modal(
          shell,
          "Could not write to " + folder,
          () -> {
            CsvTables.save(outcome.tables(), Path.of(folder));
            return folder;
          });
    }
  }

  private static List<Derivation> explain(
      Outcome outcome, String row, String title, boolean stale) {
    return List.of(
        Derivation.note(
            Message.of("{0}", row),
            stale ? "The model has been edited since. Run the calculation again." : title,
            stale ? List.of() : outcome.derivations().apply(row)));
  }
}
