package org.hydria.sirius;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.hydria.core.io.AtomicFiles;
import org.hydria.workspace.Projects;

/** The text of an {@code .aird} file, which can follow its model to another name without Sirius. */
public record LayoutText(String text) {
  private static final Pattern MODEL =
      Pattern.compile("<semanticResources>([^<]*)</semanticResources>");

  /**
   * Gives a model the layout that was left behind when it was renamed: its own {@code .aird} if
   * that names a model that is gone, or else the only such one in its folder.
   */
  public static void recoverFor(IFile model) {
    try {
      IFile own = Sirius.layoutOf(model);
      own.refreshLocal(IResource.DEPTH_ZERO, null);
      List<LayoutText> orphans = new ArrayList<>();
      for (IResource member : own.exists() ? new IResource[] {own} : model.getParent().members()) {
        if (member instanceof IFile file && "aird".equals(file.getFileExtension())) {
          var layout = new LayoutText(Files.readString(Projects.pathOf(file)));
          if (layout.modelName().filter(name -> isGone(name, model)).isPresent()) {
            orphans.add(layout);
          }
        }
      }
      if (orphans.size() == 1) {
        orphans.get(0).writeBeside(model);
        own.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (IOException | CoreException e) {
      ILog.get().warn("Could not look for the layout of " + model.getName(), e);
    }
  }

  /** Writes it as the layout of a model. The workspace is not told, since it may be locked. */
  void writeBeside(IFile model) throws IOException {
    String from = reference().orElseThrow(() -> new IOException("The layout names no model"));
    String to = inXml(Sirius.uriOf(model).lastSegment());
    AtomicFiles.write(
        Projects.pathOf(Sirius.layoutOf(model)),
        text.replace("\"" + from + "#", "\"" + to + "#")
            .replace(">" + from + "<", ">" + to + "<")
            .replace(titleOf(modelName().orElseThrow()), titleOf(model.getName()))
            .getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isGone(String name, IFile beside) {
    return name.matches("[^/:]*\\.hydria") && !beside.getParent().exists(IPath.forPosix(name));
  }

  /** How the title of a model's schematic or table starts in the file. */
  private static String titleOf(String model) {
    return " name=\"" + inXml(model.replaceFirst("\\.[^.]*$", "")) + ": ";
  }

  private Optional<String> reference() {
    return MODEL.matcher(text).results().findFirst().map(found -> found.group(1));
  }

  private Optional<String> modelName() {
    return reference().map(uri -> URI.decode(uri.replace("&amp;", "&")));
  }

  private static String inXml(String plain) {
    return plain.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
