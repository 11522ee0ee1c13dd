package org.hydria.ui.commands;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hydria.ui.wizards.NewModelWizard;
import org.hydria.ui.wizards.NewProjectWizard;

/**
 * Starts the New Project or the New Model wizard, the latter in the project that the user is
 * working in.
 */
public final class NewHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    List<IResource> place =
        Stream.of(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                HandlerUtil.getActiveEditorInput(event))
            .flatMap(source -> Adapters.of(source, IResource.class).stream())
            .limit(1)
            .toList();
    INewWizard wizard =
        event.getCommand().getId().endsWith("Project")
            ? new NewProjectWizard(event.getCommand().getId().contains("Standards"))
            : new NewModelWizard();
    wizard.init(window.getWorkbench(), new StructuredSelection(place));
    new WizardDialog(window.getShell(), wizard).open();
    return null;
  }
}
