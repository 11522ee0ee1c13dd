package org.hydria.workbench.tests;

import static org.hydria.model.HydriaPackage.Literals.PRESSURE_VESSEL__VOLUME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Node;
import org.hydria.model.PressureVessel;
import org.hydria.sirius.LayoutText;
import org.hydria.ui.ModelEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** All the editors of a file edit one live model, and the last of them to close asks about it. */
class SharedModelTest extends WorkbenchCase {
  private IFile file;
  private ModelEditor second;

  @BeforeEach
  void openTwice() throws Exception {
    file = write("town.hydria", sikinos());
    open(file);
    second =
        (ModelEditor)
            page()
                .openEditor(
                    new FileEditorInput(file),
                    "org.hydria.diagram.map",
                    true,
                    IWorkbenchPage.MATCH_NONE);
    model.edit("Name", () -> model.design().setName("Mine"));
    settle();
  }

  @Test
  void anEditInOneIsSavedByTheOther() throws Exception {
    assertNotSame(editor, second);
    assertSame(model, second.model().orElseThrow());
    assertTrue(second.isDirty());
    second.doSave(new NullProgressMonitor());
    assertFalse(editor.isDirty());
    assertTrue(read(file).contains("name=\"Mine\""));
  }

  @Test
  void onlyTheLastToCloseAsks() throws Exception {
    assertEquals("", answering("Cancel", () -> page().closeEditor(editor, true)));
    assertTrue(second.isDirty());
    assertEquals(
        "Save the changes to town.hydria?",
        answering("Cancel", () -> page().closeEditor(second, true)));
    assertFalse(model.isClosed());
    answering("Don't Save", () -> page().closeEditor(second, true));
    assertTrue(model.isClosed());
    assertEquals(sikinos(), read(file));
  }

  @Test
  void closingBothAtOnceAsksToo() throws Exception {
    answering("Save", () -> page().closeAllEditors(true));
    assertEquals(0, page().getEditorReferences().length);
    assertTrue(read(file).contains("name=\"Mine\""));
  }

  @Test
  void theHistoryReturnsOnlyToStatesThatItStillHolds() {
    Object mine = model.session().history().state();
    model.edit("Name", () -> model.design().setName("A"));
    model.edit("Name", () -> model.design().setName("B"));
    Object last = model.session().history().state();
    assertTrue(model.returnTo(mine));
    assertEquals("Mine", model.design().getName());
    assertTrue(model.returnTo(last));
    assertEquals("B", model.design().getName());
    model.undo();
    model.edit("Name", () -> model.design().setName("C"));
    assertFalse(model.returnTo(last));
    assertEquals("C", model.design().getName());
  }

  @Test
  void aFindingThatHasNoBadgeIsSpeltOutUnderTheEditor() {
    model.edit("Standards", () -> model.design().setStandards("nowhere"));
    settle();
    widget(CLabel.class, label -> String.valueOf(label.getText()).contains("nowhere"));
  }

  @Test
  void theMapOffersToPlaceANodeThatHasNoCoordinates() {
    model.add(HydriaPackage.Literals.JUNCTION);
    settle();
    widget(org.eclipse.swt.widgets.Link.class, line -> line.getText().contains("are not drawn: 1."))
        .notifyListeners(SWT.Selection, new Event());
    assertNotNull(((Node) element("node/J1")).getX());
  }

  @Test
  void aMapThatOpensLaterHasTheResultsAtOnce() throws Exception {
    model.undo();
    settle();
    page()
        .openEditor(
            new FileEditorInput(file), "org.hydria.diagram.map", true, IWorkbenchPage.MATCH_NONE);
    settle();
    assertEquals(
        "Pressure", widget(Combo.class, list -> "Nodes".equals(list.getToolTipText())).getText());
  }

  @Test
  void openingNeverTakesAMapOffItsScale() throws Exception {
    model.edit("Scale", () -> model.design().setToScale(true));
    model.add(HydriaPackage.Literals.JUNCTION);
    editor.doSave(new NullProgressMonitor());
    page().closeAllEditors(false);
    open(file);
    assertTrue(model.design().isToScale());
    assertNull(((Node) element("node/J1")).getX());
  }

  @Test
  void aRenamedModelTakesTheLayoutThatItLeftBehind() throws Exception {
    String layout =
        "<semanticResources>%1$s.hydria</semanticResources><d name=\"%2$s: Map\" href=\"%1$s.hydria#node/1\"/>";
    write("old name.aird", layout.formatted("old%20name", "old name"));
    write("town.aird", layout.formatted("town", "town"));
    LayoutText.recoverFor(write("Α & Β.hydria", sikinos()));
    assertEquals(
        layout.formatted("Α%20&amp;%20Β", "Α &amp; Β"), read(project.getFile("Α & Β.aird")));
    LayoutText.recoverFor(file);
    assertEquals(layout.formatted("town", "town"), read(project.getFile("town.aird")));
  }

  @Test
  void aBareVolumeOfAVesselIsInLitres() {
    model.add(HydriaPackage.Literals.PRESSURE_VESSEL);
    settle();
    var vessel = (PressureVessel) element("node/AV1");
    type(PRESSURE_VESSEL__VOLUME, "600");
    assertEquals(0.6, vessel.getVolume());
    type(PRESSURE_VESSEL__VOLUME, "1,5 m3");
    assertEquals(1.5, vessel.getVolume());
    assertEquals(
        "1500", widget(Text.class, field -> field.getData() == PRESSURE_VESSEL__VOLUME).getText());
  }
}
