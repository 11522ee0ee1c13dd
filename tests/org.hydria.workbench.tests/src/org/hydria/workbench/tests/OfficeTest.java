package org.hydria.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hydria.core.check.Severity;
import org.hydria.model.Pipe;
import org.hydria.ui.QuickFixes;
import org.hydria.workspace.Projects;
import org.junit.jupiter.api.Test;

/** Standards, waivers, the overview and comparing, in the workbench. */
class OfficeTest extends WorkbenchCase {
  private static final String HEAD =
      "<hydria:Design xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:hydria=\"urn:hydria:model:1\"";
  private static final String LINE =
      HEAD
          + """
       standards="../Office">
      <nodes xsi:type="hydria:Reservoir" id="R" head="100 m"/>
      <nodes xsi:type="hydria:Junction" id="J" elevation="60 m" demand="1 L/s"/>
      <links xsi:type="hydria:Pipe" id="P" from="node/R" to="node/J" length="100 m" diameter="150 mm" roughness="0.1 mm" price="30"/>
      </hydria:Design>
      """;

  private static IFile demand(int pressure) throws CoreException {
    IFile file = Projects.obtain("Office").getFile("standards.hydria");
    file.write(
        (HEAD + "><criteria minPressure=\"" + pressure + " m\"/></hydria:Design>")
            .getBytes(StandardCharsets.UTF_8),
        true,
        false,
        false,
        null);
    settle();
    return file;
  }

  @Test
  void editingTheStandardsRechecksOpenAndClosedModels() throws Exception {
    demand(30);
    IFile closed = write("closed.hydria", LINE);
    IFile shown = write("open.hydria", LINE);
    open(shown);
    assertEquals(List.of(), markers(closed));
    IFile standards = demand(100);
    assertEquals(
        List.of(List.of("pressure.low node/J"), List.of("pressure.low node/J")),
        List.of(markers(closed), markers(shown)));
    standards.getProject().delete(true, true, null);
    settle();
    assertEquals(
        List.of(List.of("standards.broken"), List.of("standards.broken")),
        List.of(markers(closed), markers(shown)));
  }

  @Test
  void aWaiverIsOneStepAndShowsInTheOverviewAndTheComparison() throws Exception {
    demand(50);
    IFile file = write("a.hydria", LINE);
    open(file);
    Display.getCurrent()
        .asyncExec(
            () -> {
              widget(
                      Text.class,
                      text ->
                          text.getShell().getText().equals("Waive")
                              && (text.getStyle() & SWT.MULTI) != 0)
                  .setText("One storey");
              widget(Button.class, button -> button == button.getShell().getDefaultButton())
                  .notifyListeners(SWT.Selection, new Event());
            });
    QuickFixes.of(model, model.shown().findings()).stream()
        .filter(action -> action.getText().equals("Waive…"))
        .findFirst()
        .orElseThrow()
        .run();
    settle();
    assertEquals(Severity.INFO, model.shown().findings().get(0).severity());
    editor.doSave(new NullProgressMonitor());

    page().showView("org.hydria.ui.overview");
    settle();
    Table overview =
        widget(
            Table.class,
            table -> table.getColumnCount() > 0 && table.getColumn(0).getText().equals("Model"));
    TableItem row =
        Stream.of(overview.getItems())
            .filter(item -> item.getText().equals(project.getName() + "/a.hydria"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of("0", "0", "1", "3000"),
        IntStream.rangeClosed(1, 4).mapToObj(row::getText).toList());
    page().showView("org.hydria.ui.problems");

    model.edit("Lengthen", () -> ((Pipe) element("link/P")).setLength(200.0));
    pick("File", "Compare With", "The Saved File");
    await("the comparison", () -> page().getActiveEditor() != editor);
    settle();
    widget(CLabel.class, label -> String.valueOf(label.getText()).endsWith("Cost: 3000 → 6000"));
  }
}
