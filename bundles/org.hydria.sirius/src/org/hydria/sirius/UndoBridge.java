package org.hydria.sirius;

import static org.eclipse.core.commands.operations.OperationHistoryEvent.DONE;
import static org.eclipse.core.commands.operations.OperationHistoryEvent.OPERATION_NOT_OK;
import static org.eclipse.core.commands.operations.OperationHistoryEvent.REDONE;
import static org.eclipse.core.commands.operations.OperationHistoryEvent.UNDONE;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.text.Message;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.workspace.History;

/**
 * Keeps Sirius's undo in step with the model's. Every change of the model is one of Sirius's steps
 * too, among those that only move figures. Undoing it in either editor undoes it in both.
 */
final class UndoBridge implements IOperationHistoryListener {
  /** The model's {@link History#state} on each side of one of Sirius's steps. */
  private record Step(Object before, Object after) {}

  private static final Set<Integer> ENDINGS = Set.of(DONE, UNDONE, REDONE, OPERATION_NOT_OK);

  private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
  private final Map<IUndoableOperation, Step> steps = new WeakHashMap<>();
  private final SiriusSession session;
  private final LiveDesign live;
  private final OpenModel model;
  private final Transactions transactions;
  private final IUndoContext context;
  private final Runnable unlisten;

  /** The model's state when Sirius's last step ended. */
  private Object settled;

  /** Whether the change in progress is this class's own. */
  private boolean busy;

  UndoBridge(SiriusSession session, LiveDesign live) {
    this.session = session;
    this.live = live;
    model = live.model();
    transactions = session.transactions();
    context = transactions.undoContext();
    settled = state();
    operations.addOperationHistoryListener(this);
    unlisten =
        model.listen(
            change -> {
              if (change == OpenModel.Change.DESIGN && !live.isEditing() && state() != settled) {
                alone(this::followModel);
              }
            });
  }

  void dispose() {
    operations.removeOperationHistoryListener(this);
    unlisten.run();
  }

  @Override
  public void historyNotification(OperationHistoryEvent event) {
    IUndoableOperation operation = event.getOperation();
    if (ENDINGS.contains(event.getEventType()) && transactions.owns(operation)) {
      operation.addContext(context);
      // Sirius switches layers and arranges on another thread, behind a progress dialog.
      PlatformUI.getWorkbench()
          .getDisplay()
          .syncExec(() -> alone(() -> ended(operation, event.getEventType())));
    }
  }

  private void ended(IUndoableOperation operation, int how) {
    Optional<Step> step = Optional.ofNullable(steps.get(operation));
    if (!live.isCurrent()) {
      session.startAfresh(live);
      return;
    }
    switch (how) {
      case DONE -> done(operation);
      case UNDONE -> replayed(operation, step.map(Step::before));
      case REDONE -> replayed(operation, step.map(Step::after));
      default -> failed();
    }
  }

  private Object state() {
    return model.session().history().state();
  }

  private void alone(Runnable work) {
    if (!busy) {
      busy = true;
      try {
        work.run();
      } catch (RuntimeException e) {
        // A fault in drawing must not interrupt the model's other listeners.
        live.markBehind();
        ILog.get().error("Could not bring the schematic up to date", e);
      } finally {
        busy = false;
        settled = state();
      }
      session.changed();
    }
  }

  /** The model has been changed by something other than Sirius. */
  private void followModel() {
    if (!session.hasEditors()) {
      session.quietly(() -> transactions.unrecorded(live::updateCopy));
      transactions.forgetUndo();
    } else if (new Step(state(), settled).equals(steps.get(operations.getUndoOperation(context)))) {
      transactions.domain().getCommandStack().undo();
      session.quietly(() -> transactions.unrecorded(live::updateCopy));
    } else if (new Step(settled, state()).equals(steps.get(operations.getRedoOperation(context)))) {
      transactions.domain().getCommandStack().redo();
      session.quietly(() -> transactions.unrecorded(live::updateCopy));
    } else {
      IUndoableOperation last = operations.getUndoOperation(context);
      transactions.undoable(
          model.session().history().undoLabel().map(Texts::reword).orElse(Texts.of("Edit")),
          () -> session.diagrams().update(live::updateCopy));
      if (operations.getUndoOperation(context) != last) {
        steps.put(operations.getUndoOperation(context), new Step(settled, state()));
      } else {
        live.markBehind();
      }
    }
  }

  private void done(IUndoableOperation operation) {
    if (live.isTouched() && (transactions.hasForeignClipboard() || live.refersElsewhere())) {
      session.startAfresh(live);
      model.later(
          () ->
              OpenInSirius.tell(
                  Message.of(
                      "Nothing was pasted, since a schematic would leave its patterns, curves and uses behind. Copy and paste it on the map, which brings them along.")));
      return;
    } else if (live.isTouched()) {
      live.adoptPasted(operation.getLabel());
      transactions.unrecorded(live::updateCopy);
    }
    if (state() != settled) {
      steps.put(operation, new Step(settled, state()));
    } else if (!Transactions.onlyRefreshes(operation)) {
      session.layoutEdited();
    }
  }

  /** Where the model's own history no longer leads to that state, it is reached by a new edit. */
  private void replayed(IUndoableOperation operation, Optional<Object> state) {
    if (state.isEmpty()) {
      session.layoutEdited();
      return;
    }
    if (!model.returnTo(state.get())) {
      live.adopt(operation.getLabel());
    }
    transactions.unrecorded(live::updateCopy);
  }

  /** A step has failed, and Sirius has taken back its own part of it. The model stands. */
  private void failed() {
    if (session.isOpen() && (live.isTouched() || state() != settled)) {
      session.startAfresh(live);
    }
  }
}
