package org.hydria.workbench.tests;

import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.actions.ActionFactory;
import org.hydria.core.edit.Elements;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Node;
import org.hydria.model.Pattern;
import org.hydria.model.Pipe;
import org.hydria.ui.ModelEditor;
import org.junit.jupiter.api.Test;

/** The schematic and the map edit one model, and no order of edits, saves and undo loses one. */
class SiriusEditorTest extends SiriusCase {
  private void narrowInSirius() {
    inSirius(() -> services.enter(drawn("link/ΔΞ-Κ1"), "diameter", "80"));
  }

  private static double bore(Design design) {
    return ((Pipe) new ElementIndex(design).find(ElementRef.parse("link/ΔΞ-Κ1")).orElseThrow())
        .getDiameter();
  }

  @Test
  void problemsFollowsAnEditBeforeAnySave() throws Exception {
    assertFalse(schematic.isDirty());
    assertFalse(markers(file).contains("pressure.low node/Κ1"));
    narrowInSirius();
    assertTrue(markers(file).contains("pressure.low node/Κ1"));
    assertEquals(sikinos(), read(file));
    press(schematic, ActionFactory.UNDO);
    assertFalse(markers(file).contains("pressure.low node/Κ1"));
    assertFalse(schematic.isDirty() || editor.isDirty());
  }

  @Test
  void aSaveInEitherKeepsTheEditsOfBoth() throws Exception {
    for (IEditorPart saving : List.of(editor, schematic)) {
      String name = saving.getTitle();
      narrowInSirius();
      model.edit("Name", () -> model.design().setName(name));
      press(saving, ActionFactory.SAVE);
      assertEquals(List.of(0.08, name), List.of(bore(saved()), saved().getName()));
      assertFalse(schematic.isDirty() || editor.isDirty());
    }
  }

  @Test
  void anyOrderOfEditsUndoAndSavesLeavesOneState() throws Exception {
    var random = new Random(16);
    List<IEditorPart> both = List.of(editor, schematic);
    for (int step = 0; step < 80; step++) {
      String node =
          "node/" + drawn().getNodes().get(random.nextInt(drawn().getNodes().size())).getId();
      String value = String.valueOf(step);
      Design before = EcoreUtil.copy(model.design());
      IEditorPart part = both.get(random.nextInt(2));
      switch (random.nextInt(9)) {
        case 0, 1 -> model.edit("Edit", () -> MirrorTest.editAtRandom(model.design(), random));
        case 2 -> inSirius(() -> services.enter(drawn(node), "id", value));
        case 3 ->
            inSirius(
                () ->
                    services.connect(
                        (Node) drawn(node), (Node) services.addNode(drawn(), "Junction"), "Pipe"));
        case 4 -> move(node, step);
        case 5, 6 -> press(part, ActionFactory.UNDO);
        case 7 -> press(part, ActionFactory.REDO);
        default -> {
          press(part, ActionFactory.SAVE);
          assertTrue(EcoreUtil.equals(before, model.design()) && EcoreUtil.equals(before, saved()));
        }
      }
      settle();
      assertTrue(EcoreUtil.equals(model.design(), drawn()), "step " + step);
      assertTrue(editor.isDirty() || EcoreUtil.equals(model.design(), saved()), "step " + step);
      assertEquals(editor.isDirty(), schematic.isDirty(), "step " + step);
      drawn().getNodes().forEach(each -> assertNotNull(placeOf("node/" + each.getId())));
    }
  }

  @Test
  void undoInSiriusTakesBackMovesAndEditsInTheirOrder() throws Exception {
    Point start = placeOf("node/Κ5");
    model.edit("Name", () -> model.design().setName("Mine"));
    move("node/Κ5", 7);
    narrowInSirius();
    press(schematic, ActionFactory.UNDO);
    assertEquals(List.of(bore(saved()), 7), List.of(bore(model.design()), placeOf("node/Κ5").x));
    press(schematic, ActionFactory.UNDO);
    assertEquals(List.of(start, "Mine"), List.of(placeOf("node/Κ5"), model.design().getName()));
    press(schematic, ActionFactory.UNDO);
    assertEquals("Sikinos", model.design().getName());
    press(editor, ActionFactory.REDO);
    assertEquals("Mine", drawn().getName());
  }

  @Test
  void whatSiriusPastesBecomesPartOfTheModelUnderAFreeId() throws Exception {
    inSirius(() -> drawn().getNodes().add((Node) EcoreUtil.copy(drawn("node/Κ5"))));
    assertNull(((Node) element("node/Κ5_2")).getX());
    assertTrue(markers(file).contains("network.cut-off node/Κ5_2"));
    press(schematic, ActionFactory.UNDO);
    assertTrue(EcoreUtil.equals(saved(), model.design()));
  }

  @Test
  void whatNeedsAPartThatTheModelLacksIsNotPasted() throws Exception {
    Design other = Designs.create();
    var junction = (Junction) Elements.add(other, HydriaPackage.Literals.JUNCTION);
    junction.setPattern((Pattern) Elements.add(other, HydriaPackage.Literals.PATTERN));
    assertTrue(
        answering("OK", () -> inSirius(() -> drawn().getNodes().add(EcoreUtil.copy(junction))))
            .startsWith("Nothing was pasted"));
    assertTrue(EcoreUtil.equals(saved(), model.design()) && EcoreUtil.equals(saved(), drawn()));
  }

  @Test
  void closingEitherKeepsTheEditsInTheOther() throws Exception {
    narrowInSirius();
    assertEquals("", answering("Cancel", () -> page().closeEditor(schematic, true)));
    assertEquals(0.08, bore(model.design()));
    openSchematic();
    assertEquals("", answering("Cancel", () -> page().closeEditor(editor, true)));
    assertTrue(schematic.isDirty());
    answering("Save", () -> page().closeEditor(schematic, true));
    assertEquals(0.08, bore(saved()));
    assertTrue(model.isClosed());
  }

  @Test
  void dontSaveDiscardsAndAnUnaskedCloseDoesNot() throws Exception {
    narrowInSirius();
    page().closeEditor(editor, false);
    page().closeEditor(schematic, false);
    settle();
    editor = (ModelEditor) page().getActiveEditor();
    assertEquals(0.08, bore(editor.model().orElseThrow().design()));
    openSchematic();
    answering("Don't Save", () -> page().closeAllEditors(true));
    assertEquals(0, page().getEditorReferences().length);
    assertEquals(sikinos(), read(file));
  }

  @Test
  void aFileChangedOnDiskIsFollowedOnlyWhileThereAreNoEdits() throws Exception {
    move("node/Κ5", 7);
    write("town.hydria", sikinos().replace("name=\"Sikinos\"", "name=\"Theirs\""));
    await("the reload", () -> "Theirs".equals(drawn().getName()));
    assertEquals(7, placeOf("node/Κ5").x);
    narrowInSirius();
    write("town.hydria", sikinos());
    settle();
    assertEquals(List.of("Theirs", 0.08), List.of(drawn().getName(), bore(drawn())));
  }

  @Test
  void aRenamedNodeKeepsItsPlaceEvenIfRenamedWhileClosed() throws Exception {
    move("node/Κ5", 7);
    model.edit("Rename", () -> Elements.set(element("node/Κ5"), ELEMENT__ID, "Άκρη"));
    assertEquals(7, placeOf("node/Άκρη").x);
    press(editor, ActionFactory.SAVE);
    page().closeAllEditors(false);
    settle();
    open(write("town.hydria", read(file).replace("Άκρη", "Τέρμα")));
    openSchematic();
    assertEquals(7, placeOf("node/Τέρμα").x);
    assertFalse(schematic.isDirty());
  }

  @Test
  void theLayoutFollowsTheFileToANewName() throws Exception {
    move("node/Κ5", 7);
    narrowInSirius();
    file.move(project.getFullPath().append("η πόλη & 1.hydria"), true, null);
    IEditorPart old = schematic;
    await(
        "the schematic",
        () -> page().getActiveEditor() != old && page().getActiveEditor() != editor);
    schematic = page().getActiveEditor();
    assertEquals(List.of(7, 0.08), List.of(placeOf("node/Κ5").x, bore(drawn())));
    assertFalse(file.exists());
    assertEquals("η πόλη & 1: Network schematic", schematic.getTitle());
  }

  @Test
  void theLayoutFollowsARenamedProject() throws Exception {
    move("node/Κ5", 7);
    IEditorPart old = schematic;
    project.move(IPath.forPosix("/renamed"), true, null);
    await(
        "the schematic",
        () -> page().getActiveEditor() != old && page().getActiveEditor() != editor);
    schematic = page().getActiveEditor();
    assertEquals(7, placeOf("node/Κ5").x);
  }

  @Test
  void theModelMenuShowsAPartThatIsNotDrawn() {
    select("node/Κ5");
    pick("Model", "Criteria");
    settle();
    assertSame(schematic, page().getActivePart());
    assertEquals(List.of(model.design().getCriteria()), model.selection());
  }

  @Test
  void aProblemOpensInTheEditorThatIsInUse() throws Exception {
    for (IEditorPart inUse : List.of(schematic, editor, schematic)) {
      page().activate(inUse);
      model.select(List.of());
      IViewPart problems = page().showView("org.hydria.ui.problems");
      var tree = (Tree) ((Viewer) problems.getSite().getSelectionProvider()).getControl();
      await("the problems", () -> rowOfFile(tree).isPresent());
      tree.setSelection(rowOfFile(tree).orElseThrow());
      tree.notifyListeners(SWT.DefaultSelection, new Event());
      settle();
      assertSame(inUse, page().getActivePart());
      assertEquals(1, model.selection().size());
    }
  }

  private Optional<TreeItem> rowOfFile(Tree problems) {
    return Stream.of(problems.getItems())
        .filter(
            row ->
                Adapters.of(row.getData(), IMarker.class)
                    .filter(marker -> marker.getResource().equals(file))
                    .isPresent())
        .findFirst();
  }
}
