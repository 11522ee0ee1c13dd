package org.hydria.workspace;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Progress;

/** Makes background jobs of work that reports to a {@link Progress}. */
public final class Jobs {
  private static final int TICKS = 1000;

  /** The work of a job. It may end by a {@link CancellationException}. */
  @FunctionalInterface
  public interface Work {
    void run(Progress progress) throws CoreException;
  }

  private Jobs() {}

  /** A job of the family {@link ModelSession#JOBS}, not yet scheduled. */
  public static Job create(String name, Work work) {
    return new Job(name) {
      @Override
      protected IStatus run(@Nullable IProgressMonitor monitor) {
        try {
          work.run(progressOf(SubMonitor.convert(monitor, name, TICKS)));
          return Status.OK_STATUS;
        } catch (CancellationException e) {
          return Status.CANCEL_STATUS;
        } catch (CoreException e) {
          return e.getStatus();
        }
      }

      @Override
      public boolean belongsTo(@Nullable Object family) {
        return family == ModelSession.JOBS;
      }
    };
  }

  private static Progress progressOf(IProgressMonitor monitor) {
    return new Progress() {
      private int done;

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }

      @Override
      public synchronized void reached(double share) {
        int now = Math.max(done, (int) (share * TICKS));
        monitor.worked(now - done);
        done = now;
      }
    };
  }
}
