package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** The ways to change what a Sirius session holds, which it allows only within a transaction. */
record Transactions(EditingDomain domain) {
  static Transactions of(Object session) {
    return new Transactions((EditingDomain) call(session, "getTransactionalEditingDomain"));
  }

  ResourceSet resources() {
    return domain.getResourceSet();
  }

  IUndoContext undoContext() {
    return (IUndoContext) call(domain.getCommandStack(), "getDefaultUndoContext");
  }

  /**
   * Whether a step of the workbench's undo is this session's. Paste is marked only by its domain.
   */
  boolean owns(IUndoableOperation operation) {
    return Stream.of(operation.getContexts())
        .anyMatch(
            context ->
                context == undoContext()
                    || Reflection.has(context, "getEditingDomain")
                        && call(context, "getEditingDomain") == domain);
  }

  /**
   * Whether Sirius's clipboard was filled in another session, and so loses references if pasted.
   */
  boolean hasForeignClipboard() {
    Object clipboard =
        call(
            Reflection.type("diagram.ui", "tools.internal.clipboard.SiriusClipboardManager"),
            "getInstance");
    return (Boolean) call(clipboard, "hasPasteData")
        && Reflection.getField(clipboard, "sourceDomain") != domain;
  }

  /** Whether a step is the refresh that an editor makes when it opens, or on F5. */
  static boolean onlyRefreshes(IUndoableOperation operation) {
    Object command =
        Reflection.has(operation, "getCommand") ? call(operation, "getCommand") : operation;
    if (command instanceof CompoundCommand several && !several.isEmpty()) {
      command = several.getCommandList().get(0);
    }
    return command.getClass().getSimpleName().startsWith("Refresh");
  }

  /** Makes a change as one step of Sirius's undo. */
  void undoable(String label, Runnable change) {
    var command =
        new ChangeCommand(resources()) {
          @Override
          protected void doExecute() {
            change.run();
          }
        };
    command.setLabel(label);
    domain.getCommandStack().execute(command);
  }

  /**
   * Makes a change that Sirius's undo does not know of. Its steps hold positions in lists, so one
   * that adds or removes anything must be followed by {@link #forgetUndo}.
   */
  void unrecorded(Runnable change) {
    Object transaction = call(domain, "startTransaction", false, Map.of("no_undo", true));
    try {
      change.run();
    } finally {
      call(transaction, "commit");
    }
  }

  void forgetUndo() {
    domain.getCommandStack().flush();
  }
}
