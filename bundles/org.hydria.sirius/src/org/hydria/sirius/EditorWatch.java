package org.hydria.sirius;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;

/** Tells each {@link SchematicEditor} what the workbench does with it. */
final class EditorWatch implements IPartListener2, IWindowListener {
  private static final EditorWatch WATCH = new EditorWatch();

  private EditorWatch() {}

  /** May be called again. The workbench restores its editors before it announces its windows. */
  static void start() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.addWindowListener(WATCH);
    Runnable scan = () -> Stream.of(workbench.getWorkbenchWindows()).forEach(WATCH::windowOpened);
    scan.run();
    Display.getCurrent().asyncExec(scan);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    Stream.of(window.getPages())
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .forEach(editor -> SchematicEditor.of(editor.getPart(false)));
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    if (SchematicEditor.of(reference.getPart(false)).isEmpty()
        && reference.getPart(false) instanceof IEditorPart editor
        && Sirius.representationOf(editor)
            .flatMap(Sirius::semantic)
            .flatMap(Designs::of)
            .isPresent()) {
      Display.getCurrent().asyncExec(() -> refuse(editor));
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    SchematicEditor.of(reference.getPart(false)).ifPresent(SchematicEditor::activated);
  }

  @Override
  public void partVisible(IWorkbenchPartReference reference) {
    SchematicEditor.of(reference.getPart(false)).ifPresent(SchematicEditor::shown);
  }

  @Override
  public void partClosed(IWorkbenchPartReference reference) {
    SchematicEditor.closed(reference.getPart(false));
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}

  /** A diagram with no live model behind it would show no findings, and so look sound. */
  private static void refuse(IEditorPart editor) {
    if (SchematicEditor.of(editor).isEmpty() && Sirius.controlOf(editor).isPresent()) {
      editor.getSite().getPage().closeEditor(editor, false);
      OpenInSirius.tell(
          Message.of(
              "Hydria can only check a diagram whose .aird file draws one model. Select the model and choose Open in Sirius."));
    }
  }
}
