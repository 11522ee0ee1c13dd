package org.hydria.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.results.ResultGrid;
import org.hydria.ui.widgets.FindingList;
import org.hydria.ui.widgets.Tasks;

/**
 * Imports a CSV file or a workbook: its columns are mapped, the changes are previewed, and Finish
 * makes them as one step.
 */
public final class TableWizard extends Wizard {
  private final OpenModel model;
  private final TableImporter importer = Contributions.installed().all(TableImporter.class).get(0);
  private final List<TableImporter.Mapping> tables = new ArrayList<>();
  private final List<Finding> notes = new ArrayList<>();
  private final Preview preview = new Preview();

  private TableWizard(OpenModel model) {
    this.model = model;
  }

  public static void open(Shell shell, Path file, OpenModel model) {
    var wizard = new TableWizard(model);
    Tasks.modal(
            shell,
            Message.of("Could not open {0}", file),
            () -> {
              if (!wizard.tables.addAll(
                  wizard.importer.open(
                      file, model.session().snapshot(Progress.NONE), wizard.notes))) {
                throw new InputException(file, Message.of("the file is empty"));
              }
              return wizard;
            })
        .ifPresent(
            read -> {
              wizard.setWindowTitle(Texts.of("Import {0}", file.getFileName()));
              wizard.addPage(new ColumnsPage(wizard.importer, wizard.tables));
              wizard.addPage(wizard.preview);
              new WizardDialog(shell, wizard).open();
            });
  }

  @Override
  public boolean canFinish() {
    return preview.edit.isPresent() && getContainer().getCurrentPage() == preview;
  }

  @Override
  public boolean performFinish() {
    model.edit("Import", () -> preview.edit.orElseThrow().accept(model.design()));
    return true;
  }

  /** What would change, or why nothing can. */
  private final class Preview extends WizardPage {
    private Optional<Consumer<Design>> edit = Optional.empty();

    Preview() {
      super("preview", Texts.of("Changes"), null);
    }

    @Override
    public void createControl(Composite parent) {
      var area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().applyTo(area);
      setControl(area);
    }

    @Override
    public void setVisible(boolean visible) {
      if (visible) {
        var area = (Composite) getControl();
        Stream.of(area.getChildren()).forEach(Widget::dispose);
        BusyIndicator.showWhile(null, () -> fill(area));
        area.layout();
      }
      super.setVisible(visible);
    }

    private void fill(Composite area) {
      edit = Optional.empty();
      try {
        Outcome outcome =
            importer.preview(
                tables.stream().filter(table -> !table.columns().isEmpty()).toList(),
                new Analysis(
                    model.session().snapshot(Progress.NONE),
                    Contributions.installed(),
                    Progress.NONE));
        int changes = outcome.tables().get(0).rows().size();
        List<Finding> said = Stream.concat(notes.stream(), outcome.findings().stream()).toList();
        GridDataFactory.fillDefaults()
            .grab(true, true)
            .hint(100, 100)
            .applyTo(ResultGrid.create(area, outcome.tables().get(0), row -> {}));
        if (!said.isEmpty()) {
          GridDataFactory.fillDefaults().hint(100, 70).applyTo(FindingList.create(area, said));
        }
        setMessage(
            changes == 0
                ? Texts.of("Nothing would change.")
                : Texts.of(
                    "Finish makes these changes ({0}), as one step that can be undone.", changes));
        edit = outcome.edit().filter(any -> changes > 0);
      } catch (InputException e) {
        setMessage(Texts.of("Nothing is imported. Go back, or mend the file."), ERROR);
        WidgetFactory.label(SWT.WRAP)
            .text(Texts.literal(e.words()))
            .layoutData(
                GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).create())
            .create(area);
      }
    }
  }
}
