package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * One of Sirius's diagram or table editors as an editor of the model: it shares the model's
 * selection, shows its results, and holds its document open. For the UI thread.
 */
final class SchematicEditor {
  private static final Map<IEditorPart, SchematicEditor> KNOWN = new HashMap<>();

  private final IEditorPart part;
  private final SiriusSession session;
  private final ModelHost host;
  private final ISelectionProvider selection;
  private final ISelectionChangedListener selectionListener = event -> selectInModel();
  private boolean selecting;

  /** What Sirius was last told to select. It announces that later, as if the user had chosen it. */
  private Optional<List<EObject>> imposed = Optional.empty();

  private SchematicEditor(IEditorPart part, SiriusSession session, Control control) {
    this.part = part;
    this.session = session;
    KNOWN.put(part, this);
    host = new ModelHost(part, session.document(), this::reveal);
    selection = part.getSite().getSelectionProvider();
    selection.addSelectionChangedListener(selectionListener);
    control.addListener(
        SWT.MouseUp,
        event -> {
          if (imposed.equals(Optional.of(List.of()))) {
            // A click on the background leaves a part that is not drawn, such as the criteria.
            imposed = Optional.empty();
            selectInModel();
          }
        });
    EditorBars.addAround(control, host, this::follow);
    session.opened(this);
    host.model().ifPresent(model -> model.later(() -> revealAtStart(model)));
  }

  /** Nothing for an editor that shows no Hydria model, or has no widgets yet. */
  static Optional<SchematicEditor> of(IWorkbenchPart part) {
    if (!(part instanceof IEditorPart editor) || KNOWN.containsKey(part)) {
      return Optional.ofNullable(KNOWN.get(part));
    }
    return Sirius.controlOf(editor)
        .flatMap(
            control ->
                Sirius.representationOf(editor)
                    .flatMap(Sirius::semantic)
                    .flatMap(Designs::of)
                    .flatMap(SiriusSession::drawing)
                    .map(session -> new SchematicEditor(editor, session, control)));
  }

  static void closed(IWorkbenchPart part) {
    Optional.ofNullable(KNOWN.remove(part)).ifPresent(SchematicEditor::dispose);
  }

  IEditorPart part() {
    return part;
  }

  IWorkbenchPage page() {
    return part.getSite().getPage();
  }

  ModelHost host() {
    return host;
  }

  boolean isActive() {
    return page().getActiveEditor() == part;
  }

  Optional<EObject> representation() {
    return Sirius.representationOf(part);
  }

  void activated() {
    host.activated();
  }

  /** Shows the latest results and findings. A hidden editor waits until it is seen. */
  void redraw() {
    if (page().isPartVisible(part)) {
      representation()
          .ifPresent(
              shown -> {
                session.transactions().unrecorded(() -> Diagrams.refresh(shown));
                Badges.refresh(shown);
              });
    }
  }

  void shown() {
    session.changed();
  }

  private void dispose() {
    selection.removeSelectionChangedListener(selectionListener);
    session.closing(this);
    host.dispose();
  }

  /** Shows a model's selection from now on, for as long as the owner lasts. */
  private void follow(Control owner, OpenModel model) {
    model.listen(
        owner,
        change -> {
          if (change == OpenModel.Change.SELECTION) {
            model.later(() -> select(model.selection(), false));
          }
        });
  }

  private List<EObject> selected() {
    return selection.getSelection() instanceof IStructuredSelection chosen
        ? chosen.stream()
            .flatMap(each -> Sirius.semantic(each).stream())
            .filter(each -> !(each instanceof Design))
            .flatMap(each -> session.live().flatMap(live -> live.twinOf(each)).stream())
            .distinct()
            .toList()
        : List.of();
  }

  /**
   * Sirius also selects what an edit adds, which is the user's choice only in the active editor.
   */
  private void selectInModel() {
    if (selecting || imposed.equals(Optional.of(selected()))) {
      return;
    }
    imposed = Optional.empty();
    if (page().getActivePart() == part) {
      host.model().ifPresent(model -> model.select(selected()));
    } else {
      host.model().ifPresent(model -> model.later(() -> select(model.selection(), false)));
    }
  }

  /** A large schematic would open on its empty corner. */
  private void revealAtStart(OpenModel model) {
    if (KNOWN.containsKey(part) && Reflection.has(part, "getDiagramGraphicalViewer")) {
      // The figures have no places until they are first laid out.
      call(call(part, "getDiagramGraphicalViewer"), "flush");
    }
    List<EObject> selected = model.selection();
    select(
        selected.isEmpty()
            ? model.design().getNodes().stream().limit(1).map(EObject.class::cast).toList()
            : selected,
        true);
    select(selected, false);
  }

  private void reveal(EObject object) {
    host.model()
        .map(OpenModel::selection)
        .ifPresent(
            selected -> select(selected.contains(object) ? selected : List.of(object), true));
  }

  /** A problem of an element that the user has hidden could not be seen otherwise. */
  private void unhide(Object view) {
    if (Boolean.FALSE.equals(Reflection.get(view, "visible"))) {
      Object filters =
          Reflection.instance("diagram", "business.api.helper.graphicalfilters.HideFilterHelper");
      session.transactions().undoable(Texts.of("Show"), () -> call(filters, "reveal", view));
    }
  }

  private void select(List<EObject> objects, boolean reveal) {
    if (!KNOWN.containsKey(part) || !reveal && objects.equals(selected())) {
      return;
    }
    Map<EObject, Object> views = new HashMap<>();
    representation().stream()
        .flatMap(shown -> list(call(shown, "getOwnedRepresentationElements")).stream())
        .forEach(view -> Sirius.semantic(view).ifPresent(each -> views.putIfAbsent(each, view)));
    List<Object> wanted = new ArrayList<>();
    objects.stream()
        .flatMap(
            each -> session.live().flatMap(live -> live.twinOf(ElementRef.owner(each))).stream())
        .flatMap(twin -> Stream.ofNullable(views.get(twin)))
        .forEach(wanted::add);
    if (reveal && !objects.isEmpty() && objects.equals(host.model().orElseThrow().selection())) {
      wanted.forEach(this::unhide);
    }
    selecting = true;
    try {
      call(Sirius.dialectEditors(), reveal ? "selectAndReveal" : "setSelection", part, wanted);
      imposed = Optional.of(selected());
    } finally {
      selecting = false;
    }
  }
}
