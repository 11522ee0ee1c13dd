package org.hydria.ui.wizards;

import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.standards.Standards;
import org.hydria.core.values.Designs;
import org.hydria.ui.Texts;
import org.hydria.ui.commands.Opening;
import org.hydria.workspace.Projects;

/**
 * Creates a project whose models are checked, and gives it a first model unless its folder has one.
 */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
  private final boolean ofStandards;
  private IWorkbench workbench;

  public NewProjectWizard() {
    this(false);
  }

  /** A standards project starts with every set of rules at its defaults. */
  public NewProjectWizard(boolean ofStandards) {
    this.ofStandards = ofStandards;
  }

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    setWindowTitle(ofStandards ? "New Standards Project" : "New Project");
    page.setTitle(Texts.of("Project"));
    page.setDescription(
        Texts.of(
            ofStandards
                ? "It holds the criteria, severities, catalogues and report details that models follow."
                : "A project is a folder of models. It may be new, or a folder that you already have."));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    return Opening.open(
        workbench.getActiveWorkbenchWindow().getActivePage(),
        "the new project",
        () -> {
          Projects.prepare(project, location);
          if (ofStandards) {
            IFile file = project.getFile(Standards.FILE);
            return file.exists()
                ? file
                : Opening.create(file, Standards.template(project.getName()));
          }
          Optional<IResource> model =
              Stream.of(project.members()).filter(Projects::isModel).findFirst();
          return model.isPresent()
              ? (IFile) model.get()
              : Opening.create(
                  project.getFile(project.getName() + "." + DesignFiles.EXTENSION),
                  Designs.fresh(project.getName()));
        });
  }
}
