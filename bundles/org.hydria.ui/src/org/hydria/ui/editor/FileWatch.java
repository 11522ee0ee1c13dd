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
import org.eclipse.swt.widgets.Display;
import org.hydria.workspace.Jobs;

/** Tells, on the UI thread, when a file is moved, changed or deleted. */
public final class FileWatch {
  private static final int POLL_MS = 2000;

  private final Supplier<IFile> file;
  private final Consumer<IFile> moved;
  private final Runnable changed;
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final IResourceChangeListener listener = this::resourceChanged;
  private Display display;
  private boolean stopped;

  public FileWatch(Supplier<IFile> file, Consumer<IFile> moved, Runnable changed) {
    this.file = file;
    this.moved = moved;
    this.changed = changed;
  }

  public void start(Display ui) {
    display = ui;
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    Job refresh =
        Jobs.create(
            "Looking for a changed file",
            progress -> {
              if (!file.get().isSynchronized(IResource.DEPTH_ZERO)) {
                file.get().refreshLocal(IResource.DEPTH_ZERO, null);
              }
            });
    refresh.setSystem(true);
    poll(refresh);
  }

  public void stop() {
    stopped = true;
    workspace.removeResourceChangeListener(listener);
  }

  private void resourceChanged(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(file.get().getFullPath());
    if (delta != null && delta.getFlags() != IResourceDelta.MARKERS && !display.isDisposed()) {
      IPath target = delta.getMovedToPath();
      display.asyncExec(
          () -> {
            if (!stopped && target != null) {
              moved.accept(workspace.getRoot().getFile(target));
            } else if (!stopped) {
              changed.run();
            }
          });
    }
  }

  private void poll(Job refresh) {
    display.timerExec(
        POLL_MS,
        () -> {
          if (!stopped) {
            refresh.schedule();
            poll(refresh);
          }
        });
  }
}
