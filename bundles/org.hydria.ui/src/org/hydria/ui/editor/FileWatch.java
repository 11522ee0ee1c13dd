package org.hydria.ui.editor;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.hydria.workspace.Jobs;

/** Tells an editor, on the UI thread, when its file is moved, changed or deleted. */
public record FileWatch(Supplier<IFile> file, Consumer<IFile> moved, Runnable changed) {
  private static final int POLL_MS = 2000;

  /** Watches until the owner is disposed. */
  public void start(Control owner) {
    Display display = owner.getDisplay();
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IResourceChangeListener listener =
        event -> {
          IResourceDelta delta = event.getDelta().findMember(file.get().getFullPath());
          if (delta != null && delta.getFlags() != IResourceDelta.MARKERS) {
            IPath target = delta.getMovedToPath();
            display.asyncExec(
                () -> {
                  if (!owner.isDisposed() && target != null) {
                    moved.accept(workspace.getRoot().getFile(target));
                  } else if (!owner.isDisposed()) {
                    changed.run();
                  }
                });
          }
        };
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    owner.addListener(SWT.Dispose, event -> workspace.removeResourceChangeListener(listener));
    Job refresh =
        Jobs.create(
            "Looking for a changed file",
            progress -> {
              if (!file.get().isSynchronized(IResource.DEPTH_ZERO)) {
                file.get().refreshLocal(IResource.DEPTH_ZERO, null);
              }
            });
    refresh.setSystem(true);
    poll(owner, refresh);
  }

  private static void poll(Control owner, Job refresh) {
    owner
        .getDisplay()
        .timerExec(
            POLL_MS,
            () -> {
              if (!owner.isDisposed()) {
                refresh.schedule();
                poll(owner, refresh);
              }
            });
  }
}
