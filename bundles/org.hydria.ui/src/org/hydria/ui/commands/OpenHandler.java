package org.hydria.ui.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hydria.ui.Texts;

/** Asks for a model's file, or as Import Tables for a folder, and opens it. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional<Path> chosen;
    if (event.getCommand().getId().endsWith("Tables")) {
      var dialog = new DirectoryDialog(window.getShell());
      dialog.setText(Texts.of("Folder with nodes.csv and pipes.csv"));
      chosen = Optional.ofNullable(dialog.open()).map(Path::of);
    } else {
      chosen = askForModel(window.getShell(), "Open Model");
    }
    chosen.ifPresent(path -> Opening.open(window.getActivePage(), path));
    return null;
  }

  static Optional<Path> askForModel(Shell shell, String title) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(Texts.of(title));
    dialog.setFilterNames(Texts.of("Models, workbooks and drawings"), Texts.of("All files"));
    dialog.setFilterExtensions("*.hydria;*.inp;*.INP;*.xlsx;*.dxf;*.shp;*.geojson", "*");
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
