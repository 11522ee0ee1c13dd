package org.hydria.workspace.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.standards.Standards;
import org.hydria.workspace.Interface;
import org.hydria.workspace.Jobs;
import org.hydria.workspace.ModelSession;
import org.hydria.workspace.Projects;

/**
 * Has models checked again when their standards, their catalogues or the plug-ins change. What each
 * check rested on is kept with the file, so a change made while the IDE was shut is noticed too.
 */
public final class Dependants {
  private static final QualifiedName BASIS = new QualifiedName("org.hydria.workspace", "basis");
  private static final int LONGEST_PROPERTY = 2000;
  private static final long DELAY_MS = 200;
  private static final Map<IFile, Map<Path, String>> KNOWN = new ConcurrentHashMap<>();
  private static final Job JOB =
      Jobs.create("Checking models against their standards", Dependants::recheckStale);

  static {
    JOB.setSystem(true);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              if (event.getDelta().getAffectedChildren().length > 0) {
                look();
              }
            },
            IResourceChangeEvent.POST_CHANGE);
  }

  private Dependants() {}

  /** Looks soon for models whose findings are out of date. */
  public static void look() {
    if (Platform.isRunning()) {
      JOB.schedule(DELAY_MS);
    }
  }

  /** Notes what a file's findings rest on. */
  public static void record(IFile file, Map<Path, String> sources) {
    KNOWN.put(file, sources);
    String basis =
        Stream.concat(Stream.of(digest(sources)), sources.keySet().stream().map(Path::toString))
            .collect(Collectors.joining("\n"));
    try {
      if (file.exists()) {
        file.setPersistentProperty(BASIS, basis.length() > LONGEST_PROPERTY ? null : basis);
      }
    } catch (CoreException e) {
      // Without the property the file is merely checked again at the next start.
      ILog.get().warn("Could not note what " + file.getName() + " rests on", e);
    }
  }

  private static void recheckStale(Progress progress) throws CoreException {
    try {
      Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    for (IFile file :
        Stream.concat(Projects.models().stream(), ModelSession.openFiles().stream())
            .distinct()
            .toList()) {
      if (file.exists() && isStale(file)) {
        ModelSession.reassess(file);
        Markers.showSaved(file, progress);
      }
    }
  }

  private static boolean isStale(IFile file) throws CoreException {
    if (KNOWN.containsKey(file)) {
      return !Standards.areCurrent(KNOWN.get(file));
    }
    List<String> lines =
        Objects.requireNonNullElse(file.getPersistentProperty(BASIS), "\n").lines().toList();
    Map<Path, String> now =
        lines.stream()
            .skip(1)
            .map(Path::of)
            .collect(Collectors.toMap(path -> path, Standards::stampOf));
    if (lines.get(0).equals(digest(now))) {
      KNOWN.put(file, now);
    }
    return !KNOWN.containsKey(file);
  }

  private static String digest(Map<Path, String> sources) {
    String basis =
        new TreeMap<>(sources)
            + " "
            + Contributions.installed().plugins()
            + Interface.language().code();
    return UUID.nameUUIDFromBytes(basis.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
