package org.hydria.workbench.tests;

import static org.hydria.model.HydriaPackage.Literals.NODE__ELEVATION;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.actions.ActionFactory;
import org.hydria.ui.Clipboards;
import org.hydria.workspace.Drafts;
import org.junit.jupiter.api.Test;

/** The Tables view, and the draft of unsaved work. */
class TablesTest extends WorkbenchCase {
  private void openLine() throws CoreException {
    open(
        write(
            "line.inp",
            "[JUNCTIONS]\nJ1 0 0\nJ2 0 0\n[RESERVOIRS]\nR 100\n[PIPES]\nP1 R J1 100 200 130\nP2 J1 J2 100 200 130\n[OPTIONS]\nUNITS LPS\n"));
  }

  private static int column(NatTable table, String heading) {
    return IntStream.range(1, table.getColumnCount())
        .filter(at -> heading.equals(table.getDataValueByPosition(at, 0)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aPasteIsOneStepAndItsResultsFollow() throws Exception {
    openLine();
    IViewPart view = page().showView("org.hydria.ui.tables");
    settle();
    NatTable table = widget(NatTable.class, any -> true);
    // NatTable swallows what its painter throws.
    var gc = new GC(table);
    table
        .getLayer()
        .getLayerPainter()
        .paintLayer(table, gc, 0, 0, table.getClientArea(), table.getConfigRegistry());
    gc.dispose();
    table.doCommand(new SelectCellCommand(table, column(table, "Elevation (m)"), 1, false, false));
    assertEquals(List.of(element("node/J1")), model.selection());
    Clipboards.put("10,5\r\n20\r\n");
    table.notifyListeners(SWT.FocusIn, new Event());
    view.getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.PASTE.getId()).run();
    settle();
    assertEquals("89.50", table.getDataValueByPosition(column(table, "Pressure (m)"), 1));
    assertEquals(80, result("node/J2", "Pressure"), 1e-6);
    run(ActionFactory.UNDO);
    assertEquals(100, result("node/J1", "Pressure"), 1e-6);
    page().showView("org.hydria.ui.problems");
  }

  @Test
  void unsavedWorkHasADraftUntilItIsGivenUp() throws Exception {
    openLine();
    select("node/J1");
    type(NODE__ELEVATION, "7");
    await("the draft", () -> Drafts.files().contains(model.file()));
    page().closeAllEditors(false);
    assertEquals(List.of(), Drafts.files());
  }
}
