package org.hydria.ui.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.services.IEvaluationService;
import org.hydria.core.edit.Clipping;
import org.hydria.core.edit.Layout;
import org.hydria.model.Element;
import org.hydria.model.Node;
import org.hydria.ui.Actions;
import org.hydria.ui.Clipboards;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.workspace.History;

/** Undo, Redo, the clipboard, Delete and Select All for one editor and its pages. */
public final class EditActions {
  private final ModelHost editor;
  private final Supplier<Optional<double[]>> pastePoint;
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

  private final IAction copy = action(EditActions::copy);
  private final IAction cut =
      action(
          model -> {
            copy(model);
            model.deleteSelection();
          });
  private final IAction paste = action(this::paste);

  /** The paste point is where on the map a paste has its middle, if the editor has a map. */
  public EditActions(ModelHost editor, Supplier<Optional<double[]>> pastePoint) {
    this.editor = editor;
    this.pastePoint = pastePoint;
  }

  /** For a part in which elements are selected. */
  public void contributeTo(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.setGlobalActionHandler(ActionFactory.CUT.getId(), cut);
    bars.setGlobalActionHandler(ActionFactory.PASTE.getId(), paste);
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
    List<Boolean> before = List.of(undo.isEnabled(), redo.isEnabled());
    label(undo, "&Undo", history.flatMap(History::undoLabel));
    label(redo, "&Redo", history.flatMap(History::redoLabel));
    if (!before.equals(List.of(undo.isEnabled(), redo.isEnabled()))) {
      // The toolbar doesn't listen to the actions of a view's page.
      editor
          .part()
          .getSite()
          .getService(IEvaluationService.class)
          .requestEvaluation(ActionFactory.UNDO.getId());
    }
    Stream.of(delete, copy, cut)
        .forEach(
            action ->
                action.setEnabled(
                    editor.model().filter(model -> !model.selection().isEmpty()).isPresent()));
  }

  private static void label(IAction action, String verb, Optional<String> step) {
    action.setEnabled(step.isPresent());
    action.setText(
        Texts.label(verb) + step.map(label -> " " + Texts.literal(Texts.reword(label))).orElse(""));
  }

  private IAction action(Consumer<OpenModel> work) {
    return Actions.of("", true, () -> editor.model().ifPresent(work));
  }

  private static void copy(OpenModel model) {
    try {
      Clipboards.put(Clipping.copy(model.design(), model.selection()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void paste(OpenModel model) {
    Clipping.parse(Clipboards.text())
        .ifPresent(
            clip -> {
              List<Node> placed = clip.getNodes().stream().filter(Layout::isPlaced).toList();
              double[] step =
                  pastePoint
                      .get()
                      .filter(any -> !placed.isEmpty())
                      .map(
                          to ->
                              new double[] {
                                towards(to[0], placed, Node::getX),
                                towards(to[1], placed, Node::getY)
                              })
                      .orElse(new double[2]);
              List<Element> pasted = new ArrayList<>();
              model.edit(
                  "Paste",
                  () -> pasted.addAll(Clipping.paste(clip, model.design(), step[0], step[1])));
              model.select(pasted);
            });
  }

  /** To four digits, so that the coordinates stay as tidy as they were. */
  private static double towards(double target, List<Node> nodes, ToDoubleFunction<Node> axis) {
    DoubleSummaryStatistics range = nodes.stream().mapToDouble(axis).summaryStatistics();
    double step = target - (range.getMin() + range.getMax()) / 2;
    return Math.abs(step) > 1000
        ? Math.rint(step)
        : new BigDecimal(step, new MathContext(4)).doubleValue();
  }
}
