package org.hydria.workspace;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.hydria.core.io.AtomicFiles;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.model.Design;
import org.osgi.framework.FrameworkUtil;

/**
 * Copies of unsaved work, kept in the workspace until it is saved or given up, so that a crash
 * loses little.
 */
public final class Drafts {
  /** The work on a file, and the file's stamp when that began. */
  record Draft(Design design, String stamp) {}

  private Drafts() {}

  /** The files that have unsaved work from an earlier run. */
  public static List<IFile> files() {
    try (Stream<Path> drafts = Files.list(folder())) {
      List<IFile> files = new ArrayList<>();
      for (Path draft :
          drafts.filter(each -> Formats.extension(each).equals("draft")).sorted().toList()) {
        try (BufferedReader in = Files.newBufferedReader(draft)) {
          files.add(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .getFile(IPath.fromPortableString(in.readLine())));
        }
      }
      return files.stream().filter(IFile::exists).toList();
    } catch (IOException e) {
      ILog.get().warn("Could not look for unsaved work", e);
      return List.of();
    }
  }

  public static void discard(IFile file) {
    try {
      Files.deleteIfExists(pathOf(file));
    } catch (IOException e) {
      ILog.get().warn("Could not remove the draft of " + file.getName(), e);
    }
  }

  /** A draft is the file's path and its stamp, a line each, and then the model. */
  static void keep(IFile file, String stamp, byte[] model) throws IOException {
    var content = new ByteArrayOutputStream();
    content.write(
        (file.getFullPath().toPortableString() + "\n" + stamp + "\n")
            .getBytes(StandardCharsets.UTF_8));
    content.write(model);
    AtomicFiles.write(pathOf(file), content.toByteArray());
  }

  /** One that can't be read is left for somebody to look at. */
  static Optional<Draft> of(IFile file) {
    try {
      if (Files.exists(pathOf(file))) {
        String[] parts = Files.readString(pathOf(file)).split("\n", 3);
        return Optional.of(
            new Draft(
                DesignFiles.load(
                    pathOf(file), parts[parts.length - 1].getBytes(StandardCharsets.UTF_8)),
                parts[1]));
      }
    } catch (IOException | InputException e) {
      ILog.get().warn("Could not recover the unsaved work on " + file.getName(), e);
    }
    return Optional.empty();
  }

  private static Path pathOf(IFile file) {
    return folder()
        .resolve(
            UUID.nameUUIDFromBytes(
                    file.getFullPath().toPortableString().getBytes(StandardCharsets.UTF_8))
                + ".draft");
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Drafts.class)).toPath();
  }
}
