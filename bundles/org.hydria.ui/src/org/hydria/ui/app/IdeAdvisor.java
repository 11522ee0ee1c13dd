package org.hydria.ui.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.hydria.ui.Icons;
import org.hydria.ui.commands.Examples;
import org.hydria.ui.commands.Opening;
import org.hydria.workspace.Drafts;
import org.hydria.workspace.ModelSession;

/** Sets the workbench up, opens the first model, and saves the workspace at the end. */
final class IdeAdvisor extends WorkbenchAdvisor {
  private static final String FIRST_EXAMPLE = "sikinos";

  private final Optional<Path> file;

  IdeAdvisor(Optional<Path> file) {
    this.file = file;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    Chrome.install(Display.getCurrent());
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icons.plain("project"), true);
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icons.plain("folder"), true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.hydria.ui.perspective";
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    Drafts.files().forEach(unsaved -> Opening.open(page, unsaved.getName(), () -> unsaved));
    if (file.isPresent()) {
      Opening.open(page, file.get());
    } else if (page.getActiveEditor() != null) {
      page.activate(page.getActiveEditor());
    } else if (Stream.of(root.getProjects())
        .allMatch(project -> project.getName().equalsIgnoreCase(FIRST_EXAMPLE))) {
      Examples.open(page, FIRST_EXAMPLE);
    }
  }

  @Override
  public void postShutdown() {
    try {
      Job.getJobManager().cancel(ModelSession.JOBS);
      Job.getJobManager().join(ModelSession.JOBS, null);
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
