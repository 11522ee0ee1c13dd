package org.hydria.ui.editor;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.text.Message;
import org.hydria.core.values.Origin;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.widgets.SaveDialog;
import org.hydria.ui.widgets.Tasks;
import org.hydria.workspace.Projects;

/**
 * Saves an open model, asking first wherever something could be lost. Each method returns whether
 * it saved.
 */
public record Saving(Shell shell, OpenModel model) {
  /** A file in another format is never written over, since not all of a design fits in it. */
  public boolean save() {
    model.typing().finish();
    IFile file = model.session().file();
    if (!Projects.isModel(file) || !file.exists()) {
      return saveAs();
    } else if (model.session().isChangedOnDisk()) {
      int answer =
          MessageDialog.open(
              MessageDialog.WARNING,
              shell,
              "Changed on Disk",
              Texts.literal(
                  Message.of(
                      "{0} has been changed by something else since you opened it. Saving over it would lose those changes. To keep them and drop yours, close the editor without saving.",
                      file.getName())),
              SWT.SHEET,
              "Save &As…",
              "Save &Over It",
              IDialogConstants.CANCEL_LABEL);
      if (answer != 1) {
        return answer == 0 && saveAs();
      }
    }
    return write(Projects.pathOf(file), () -> file);
  }

  public boolean saveAs() {
    model.typing().finish();
    return SaveDialog.ask(
            shell, "Save as a Hydria Model", model.session().file(), DesignFiles.EXTENSION)
        .filter(this::writeElsewhere)
        .isPresent();
  }

  /** Paths in the design are rewritten for its new folder, and taken back if the save fails. */
  private boolean writeElsewhere(Path path) {
    Path old = Projects.pathOf(model.file());
    model.edit("Save As", () -> Origin.move(model.design(), path));
    boolean saved = write(path, () -> Projects.fileFor(path));
    if (!saved) {
      model.edit("Save As", () -> Origin.move(model.design(), old));
    }
    return saved;
  }

  private boolean write(Path path, Callable<IFile> target) {
    return Tasks.modal(
            shell,
            "Could not save " + path,
            () -> {
              model.session().saveTo(target.call());
              return path;
            })
        .isPresent();
  }
}
