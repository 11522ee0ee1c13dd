package org.hydria.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Text that is being typed and has not reached the model yet. It counts as unsaved work. */
public final class Typing {
  private record Typist(BooleanSupplier pending, Runnable enter) {}

  private final List<Typist> typists = new CopyOnWriteArrayList<>();
  private Runnable changed = () -> {};

  Typing() {}

  /** Watches a field until it is disposed. */
  public void watch(Control field, BooleanSupplier pending, Runnable enter) {
    var typist = new Typist(pending, enter);
    typists.add(typist);
    field.addListener(SWT.Dispose, event -> typists.remove(typist));
    for (int type : new int[] {SWT.Modify, SWT.FocusOut}) {
      field.addListener(type, event -> changed.run());
    }
  }

  /** Enters what has been typed, so that a save or a calculation includes it. */
  public void finish() {
    typists.forEach(typist -> typist.enter().run());
  }

  boolean isPending() {
    return typists.stream().anyMatch(typist -> typist.pending().getAsBoolean());
  }

  void onChange(Runnable listener) {
    changed = listener;
  }
}
