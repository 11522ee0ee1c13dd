package org.hydria.tests.support;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;

/**
 * The product's contributions on a flat class path, found by the annotations from which the build
 * declares them.
 */
public final class Installed implements Contributions {
  public static final Contributions ALL = new Installed(components());

  private final List<Object> services;

  private Installed(List<Object> services) {
    this.services = services;
  }

  /** The product's contributions and some more, as if a plug-in had been installed. */
  public static Contributions with(Object... extra) {
    return new Installed(Stream.concat(ALL.all(Object.class).stream(), Stream.of(extra)).toList());
  }

  public static Analysis analyse(Design design) {
    return new Analysis(design, ALL, Progress.NONE);
  }

  public static Design read(Path path) throws InputException {
    return new Formats(ALL).read(path).design();
  }

  /** The solution of the base design, which must have one. */
  public static Solution solve(Design design) {
    LoadCase base = analyse(design).base();
    Hydraulics attempt = Hydraulics.of(base);
    return attempt
        .solution()
        .orElseThrow(
            () -> new AssertionError("No solution: " + base.inputFindings() + attempt.findings()));
  }

  @Override
  public <T> List<T> all(Class<T> type) {
    return Designs.only(type, services);
  }

  @Override
  public Optional<String> pluginOf(Object service) {
    return Optional.of("com.example.test")
        .filter(name -> !((Installed) ALL).services.contains(service));
  }

  private static List<Object> components() {
    List<Object> services = new ArrayList<>();
    for (var type :
        new ClassFileImporter()
            .importPackages(
                "org.hydria.core",
                "org.hydria.hydraulics",
                "org.hydria.checks",
                "org.hydria.catalogue",
                "org.hydria.demand",
                "org.hydria.scenarios",
                "org.hydria.fireflow",
                "org.hydria.storage",
                "org.hydria.sewage",
                "org.hydria.pumping",
                "org.hydria.surge",
                "org.hydria.optimiser",
                "org.hydria.layout",
                "org.hydria.tables",
                "org.hydria.epanet",
                "org.hydria.transients",
                "org.hydria.report",
                "org.hydria.gis")) {
      if (type.isAnnotatedWith("org.osgi.service.component.annotations.Component")) {
        try {
          services.add(type.reflect().getConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    services.sort(Comparator.comparing(service -> service.getClass().getName()));
    return services;
  }
}
