package org.hydria.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.hydria.core.io.DesignFiles;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in, built against the p2 site alone, in copies of the built product. */
@Tag("product")
@EnabledOnOs(OS.LINUX)
class CompanyPluginTest {
  @TempDir static Path folder;

  @BeforeAll
  static void build() throws Exception {
    run("cp", "-r", Data.ROOT.resolve("examples/company-plugin"), folder);
    run(
        Data.ROOT.resolve("mvnw"),
        "-B",
        "-q",
        "-f",
        folder.resolve("company-plugin/pom.xml"),
        "clean",
        "package",
        "-Dhydria.site="
            + Data.ROOT.resolve("releng/org.hydria.product/target/repository").toUri());
  }

  private static void run(Object... command) throws Exception {
    Run.of(
            new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile()))
        .expect(0);
  }

  private static Path install(String name) throws Exception {
    run("cp", "-r", Data.PRODUCT, name);
    run(
        "rm",
        "-rf",
        name + "/configuration/org.eclipse.osgi",
        name + "/configuration/org.eclipse.core.runtime");
    return folder.resolve(name);
  }

  private static Run hydria(Path home, Object... arguments) throws Exception {
    return Run.product(home, folder, Map.of(), arguments);
  }

  @Test
  void fromDropinsUnderAGreekPathWithCommandsAtOnce() throws Exception {
    Path home = install("η Hydria μας");
    Path jar =
        Files.copy(
            folder.resolve("company-plugin/plugin/target/com.example.hydria-1.0.0-SNAPSHOT.jar"),
            home.resolve("dropins/company.jar"));
    DesignFiles.save(Net.line().design(), folder.resolve("line.hydria"));
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<Run>> runs =
        threads.invokeAll(
            List.<Callable<Run>>of(
                () -> hydria(home, "check", "line.hydria"),
                () -> hydria(home, "trenches", "line.hydria"),
                () -> hydria(home, "plugins"),
                () -> hydria(home, "fix", "line.hydria"),
                () -> hydria(home, "report", "line.hydria", "--out", "line.html")));
    threads.shutdown();
    // The trench is 1,000 m by 1 m by 0.65 m.
    List<String> expected =
        List.of(
            "Pipe P is 1000.00 m long, and has no surface [example.surface]",
            "650.0",
            "catalogue Example PE",
            "1. Lay it under asphalt",
            "");
    for (int i = 0; i < runs.size(); i++) {
      Run done = runs.get(i).get().expect(0);
      assertTrue(done.out().contains(expected.get(i)) && done.err().isEmpty(), done::toString);
    }
    assertTrue(Files.readString(folder.resolve("line.html")).contains("Earthworks"));

    Files.writeString(jar, "not a jar");
    String findings = hydria(home, "check", "line.hydria").expect(1).out();
    assertTrue(
        findings.contains("company.jar failed") && !findings.contains("example.surface"), findings);
  }

  @Test
  void fromItsP2Site() throws Exception {
    Path home = install("p2");
    try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
      run(
          Path.of(System.getProperty("java.home"), "bin", "java"),
          "-jar",
          plugins
              .filter(jar -> jar.toString().contains("equinox.launcher_"))
              .findFirst()
              .orElseThrow(),
          "-nosplash",
          "-data",
          "@none",
          "-application",
          "org.eclipse.equinox.p2.director",
          "-repository",
          folder.resolve("company-plugin/site/target/repository").toUri(),
          "-installIU",
          "com.example.hydria.feature.feature.group");
    }
    assertTrue(hydria(home, "plugins").expect(0).out().contains("calculation trenches"));
  }

  @Test
  void aMissingOrOldJavaIsExplained() throws Exception {
    Map<String, String> java = Map.of("JAVA_HOME", folder.resolve("java").toString());
    Run.product(Data.PRODUCT, folder, java, "--help")
        .expect(2)
        .saying("Java 17 or later is needed, and none was found");
    Path old =
        Files.writeString(
            Files.createDirectories(folder.resolve("java/bin")).resolve("java"),
            "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
    assertTrue(old.toFile().setExecutable(true));
    Run.product(Data.PRODUCT, folder, java, "--help").expect(2).saying("this is Java 8");
  }
}
