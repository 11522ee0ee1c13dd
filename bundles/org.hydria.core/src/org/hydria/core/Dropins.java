package org.hydria.core;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.hydria.core.io.Formats;
import org.hydria.core.text.Message;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * Installs the bundles in the {@code dropins} folders for this run. p2's reconciler is not used: it
 * rewrites the installation, which fails when that is read-only or another command is starting, and
 * it says nothing of a bundle that it leaves out.
 */
final class Dropins {
  private static final int DEPTH = 4;
  private static final Set<String> OF_A_SITE = Set.of("content.jar", "artifacts.jar", "features");

  private Dropins() {}

  /** Returns the files that could not be installed. */
  static List<Plugin> install(BundleContext context) {
    List<Plugin> refused = new ArrayList<>();
    Map<String, Map.Entry<Version, Path>> newest = new TreeMap<>();
    for (Path file :
        folders().stream().flatMap(folder -> jarsIn(folder, refused).stream()).toList()) {
      try (var jar = new JarFile(file.toFile())) {
        Attributes headers =
            Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (name == null) {
          refused.add(refusal(file, Message.of("its manifest has no Bundle-SymbolicName")));
        } else {
          newest.merge(
              name.split(";")[0].strip(),
              Map.entry(Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)), file),
              (one, other) -> other.getKey().compareTo(one.getKey()) > 0 ? other : one);
        }
      } catch (IOException | IllegalArgumentException e) {
        refused.add(refusal(file, Message.of("it can't be read as a bundle: {0}", e.getMessage())));
      }
    }
    Stream.of(context.getBundles())
        .forEach(present -> newest.remove(String.valueOf(present.getSymbolicName())));
    for (Map.Entry<Version, Path> each : newest.values()) {
      try {
        context.installBundle("reference:file:" + each.getValue());
      } catch (BundleException e) {
        refused.add(refusal(each.getValue(), Message.of("{0}", e.getMessage())));
      }
    }
    return refused;
  }

  /** The installation's folder, the user's, and those that HYDRIA_DROPINS lists. */
  private static List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    folders.add(
        new File(System.getProperty("osgi.install.area", "").replaceFirst("^file:", ""), "dropins")
            .toPath());
    folders.add(Path.of(System.getProperty("user.home"), ".hydria", "dropins"));
    Stream.of(System.getenv().getOrDefault("HYDRIA_DROPINS", "").split(File.pathSeparator))
        .filter(folder -> !folder.isBlank())
        .forEach(folder -> folders.add(Path.of(folder)));
    return folders.stream().filter(Files::isDirectory).map(Path::toAbsolutePath).toList();
  }

  private static List<Path> jarsIn(Path folder, List<Plugin> refused) {
    try (Stream<Path> files = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Formats.extension(file).equals("jar"))
          .filter(
              file ->
                  Stream.of(file, file.getParent())
                      .noneMatch(part -> OF_A_SITE.contains(String.valueOf(part.getFileName()))))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      refused.add(refusal(folder, Message.of("{0}", e.getMessage())));
      return List.of();
    }
  }

  private static Plugin refusal(Path file, Message cause) {
    return new Plugin(
        String.valueOf(file.getFileName()),
        "",
        false,
        List.of(),
        List.of(new PluginFailure(file.toString(), cause).words()));
  }
}
