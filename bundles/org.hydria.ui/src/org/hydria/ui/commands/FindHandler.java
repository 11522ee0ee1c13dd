package org.hydria.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Element;
import org.hydria.ui.ModelEditor;
import org.hydria.ui.OpenModel;

/** Asks for an id, and selects that element. */
public final class FindHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor
        && editor.model().isPresent()) {
      OpenModel model = editor.model().get();
      Map<String, List<Element>> byId =
          Designs.only(Element.class, model.design().eContents()).stream()
              .collect(Collectors.groupingBy(element -> ElementRef.of(element).id()));
      var dialog =
          new InputDialog(
              HandlerUtil.getActiveShell(event),
              "Find Element",
              "Id:",
              "",
              id -> byId.containsKey(id.strip()) ? null : "No element has this id.");
      if (dialog.open() == Window.OK) {
        model.select(byId.get(dialog.getValue().strip()));
        editor.reveal(model.selection().get(0));
      }
    }
    return null;
  }
}
