package org.hydria.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.hydria.core.io.DesignFiles;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.widgets.Tasks;
import org.hydria.workspace.Projects;

/**
 * Saves an open model, asking first wherever something could be lost. Each method returns whether
 * it saved.
 */
public record Saving(Shell shell, OpenModel model) {
  /** A file in another format is never written over, since not all of a design fits in it. */
  public boolean save() {
    model.finishTyping();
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
                  file.getName()
                      + " has been changed by something else since you opened it. Saving over it would lose those changes."),
              SWT.SHEET,
              "Save &As…",
              "Save &Over It",
              IDialogConstants.CANCEL_LABEL);
      return answer == 0 ? saveAs() : answer == 1 && write(file);
    }
    return write(file);
  }

  public boolean saveAs() {
    model.finishTyping();
    IFile file = model.session().file();
    var dialog = new SaveAsDialog(shell);
    dialog.setOriginalFile(
        file.getWorkspace()
            .getRoot()
            .getFile(
                file.getFullPath().removeFileExtension().addFileExtension(DesignFiles.EXTENSION)));
    dialog.create();
    dialog.setMessage(
        "Models are saved as .hydria files. For other formats, use File > Export Model.");
    if (dialog.open() != Window.OK) {
      return false;
    }
    IFile chosen = file.getWorkspace().getRoot().getFile(dialog.getResult());
    return write(
        Projects.isModel(chosen)
            ? chosen
            : Projects.freeFile(
                chosen.getParent(), chosen.getName() + "." + DesignFiles.EXTENSION));
  }

  private boolean write(IFile target) {
    return Tasks.modal(
            shell,
            "Could not save " + Projects.pathOf(target),
            () -> {
              model.session().saveTo(target);
              return target;
            })
        .isPresent();
  }
}
