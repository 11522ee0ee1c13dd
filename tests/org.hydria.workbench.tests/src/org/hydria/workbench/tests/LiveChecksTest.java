package org.hydria.workbench.tests;

import static org.hydria.model.HydriaPackage.Literals.BARREL__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.RESERVOIR__HEAD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.hydria.core.check.Check;
import org.hydria.model.Pipe;
import org.hydria.model.Reservoir;
import org.hydria.ui.ModelEditor;
import org.hydria.workspace.FindingMarkers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Edits show in the results and the markers before any save. */
class LiveChecksTest extends WorkbenchCase {
  private IFile file;

  @BeforeEach
  void openSikinos() throws Exception {
    file = write("town.hydria", sikinos());
    open(file);
  }

  @Test
  void theFirstStartOpensSikinos() {
    assertEquals(List.of("sikinos.hydria"), OPENED_AT_START);
  }

  @Test
  void narrowingAPipeRaisesAMarkerAndUndoTakesItAway() throws Exception {
    List<String> before = markers(file);
    assertFalse(before.contains("velocity.high link/Κ2-Κ6"));
    assertEquals(101.61, result("node/Κ1", "Head"), 0.15);
    double pressure = result("node/Κ6", "Pressure");

    select("link/Κ2-Κ6");
    type(BARREL__DIAMETER, "45,5");

    assertEquals(0.0455, ((Pipe) element("link/Κ2-Κ6")).getDiameter());
    assertTrue(
        markers(file).containsAll(List.of("velocity.high link/Κ2-Κ6", "pressure.low node/Κ6")));
    assertTrue(result("node/Κ6", "Pressure") < pressure - 20);
    assertTrue(editor.isDirty());
    assertEquals(sikinos(), read(file));

    run(ActionFactory.UNDO);
    assertEquals(before, markers(file));
    assertEquals(pressure, result("node/Κ6", "Pressure"));
    assertFalse(editor.isDirty());

    run(ActionFactory.REDO);
    assertTrue(markers(file).contains("velocity.high link/Κ2-Κ6"));
  }

  @Test
  void theLastOfManyQuickEditsIsTheOneShown() throws Exception {
    List<String> before = markers(file);
    var pipe = (Pipe) element("link/Κ2-Κ6");
    for (int bore = 25; bore <= 125; bore++) {
      double metres = bore / 1000.0;
      model.edit("Bore", () -> pipe.setDiameter(metres));
      assertFalse(model.shown().isFresh());
    }
    settle();
    assertTrue(model.shown().isFresh());
    assertEquals(before, markers(file));
  }

  @Test
  void textThatIsNoValueIsExplainedAndChangesNothing() {
    select("link/Κ2-Κ6");
    type(BARREL__DIAMETER, "12 L/s");
    assertFalse(model.session().history().isDirty());
    widget(Label.class, label -> label.getText().equals("“12 L/s” is not a number in mm"));
  }

  @Test
  void aProblemJumpsToItsElementAndScenario() throws Exception {
    IMarker marker =
        Stream.of(file.findMarkers(FindingMarkers.TYPE, false, IResource.DEPTH_ZERO))
            .filter(each -> describe(each).equals("pressure.high node/Κ16"))
            .findFirst()
            .orElseThrow();
    page().closeAllEditors(false);
    editor = (ModelEditor) IDE.openEditor(page(), marker);
    await("the editor to load", () -> editor.model().isPresent());
    model = editor.model().orElseThrow();
    settle();
    assertEquals(List.of(element("node/Κ16")), model.selection());
    assertEquals("static", model.shown().caseId());
    assertEquals(112.8, result("node/Κ16", "Pressure"), 0.01);
  }

  @Test
  void aValueCanBeChangedInOneScenarioAlone() throws Exception {
    Combo scenarios = widget(Combo.class, combo -> "Scenario".equals(combo.getToolTipText()));
    scenarios.setText("fire");
    scenarios.notifyListeners(SWT.Selection, new Event());
    select("node/ΔΞ");
    Button only = widget(Button.class, button -> button.getText().equals("Change only in fire"));
    only.setSelection(true);
    only.notifyListeners(SWT.Selection, new Event());
    type(RESERVOIR__HEAD, "110");

    assertEquals(110, result("node/ΔΞ", "Head"));
    assertEquals(113, ((Reservoir) element("node/ΔΞ")).getHead());
  }

  @Test
  void checksRunOffTheUiThreadAndOneThatThrowsIsNamed() throws Exception {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    ServiceRegistration<Check> plugIn =
        FrameworkUtil.getBundle(Check.class)
            .getBundleContext()
            .registerService(
                Check.class,
                (analysis, findings) -> {
                  threads.add(Thread.currentThread());
                  throw new IllegalStateException("broken");
                },
                null);
    try {
      model.edit("Name", () -> model.design().setName("Other"));
      settle();
    } finally {
      plugIn.unregister();
    }
    assertFalse(threads.isEmpty() || threads.contains(Thread.currentThread()));
    assertTrue(markers(file).containsAll(List.of("check.failed", "pressure.high node/Κ16")));
  }

  @Test
  void anyEmfToolsValidateFindsTheSame() {
    List<String> messages =
        Diagnostician.INSTANCE.validate(model.design()).getChildren().stream()
            .map(each -> each.getMessage())
            .sorted()
            .toList();
    assertFalse(messages.isEmpty());
    assertEquals(
        model.shown().findings().stream()
            .map(finding -> finding.message().toString())
            .sorted()
            .toList(),
        messages);
  }
}
