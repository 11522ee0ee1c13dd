package org.hydria.workbench.tests;

import static org.hydria.model.HydriaPackage.Literals.BARREL__DIAMETER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.hydria.model.Pipe;
import org.hydria.workspace.Projects;
import org.junit.jupiter.api.Test;

/** Files are checked while closed, saved with care, and left alone when they can't be read. */
class FilesTest extends WorkbenchCase {
  private static String narrowed() throws IOException {
    return sikinos().replace("diameter=\"155 mm\"", "diameter=\"80 mm\"");
  }

  @Test
  void theBuilderChecksClosedFiles() throws Exception {
    IFile file = write("closed.hydria", sikinos());
    settle();
    assertTrue(markers(file).contains("pressure.high node/Κ16"));
    assertFalse(markers(file).contains("pressure.low node/Κ1"));
    write("closed.hydria", narrowed());
    settle();
    assertTrue(markers(file).contains("pressure.low node/Κ1"));
  }

  @Test
  void closingWithoutSavingBringsTheSavedFindingsBack() throws Exception {
    IFile file = write("town.hydria", sikinos());
    open(file);
    List<String> before = markers(file);
    select("node/Κ1");
    run(ActionFactory.DELETE);
    assertTrue(markers(file).contains("network.cut-off node/Κ2"));
    page().closeAllEditors(false);
    settle();
    assertEquals(before, markers(file));
  }

  @Test
  void aSaveIncludesWhatIsStillBeingTypedAndChangesOneLine() throws Exception {
    IFile file = write("town.hydria", sikinos());
    open(file);
    select("link/ΔΞ-Κ1");
    widget(Text.class, field -> field.getData() == BARREL__DIAMETER).setText("80");
    assertTrue(editor.isDirty());
    editor.doSave(new NullProgressMonitor());
    assertFalse(editor.isDirty());
    assertNotEquals(sikinos(), read(file));
    assertEquals(narrowed(), read(file));
  }

  @Test
  void aTruncatedOrForeignFileIsExplainedAndLeftUntouched() throws Exception {
    Map<String, String> causes =
        Map.of(
            sikinos().substring(0, 5000),
            "cut short",
            "<html><body/></html>",
            "not a Hydria model");
    for (Map.Entry<String, String> bad : causes.entrySet()) {
      IFile file = write(bad.getKey().length() + ".hydria", bad.getKey());
      open(file);
      widget(
          Text.class,
          text ->
              text.getText().contains(file.getName() + ", line")
                  && text.getText().contains(bad.getValue()));
      editor.doSave(new NullProgressMonitor());
      assertFalse(editor.isSaveAsAllowed());
      assertEquals(bad.getKey(), read(file));
      assertEquals(List.of("file.unreadable"), markers(file));
    }
  }

  @Test
  void aCleanEditorFollowsTheFileAndADirtyOneKeepsItsEdits() throws Exception {
    open(write("town.hydria", sikinos()));
    write("town.hydria", narrowed());
    await("the reload", () -> editor.model().filter(loaded -> loaded != model).isPresent());
    model = editor.model().orElseThrow();
    assertEquals(0.08, ((Pipe) element("link/ΔΞ-Κ1")).getDiameter());

    model.edit("Name", () -> model.design().setName("Mine"));
    write("town.hydria", sikinos());
    settle();
    assertEquals("Mine", editor.model().orElseThrow().design().getName());
    assertTrue(model.session().isChangedOnDisk());
  }

  @Test
  void anEditorFollowsARename() throws Exception {
    IFile file = write("town.hydria", sikinos());
    open(file);
    model.edit("Name", () -> model.design().setName("Renamed"));
    file.move(project.getFullPath().append("city.hydria"), true, null);
    settle();
    editor.doSave(new NullProgressMonitor());
    assertTrue(read(project.getFile("city.hydria")).contains("name=\"Renamed\""));
    assertFalse(Files.exists(Projects.pathOf(file)));
  }

  @Test
  void anEpanetFileWithAMissingNodeOpensWithAMarkerOnThePipe() throws Exception {
    IFile file =
        write(
            "gap.inp",
            """
        [JUNCTIONS]
        J1 10 5
        [RESERVOIRS]
        R1 100
        [PIPES]
        P1 R1 J1 1000 150 130
        P2 J1 J9 1000 150 130
        [OPTIONS]
        UNITS LPS
        """);
    open(file);
    assertEquals(List.of("data.broken-reference link/P2"), markers(file));
    assertTrue(model.shown().results().isEmpty());
  }
}
