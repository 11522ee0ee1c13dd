package org.hydria.workspace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hydria.workspace.Projects;

/** Checks the models of a project that have changed and that no editor has open. */
@NonNullByDefault({})
public final class ModelBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.hydria.workspace.builder";

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IResource> changed = new ArrayList<>();
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    if (delta == null) {
      getProject().accept(changed::add);
    } else {
      delta.accept(each -> changed.add(each.getResource()));
    }
    changed.removeIf(resource -> !Projects.isModel(resource));
    SubMonitor progress = SubMonitor.convert(monitor, changed.size());
    try {
      for (IResource model : changed) {
        progress.subTask("Checking " + model.getName());
        Markers.showSaved((IFile) model, progress::isCanceled);
        progress.worked(1);
      }
    } catch (CancellationException e) {
      forgetLastBuiltState();
      throw new OperationCanceledException();
    }
    return new IProject[0];
  }

  /** It writes nothing but markers, so it needn't hold up a save. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }
}
