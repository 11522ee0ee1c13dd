package org.hydria.workbench.tests;

import static org.hydria.model.HydriaPackage.Literals.BARREL__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.BARREL__ROUGHNESS;
import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.hydria.model.HydriaPackage.Literals.JUNCTION__DEMAND;
import static org.hydria.model.HydriaPackage.Literals.NODE__ELEVATION;
import static org.hydria.model.HydriaPackage.Literals.RESERVOIR__HEAD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.values.Features;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.workspace.Projects;
import org.junit.jupiter.api.Test;

/** The wizard, the palette, the mouse and the time slider. */
class MapTest extends WorkbenchCase {
  private static Canvas map() {
    return widget(Canvas.class, canvas -> canvas.getClass().getSimpleName().equals("MapCanvas"));
  }

  private static void choose(String tool) {
    Predicate<ToolItem> wanted = item -> tool.equals(item.getToolTipText());
    ToolBar palette = widget(ToolBar.class, bar -> Stream.of(bar.getItems()).anyMatch(wanted));
    Stream.of(palette.getItems())
        .filter(wanted)
        .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
  }

  private static void drag(int fromX, int fromY, int toX, int toY) {
    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
      var event = new Event();
      event.button = 1;
      event.x = type == SWT.MouseDown ? fromX : toX;
      event.y = type == SWT.MouseDown ? fromY : toY;
      map().notifyListeners(type, event);
    }
    settle();
  }

  private static void click(int x, int y) {
    drag(x, y, x, y);
  }

  private void newModel() throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.hydria.ui.newModel")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
    var dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
    dialog.create();
    assertTrue(wizard.performFinish());
    dialog.close();
    open(project.getFile("network.hydria"));
  }

  @Test
  void aNetworkDrawnFromNothingSolvesAndFollowsAMove() throws Exception {
    newModel();
    choose("Reservoir");
    click(50, 100);
    type(RESERVOIR__HEAD, "100");
    choose("Junction");
    click(250, 100);
    type(NODE__ELEVATION, "10");
    type(JUNCTION__DEMAND, "0,036 m3/h");
    choose("Pipe");
    click(50, 100);
    click(250, 100);
    assertEquals(
        List.of("data.missing link/P1", "data.missing link/P1"), markers(model.session().file()));
    type(BARREL__DIAMETER, "10");
    type(BARREL__ROUGHNESS, "0.1");

    // A new map has a metre to a pixel, and the flow is laminar, so Hagen–Poiseuille gives the
    // loss.
    double perMetre = 128 * 1.004e-6 * 1e-5 / (Math.PI * 9.81 * Math.pow(0.01, 4));
    assertEquals(100 - 200 * perMetre, result("node/J1", "Head"), 1e-6);

    choose("Select");
    drag(250, 100, 350, 100);
    assertEquals(100 - 300 * perMetre, result("node/J1", "Head"), 1e-6);

    drag(20, 50, 400, 150);
    assertEquals(3, model.selection().size());
    click(350, 100);
    run(ActionFactory.DELETE);
    assertEquals(List.of(), model.design().getLinks());
    run(ActionFactory.UNDO);
    assertEquals(100 - 300 * perMetre, result("node/J1", "Head"), 1e-6);
  }

  @Test
  void theSliderShowsLaterTimes() throws Exception {
    open(
        write(
            "tank.inp",
            """
        [JUNCTIONS]
        J1 0 10
        [TANKS]
        T1 50 5 0 6 10
        [PIPES]
        P1 T1 J1 100 200 130
        [TIMES]
        DURATION 4
        [OPTIONS]
        UNITS LPS
        """));
    Scale slider = widget(Scale.class, any -> true);
    slider.setSelection(3);
    slider.notifyListeners(SWT.Selection, new Event());
    assertEquals(55 - 0.010 * 3 * 3600 / (Math.PI * 25), result("node/T1", "Head"), 1e-4);

    select("node/T1");
    page().showView("org.hydria.ui.timePlot");
    settle();
    org.eclipse.swt.widgets.List measures = widget(org.eclipse.swt.widgets.List.class, any -> true);
    assertEquals(List.of("Pressure", "Head", "Demand"), List.of(measures.getItems()));
  }

  @Test
  void everyKindOfElementCanBeAddedEditedAndSavedUnfinished() throws Exception {
    newModel();
    for (EClass type : Features.concreteKinds(HydriaPackage.Literals.ELEMENT)) {
      model.add(type);
      settle();
      type(ELEMENT__ID, "Νέο & " + type.getName());
      assertEquals("Νέο & " + type.getName(), ((Element) model.selection().get(0)).getId());
    }
    editor.doSave(new NullProgressMonitor());
    assertTrue(
        EcoreUtil.equals(
            model.design(), DesignFiles.load(Projects.pathOf(model.session().file()))));
  }
}
