package org.hydria.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hydria.ui.ModelHost;

/** Save As and Close for the active editor, whichever view has the focus. */
public final class EditorHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    if (event.getCommand().getId().endsWith("close")) {
      editor.getSite().getPage().closeEditor(editor, true);
    } else if (ModelHost.of(editor).isPresent()) {
      ModelHost.of(editor).get().document().saveAs();
    } else if (editor.isSaveAsAllowed()) {
      editor.doSaveAs();
    }
    return null;
  }
}
