package org.hydria.workspace;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.io.DesignFiles;
import org.hydria.workspace.internal.Dependants;

/** Hydria's projects, and the files in them. */
public final class Projects {
  public static final String NATURE = "org.hydria.workspace.nature";

  /** The project that holds links to files which were opened from elsewhere. */
  private static final String OTHER_FILES = "Other Files";

  private Projects() {}

  /** The open project of this name in the workspace, made if there is none. */
  public static IProject obtain(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    prepare(project, null);
    return project;
  }

  /**
   * Creates and opens a project if need be, and has its models checked.
   *
   * @param location its folder; null for one within the workspace
   */
  public static void prepare(IProject project, @Nullable URI location) throws CoreException {
    if (!project.exists()) {
      IProjectDescription description =
          project.getWorkspace().newProjectDescription(project.getName());
      description.setLocationURI(location);
      project.create(description, null);
    }
    project.open(null);
    if (!project.hasNature(NATURE)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(description.getNatureIds()), Stream.of(NATURE))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  /** Where a file is on disk. */
  public static Path pathOf(IFile file) {
    IPath location = file.getLocation();
    return (location != null
            ? location
            : file.getWorkspace().getRoot().getLocation().append(file.getFullPath()))
        .toPath();
  }

  /** The workspace's file for a path. One that is in no project is linked, not copied. */
  public static IFile fileFor(Path path) throws CoreException {
    URI location = path.toAbsolutePath().normalize().toFile().toURI();
    for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location)) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        return known;
      }
    }
    IFile link = freeFile(obtain(OTHER_FILES), String.valueOf(path.getFileName()));
    link.createLink(location, IResource.ALLOW_MISSING_LOCAL, null);
    return link;
  }

  /** A file of this name in a folder, or of a numbered one if the name is taken. */
  public static IFile freeFile(IContainer folder, String name) {
    int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? name : name.substring(0, dot) + "-" + n + name.substring(dot))
        .map(free -> folder.getFile(IPath.fromOSString(free)))
        .filter(file -> !file.exists() && !Files.exists(pathOf(file)))
        .findFirst()
        .orElseThrow();
  }

  /** Whether a file is in our own format, by its extension. */
  public static boolean isModel(IResource resource) {
    return resource instanceof IFile
        && DesignFiles.EXTENSION.equalsIgnoreCase(resource.getFileExtension());
  }

  /** The models of all open projects that are checked. */
  public static List<IFile> models() throws CoreException {
    List<IFile> models = new ArrayList<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (project.isOpen() && project.hasNature(NATURE)) {
        project.accept(resource -> !isModel(resource) || models.add((IFile) resource));
      }
    }
    return models;
  }

  /** Has the models checked again whose standards have changed outside the workspace. */
  public static void lookAtStandards() {
    Dependants.look();
  }
}
