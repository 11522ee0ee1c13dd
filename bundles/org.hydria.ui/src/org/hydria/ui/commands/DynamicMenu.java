package org.hydria.ui.commands;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.hydria.ui.Actions;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;

/** Menu items that are listed afresh each time that their menu opens. */
abstract class DynamicMenu extends CompoundContributionItem {
  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  static Optional<OpenModel> activeModel() {
    return ModelHost.of(page().getActiveEditor()).flatMap(ModelHost::model);
  }

  static IContributionItem item(String label, Runnable work) {
    return new ActionContributionItem(Actions.of(label, true, work));
  }

  /** An item that works on the model of the active editor, and is disabled without one. */
  static IContributionItem modelItem(String label, Consumer<OpenModel> work) {
    return new ActionContributionItem(
        Actions.of(label, activeModel().isPresent(), () -> activeModel().ifPresent(work)));
  }

  static void showView(String id) {
    try {
      page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
