package org.hydria.ui.results;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.hydria.ui.OpenModel;
import org.hydria.workspace.Jobs;

/**
 * Works something out in the background for a control while it is on screen, and shows only the
 * answer to the last question.
 */
final class Latest<T> {
  private final OpenModel model;
  private final Control owner;
  private final Consumer<T> show;
  private Object question;
  private Object answered;
  private Supplier<T> waiting;

  Latest(OpenModel model, Control owner, Consumer<T> show) {
    this.model = model;
    this.owner = owner;
    this.show = show;
    owner.addPaintListener(event -> start());
  }

  /** Does nothing if the question is the same as the last. */
  void ask(Object asked, Supplier<T> work) {
    if (!asked.equals(question)) {
      question = asked;
      waiting = work;
      if (owner.isVisible()) {
        start();
      }
    }
  }

  private void start() {
    if (waiting != null) {
      Supplier<T> work = waiting;
      Object asked = question;
      waiting = null;
      Job job =
          Jobs.create(
              "Updating a view",
              progress -> {
                T answer = work.get();
                model.later(
                    () -> {
                      if (!owner.isDisposed() && asked == question) {
                        answered = asked;
                        show.accept(answer);
                      }
                    });
              });
      job.setSystem(true);
      job.schedule();
    }
  }

  /** Whether what is shown answers an earlier question. */
  boolean isWaiting() {
    return answered != question;
  }
}
