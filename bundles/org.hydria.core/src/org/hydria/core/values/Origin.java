package org.hydria.core.values;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import org.hydria.model.Element;

/**
 * The file that a design was read from. Paths in the design start from its folder. Copies keep it.
 */
public final class Origin extends AdapterImpl {
  private final Path file;

  private Origin(Path file) {
    this.file = file;
  }

  public static Optional<Path> of(Design design) {
    return Designs.only(Origin.class, design.eAdapters()).stream()
        .findFirst()
        .map(origin -> origin.file);
  }

  public static void set(Design design, Path file) {
    design.eAdapters().removeIf(Origin.class::isInstance);
    design.eAdapters().add(new Origin(file.toAbsolutePath().normalize()));
  }

  /**
   * Where a path in a design leads. Either slash separates folders.
   *
   * @throws IllegalArgumentException with a message for the user, if it is no local path
   */
  public static Path resolve(Design design, String reference) {
    String path = reference.strip().replace('\\', '/');
    if (path.startsWith("//") || path.matches("(?s)[A-Za-z][\\w+.-]+:/.*")) {
      throw new IllegalArgumentException(
          Message.of("“{0}” is a network address, and a model may only refer to files", reference)
              .toString());
    }
    return of(design)
        .map(Path::getParent)
        .orElse(Path.of("").toAbsolutePath())
        .resolve(path)
        .normalize();
  }

  /** The path from a model's folder to a file, as a design holds it. */
  public static String pathFrom(Path model, Path file) {
    Path folder = model.toAbsolutePath().normalize().getParent();
    Path target = file.toAbsolutePath().normalize();
    String path =
        (folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target).toString();
    return path.isEmpty() ? "." : path.replace(File.separatorChar, '/');
  }

  /** Rewrites the design's relative paths, so that from another file they lead where they did. */
  public static void move(Design design, Path target) {
    Path folder = target.toAbsolutePath().normalize().getParent();
    if (of(design).filter(old -> !old.getParent().equals(folder)).isPresent()) {
      design.eContents().stream()
          .filter(part -> !(part instanceof Element))
          .forEach(
              part -> {
                rewrite(design, part, target);
                part.eContents().forEach(row -> rewrite(design, row, target));
              });
      rewrite(design, design, target);
    }
    set(design, target);
  }

  private static void rewrite(Design design, EObject holder, Path target) {
    for (EAttribute attribute : holder.eClass().getEAllAttributes()) {
      if (Features.isPath(attribute)
          && holder.eGet(attribute) instanceof String path
          && !path.matches("(?s)\\s*([/\\\\].*|.*:.*)?")) {
        holder.eSet(attribute, pathFrom(target, resolve(design, path)));
      }
    }
  }
}
