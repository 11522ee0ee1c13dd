package org.hydria.ui.wizards;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.values.Designs;
import org.hydria.ui.Texts;
import org.hydria.ui.commands.Opening;
import org.hydria.workspace.Projects;

/** Creates an empty model with the default criteria, on a map that is to scale. */
public final class NewModelWizard extends Wizard implements INewWizard {
  private IWorkbench workbench;
  private WizardNewFileCreationPage page;

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    setWindowTitle("New Model");
    page =
        new WizardNewFileCreationPage("file", selection) {
          @Override
          protected void createAdvancedControls(Composite parent) {
            // A new model is never a link to another file.
          }

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }
        };
    page.setTitle(Texts.of("Model"));
    page.setDescription(Texts.of("Choose the project and the name of the new model."));
    page.setFileExtension(DesignFiles.EXTENSION);
    page.setFileName("network." + DesignFiles.EXTENSION);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IPath path = page.getContainerFullPath().append(page.getFileName());
    return Opening.open(
        workbench.getActiveWorkbenchWindow().getActivePage(),
        "the new model",
        () -> {
          Projects.obtain(path.segment(0));
          new ContainerGenerator(path.removeLastSegments(1)).generateContainer(null);
          return Opening.create(
              ResourcesPlugin.getWorkspace().getRoot().getFile(path),
              Designs.fresh(path.removeFileExtension().lastSegment()));
        });
  }
}
