package org.hydria.ui.app;

import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.hydria.ui.Texts;
import org.hydria.workspace.Jobs;
import org.hydria.workspace.Projects;

/**
 * The window: its size, its bars and the actions behind the standard commands. The menus are in
 * plugin.xml.
 */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
    window.setTitle(Texts.of("Hydria"));
    window.setShowProgressIndicator(true);
  }

  @Override
  public void postWindowOpen() {
    Job refresh =
        Jobs.create(
            "Looking for changed files",
            progress -> {
              ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
              Projects.lookAtStandards();
            });
    refresh.setSystem(true);
    refresh.schedule();
    getWindowConfigurer()
        .getWindow()
        .getShell()
        .addListener(SWT.Activate, event -> refresh.schedule());
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
    return new ActionBarAdvisor(bars) {
      /** Other plug-ins' editors put their menus here. */
      @Override
      protected void fillMenuBar(IMenuManager menus) {
        menus.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
      }

      @Override
      protected void makeActions(IWorkbenchWindow window) {
        Stream.of(
                ActionFactory.SAVE,
                ActionFactory.SAVE_ALL,
                ActionFactory.UNDO,
                ActionFactory.REDO,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.RENAME,
                ActionFactory.REFRESH)
            .forEach(factory -> register(factory.create(window)));
      }
    };
  }
}
