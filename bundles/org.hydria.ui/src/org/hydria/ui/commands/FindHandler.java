package org.hydria.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hydria.core.text.Lookalikes;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Element;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * Asks for an id, in either alphabet, and selects that element. Where several have it, the user
 * picks one.
 */
public final class FindHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Optional<ModelHost> active = ModelHost.of(HandlerUtil.getActiveEditor(event));
    if (active.flatMap(ModelHost::model).isPresent()) {
      ModelHost editor = active.get();
      OpenModel model = editor.model().get();
      Shell shell = HandlerUtil.getActiveShell(event);
      Map<String, List<Element>> byId =
          Designs.only(Element.class, model.design().eContents()).stream()
              .collect(
                  Collectors.groupingBy(element -> Lookalikes.fold(ElementRef.of(element).id())));
      var dialog =
          new InputDialog(
              shell,
              "Find Element",
              "Id:",
              "",
              id ->
                  byId.containsKey(Lookalikes.fold(id))
                      ? null
                      : Texts.of("No element has this id."));
      if (dialog.open() == Window.OK) {
        pick(shell, byId.get(Lookalikes.fold(dialog.getValue())))
            .ifPresent(
                element -> {
                  model.select(List.of(element));
                  editor.reveal(element);
                });
      }
    }
    return null;
  }

  private static Optional<Element> pick(Shell shell, List<Element> found) {
    if (found.size() == 1) {
      return Optional.of(found.get(0));
    }
    var dialog =
        new ElementListSelectionDialog(
            shell,
            LabelProvider.createTextProvider(
                element -> Texts.say(Features.named((Element) element))));
    dialog.setTitle(Texts.of("Find Element"));
    dialog.setMessage(Texts.label("Several elements have this id:"));
    dialog.setElements(found.toArray());
    return dialog.open() == Window.OK
        ? Optional.ofNullable((Element) dialog.getFirstResult())
        : Optional.empty();
  }
}
