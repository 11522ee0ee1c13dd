package org.hydria.ui.commands;

import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchPage;
import org.hydria.core.io.DesignFiles;
import org.hydria.workspace.Projects;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The models that the product carries. Each is copied into a project of its own when it is first
 * opened.
 */
public final class Examples {
  private static final Bundle BUNDLE = FrameworkUtil.getBundle(Examples.class);

  private Examples() {}

  static List<String> names() {
    return Collections.list(BUNDLE.findEntries("examples", "*." + DesignFiles.EXTENSION, true))
        .stream()
        .map(entry -> IPath.forPosix(entry.getPath()).removeFileExtension().lastSegment())
        .sorted()
        .toList();
  }

  static String title(String name) {
    return Stream.of(name.split("-"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining(" "));
  }

  /** Opens the user's copy, which is never replaced. */
  public static void open(IWorkbenchPage page, String name) {
    String fileName = name + "." + DesignFiles.EXTENSION;
    Opening.open(
        page,
        "the example",
        () -> {
          IFile file = Projects.obtain(title(name)).getFile(fileName);
          file.refreshLocal(IResource.DEPTH_ZERO, null);
          if (!file.exists()) {
            try (InputStream content =
                BUNDLE.getEntry("examples/" + name + "/" + fileName).openStream()) {
              file.create(content, false, null);
            }
          }
          return file;
        });
  }
}
