package org.hydria.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.Contributions;
import org.hydria.ui.Texts;

/** Starts the workbench, once the workspace is known to be ours alone. */
public final class IdeApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    AwtMode.choose();
    Display.setAppName("Hydria");
    Display display = PlatformUI.createDisplay();
    try {
      Optional<String> refusal = lockWorkspace();
      if (refusal.isPresent()) {
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        System.err.println("hydria: " + refusal.get());
        MessageDialog.openError(null, "Hydria", Texts.literal(refusal.get()));
        return 2;
      }
      // Plug-ins must be started before the workbench reads their menus and views.
      Contributions.installed().plugins();
      List<String> arguments =
          List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
      Optional<Path> file =
          arguments.stream()
              .dropWhile(argument -> !argument.equals("--open"))
              .skip(1)
              .findFirst()
              .map(Path::of);
      return PlatformUI.createAndRunWorkbench(display, new IdeAdvisor(file))
              == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** Returns why the workspace can't be used, if it can't. */
  private static Optional<String> lockWorkspace() {
    Location workspace = Platform.getInstanceLocation();
    String folder = workspace.getURL().getPath();
    try {
      return workspace.lock()
          ? Optional.empty()
          : Optional.of(
              "Hydria is already running on the workspace "
                  + folder
                  + ". Use File > Open Model there, or set HYDRIA_WORKSPACE to another folder.");
    } catch (IOException e) {
      return Optional.of(
          "The workspace " + folder + " can't be written. Set HYDRIA_WORKSPACE to another folder.");
    }
  }
}
