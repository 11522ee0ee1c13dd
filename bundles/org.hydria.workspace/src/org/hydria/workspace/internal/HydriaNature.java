package org.hydria.workspace.internal;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hydria.workspace.FindingMarkers;

/** Gives a project the builder that checks its models. */
@NonNullByDefault({})
public final class HydriaNature implements IProjectNature {
  private IProject project;

  @Override
  public void configure() throws CoreException {
    ICommand check = project.getDescription().newCommand();
    check.setBuilderName(ModelBuilder.ID);
    setBuilders(Stream.of(check));
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilders(Stream.empty());
    project.deleteMarkers(FindingMarkers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }

  private void setBuilders(Stream<ICommand> ours) throws CoreException {
    IProjectDescription description = project.getDescription();
    Stream<ICommand> others =
        Stream.of(description.getBuildSpec())
            .filter(each -> !each.getBuilderName().equals(ModelBuilder.ID));
    description.setBuildSpec(Stream.concat(others, ours).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }
}
