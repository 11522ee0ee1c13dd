package org.hydria.ui;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.edit.Elements;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.model.Design;
import org.hydria.workspace.FindingMarkers;
import org.hydria.workspace.History;
import org.hydria.workspace.ModelSession;

/**
 * A model as its editors and views share it: the session, the selection and the results shown. For
 * the UI thread.
 */
public final class OpenModel implements EditedModel {
  /** What has changed. */
  public enum Change {
    DESIGN,
    RESULTS,
    SELECTION,
    /** What is to be explained. */
    TOPIC
  }

  private final ModelSession session;
  private final Display display;
  private final ShownResults shown;
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final Typing typing = new Typing();
  private List<EObject> selection = List.of();
  private Optional<Function<Analysis, List<Derivation>>> topic = Optional.empty();
  private boolean closed;

  OpenModel(ModelSession session, Display display) {
    this.session = session;
    this.display = display;
    shown = new ShownResults(this);
  }

  public ModelSession session() {
    return session;
  }

  /** The design itself. Change it only within {@link #edit}. */
  @Override
  public Design design() {
    return session.design();
  }

  /** Whether its last editor has been closed, or the file loaded again. */
  @Override
  public boolean isClosed() {
    return closed;
  }

  public ShownResults shown() {
    return shown;
  }

  public Typing typing() {
    return typing;
  }

  @Override
  public List<EObject> selection() {
    return selection;
  }

  public void select(Collection<? extends EObject> objects) {
    List<EObject> next = List.copyOf(new LinkedHashSet<>(objects));
    if (!next.equals(selection)) {
      typing.finish();
      selection = next;
      topic = Optional.empty();
      fire(Change.SELECTION);
    } else if (topic.isPresent()) {
      topic = Optional.empty();
      fire(Change.TOPIC);
    }
  }

  /**
   * What is to be explained in place of the selection, until that is made again. It is asked off
   * the UI thread.
   */
  public Optional<Function<Analysis, List<Derivation>>> topic() {
    return topic;
  }

  @Override
  public void explain(Function<Analysis, List<Derivation>> derivations) {
    topic = Optional.of(derivations);
    fire(Change.TOPIC);
  }

  /** Explains a marker's finding, for as long as it holds. */
  public void explain(IMarker marker) {
    String code = marker.getAttribute(FindingMarkers.CODE, "");
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    explain(
        analysis ->
            List.of(
                FindingMarkers.findingOf(marker, analysis.findings())
                    .map(finding -> Explainer.of(finding, analysis))
                    .orElse(
                        Derivation.note(
                            message,
                            code.startsWith("file.")
                                ? "This was noted when the file was read."
                                : "This no longer holds.",
                            List.of()))));
  }

  /** Makes a change as one undoable step. A change that throws leaves the design as it was. */
  @Override
  public void edit(String label, Runnable change) {
    session.edit(label, change);
    edited();
  }

  /** Adds an element or a part of the design, and selects it. */
  public void add(EClass type) {
    List<EObject> added = new ArrayList<>();
    edit("New " + Features.label(type), () -> added.add(Elements.add(design(), type)));
    select(added);
  }

  public void deleteSelection() {
    List<EObject> doomed = selection;
    edit("Delete", () -> Elements.delete(design(), doomed));
  }

  public void undo() {
    typing.finish();
    session.undo();
    edited();
  }

  public void redo() {
    session.redo();
    edited();
  }

  /**
   * Undoes or redoes as far as an earlier {@link History#state}. Returns false, and changes
   * nothing, if neither leads there.
   */
  public boolean returnTo(Object state) {
    boolean reached = session.returnTo(state);
    edited();
    return reached;
  }

  /** Calls the listener at every change, until its owner is disposed. */
  public void listen(Widget owner, Consumer<Change> listener) {
    Runnable stop = listen(listener);
    owner.addListener(SWT.Dispose, event -> stop.run());
  }

  /** Calls the listener at every change. What is returned stops that. */
  public Runnable listen(Consumer<Change> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Runs on the UI thread, unless the model has been closed by then. Any thread may call it. */
  public void later(Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!closed) {
              work.run();
            }
          });
    }
  }

  void start() {
    session.start(assessment -> later(() -> shown.accept(assessment)));
  }

  void close() {
    closed = true;
    session.close();
  }

  void fire(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  private void edited() {
    List<EObject> kept =
        selection.stream().filter(object -> Designs.of(object).isPresent()).toList();
    boolean lost = kept.size() < selection.size();
    selection = kept;
    fire(Change.DESIGN);
    if (lost) {
      fire(Change.SELECTION);
    }
  }

  @Override
  public IFile file() {
    return session.file();
  }

  @Override
  public long revision() {
    return session.revision();
  }

  @Override
  public Function<Progress, Design> snapshots() {
    return session::snapshot;
  }

  @Override
  public Optional<Analysis> analysis() {
    return shown.analysis();
  }

  @Override
  public void onEdit(Widget owner, Runnable listener) {
    listen(
        owner,
        change -> {
          if (change == Change.DESIGN) {
            listener.run();
          }
        });
  }

  @Override
  public void finishTyping() {
    typing.finish();
  }

  @Override
  public String caseId() {
    return shown.caseId();
  }
}
