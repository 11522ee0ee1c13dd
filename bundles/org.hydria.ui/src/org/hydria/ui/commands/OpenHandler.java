package org.hydria.ui.commands;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a model's file, or as Import Tables for a folder, and opens it. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    String chosen;
    if (event.getCommand().getId().endsWith("Tables")) {
      var dialog = new DirectoryDialog(window.getShell());
      dialog.setText("Folder with nodes.csv and pipes.csv");
      chosen = dialog.open();
    } else {
      var dialog = new FileDialog(window.getShell(), SWT.OPEN);
      dialog.setText("Open Model");
      dialog.setFilterNames("Hydria and EPANET models", "All files");
      dialog.setFilterExtensions("*.hydria;*.inp;*.INP", "*");
      chosen = dialog.open();
    }
    if (chosen != null) {
      Opening.open(window.getActivePage(), Path.of(chosen));
    }
    return null;
  }
}
