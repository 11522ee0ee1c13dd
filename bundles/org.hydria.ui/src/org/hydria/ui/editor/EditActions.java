package org.hydria.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.hydria.ui.Actions;
import org.hydria.ui.ModelEditor;
import org.hydria.ui.OpenModel;
import org.hydria.workspace.History;

/** Undo, Redo, Delete and Select All for one editor and its pages. */
public final class EditActions {
  private final ModelEditor editor;
  private final IAction undo = action(OpenModel::undo);
  private final IAction redo = action(OpenModel::redo);
  private final IAction delete = action(OpenModel::deleteSelection);
  private final IAction selectAll =
      action(
          model ->
              model.select(
                  Stream.concat(
                          model.design().getNodes().stream(), model.design().getLinks().stream())
                      .toList()));

  public EditActions(ModelEditor editor) {
    this.editor = editor;
  }

  /** For a part in which elements are selected. */
  public void contributeTo(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
    bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
    contributeUndoTo(bars);
  }

  /** For a part in which text is typed, where Delete and Select All belong to the field. */
  public void contributeUndoTo(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  public void update() {
    Optional<History> history = editor.model().map(model -> model.session().history());
    label(undo, "&Undo", history.flatMap(History::undoLabel));
    label(redo, "&Redo", history.flatMap(History::redoLabel));
    delete.setEnabled(editor.model().filter(model -> !model.selection().isEmpty()).isPresent());
  }

  private static void label(IAction action, String verb, Optional<String> step) {
    action.setEnabled(step.isPresent());
    action.setText(verb + step.map(label -> " " + label).orElse(""));
  }

  private IAction action(Consumer<OpenModel> work) {
    return Actions.of("", true, () -> editor.model().ifPresent(work));
  }
}
