package org.hydria.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertNotSame;

import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.io.InputException;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.sirius.EditServices;
import org.hydria.sirius.Sirius;
import org.hydria.workspace.Projects;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test Sikinos on the map and in a real Sirius, which the profile “sirius” adds. */
abstract class SiriusCase extends WorkbenchCase {
  final EditServices services = new EditServices();
  IFile file;
  IEditorPart schematic;

  @BeforeEach
  void openInBoth() throws Exception {
    Assumptions.assumeTrue(Sirius.isInstalled(), "Sirius is not installed");
    file = write("town.hydria", sikinos());
    open(file);
    openSchematic();
  }

  void openSchematic() {
    page().activate(editor);
    pick("Model", "Open in Sirius");
    settle();
    schematic = page().getActiveEditor();
    assertNotSame(editor, schematic);
  }

  static Object call(Object target, String method) {
    try {
      return target.getClass().getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Object get(Object object, String feature) {
    return ((EObject) object).eGet(((EObject) object).eClass().getEStructuralFeature(feature));
  }

  /** Sirius's copy of the design. */
  Design drawn() {
    return (Design) get(call(schematic, "getRepresentation"), "target");
  }

  EObject drawn(String reference) {
    return new ElementIndex(drawn()).find(ElementRef.parse(reference)).orElseThrow();
  }

  private EObject boundsOf(String reference) {
    EObject node = drawn(reference);
    return ((List<?>) get(call(schematic, "getDiagram"), "children"))
        .stream()
            .filter(figure -> get(get(figure, "element"), "target") == node)
            .map(figure -> (EObject) get(figure, "layoutConstraint"))
            .findFirst()
            .orElseThrow();
  }

  Point placeOf(String reference) {
    return new Point(
        (Integer) get(boundsOf(reference), "x"), (Integer) get(boundsOf(reference), "y"));
  }

  void move(String reference, int x) {
    EObject bounds = boundsOf(reference);
    inSirius(() -> bounds.eSet(bounds.eClass().getEStructuralFeature("x"), x));
  }

  /** Runs a change as one of Sirius's own commands, as its tools do. */
  void inSirius(Runnable change) {
    page().activate(schematic);
    var domain = (EditingDomain) call(schematic, "getEditingDomain");
    domain
        .getCommandStack()
        .execute(
            new ChangeCommand(domain.getResourceSet()) {
              @Override
              protected void doExecute() {
                change.run();
              }
            });
    settle();
  }

  /** Runs a standard command in an editor, if it is enabled there. */
  static void press(IEditorPart part, ActionFactory command) throws CommandException {
    page().activate(part);
    settle();
    if (part.getSite()
        .getService(ICommandService.class)
        .getCommand(command.getCommandId())
        .isEnabled()) {
      part.getSite().getService(IHandlerService.class).executeCommand(command.getCommandId(), null);
    }
    settle();
  }

  Design saved() throws InputException {
    return DesignFiles.load(Projects.pathOf(file));
  }
}
