package org.hydria.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.hydria.model.Design;
import org.hydria.workspace.internal.Journal;

/** The edits of a design that can be undone and redone. One thread uses it. */
public final class History {
  private record Step(String label, Runnable reversal, Object stateBefore) {}

  private final Journal journal;
  private final Deque<Step> undoable = new ArrayDeque<>();
  private final Deque<Step> redoable = new ArrayDeque<>();
  private volatile Object state = new Object();
  private volatile Object saved = state;

  public History(Design design) {
    journal = new Journal(design);
  }

  /** Makes a change as one step. A change that throws leaves the design as it was. */
  public void edit(String label, Runnable change) {
    journal
        .record(change)
        .ifPresent(
            reversal -> {
              undoable.push(new Step(label, reversal, state));
              redoable.clear();
              state = new Object();
            });
  }

  public void undo() {
    replay(undoable, redoable);
  }

  public void redo() {
    replay(redoable, undoable);
  }

  /** Stands for the design as it now is. Undo and redo bring the same object back. */
  public Object state() {
    return state;
  }

  /** Undoes or redoes as far as a {@link #state}, and returns whether either leads there. */
  public boolean returnTo(Object wanted) {
    boolean earlier = undoable.stream().anyMatch(step -> step.stateBefore() == wanted);
    if (earlier || redoable.stream().anyMatch(step -> step.stateBefore() == wanted)) {
      while (state != wanted) {
        replay(earlier ? undoable : redoable, earlier ? redoable : undoable);
      }
    }
    return state == wanted;
  }

  public Optional<String> undoLabel() {
    return undoable.stream().findFirst().map(Step::label);
  }

  public Optional<String> redoLabel() {
    return redoable.stream().findFirst().map(Step::label);
  }

  /** Whether the design differs from the one that was last loaded or saved. */
  public boolean isDirty() {
    return state != saved;
  }

  public void markSaved() {
    saved = state;
  }

  private void replay(Deque<Step> source, Deque<Step> target) {
    if (!source.isEmpty()) {
      Step step = source.pop();
      target.push(new Step(step.label(), journal.record(step.reversal()).orElseThrow(), state));
      state = step.stateBefore();
    }
  }

  /** For work that was never saved, so that no undo leads back to the file. */
  public void markUnsaved() {
    saved = new Object();
  }
}
