package org.hydria.ui.commands;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Layout;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.io.Formats;
import org.hydria.core.io.Reading;
import org.hydria.model.Design;
import org.hydria.ui.ModelHost;
import org.hydria.ui.widgets.FindingList;
import org.hydria.ui.widgets.Tasks;
import org.hydria.workspace.Projects;

/** Opens models in their editor. */
public final class Opening {
  private Opening() {}

  /**
   * Opens a file where it is. A folder of tables is first saved as a model, in a project of its
   * name.
   */
  public static void open(IWorkbenchPage page, Path path) {
    List<Finding> notes = new ArrayList<>();
    open(
        page,
        path.toString(),
        () -> {
          if (Files.isRegularFile(path)) {
            return Projects.fileFor(path);
          }
          Reading reading = new Formats(Contributions.installed()).read(path);
          notes.addAll(reading.notes());
          Layout.complete(reading.design(), Contributions.installed());
          String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
          return create(
              Projects.freeFile(Projects.obtain(name), name + "." + DesignFiles.EXTENSION),
              reading.design());
        });
    FindingList.tell(
        page.getWorkbenchWindow().getShell(),
        "The tables have been read, with these notes.",
        notes);
  }

  /** Finds or makes a file off the UI thread, and opens it. Returns whether there was one. */
  public static boolean open(IWorkbenchPage page, String what, Callable<IFile> source) {
    Shell shell = page.getWorkbenchWindow().getShell();
    Optional<IFile> file =
        Tasks.modal(
            shell,
            "Could not open " + what,
            () -> {
              IFile found = source.call();
              // Or a new project would come back closed after a crash.
              found.getWorkspace().save(true, null);
              return found;
            });
    if (file.isPresent()
        && ModelHost.openMap(page, file.get())
        && page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(file.get()));
    }
    return file.isPresent();
  }

  /** Saves a design as a new file of the workspace. */
  public static IFile create(IFile file, Design design) throws IOException, CoreException {
    Projects.prepare(file.getProject(), null);
    file.create(new ByteArrayInputStream(DesignFiles.bytes(design)), false, null);
    return file;
  }
}
