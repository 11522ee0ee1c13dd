package org.hydria.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hydria.core.io.Formats;
import org.hydria.core.text.Message;
import org.hydria.ui.Texts;
import org.hydria.workspace.Projects;

/** Asks where to write a file that is made from a model. */
public final class SaveDialog {
  private SaveDialog() {}

  /**
   * It starts beside the model. The path has the extension, and the user has agreed to replace what
   * is there.
   */
  public static Optional<Path> ask(Shell shell, String title, IFile model, String extension) {
    Path source = Projects.pathOf(model);
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(Texts.of(title));
    dialog.setOverwrite(true);
    dialog.setFilterExtensions("*." + extension);
    dialog.setFilterPath(source.getParent().toString());
    dialog.setFileName(
        IPath.fromPath(source).removeFileExtension().lastSegment() + "." + extension);
    return Optional.ofNullable(dialog.open())
        .map(Path::of)
        .flatMap(
            path -> {
              Path named =
                  Formats.extension(path).equals(extension)
                      ? path
                      : Path.of(path + "." + extension);
              boolean free =
                  named.equals(path)
                      || !Files.exists(named)
                      || MessageDialog.openConfirm(
                          shell,
                          "Replace File",
                          Texts.literal(Message.of("{0} will be replaced.", named)));
              return free ? Optional.of(named) : Optional.empty();
            });
  }
}
