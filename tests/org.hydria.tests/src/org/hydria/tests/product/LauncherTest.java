package org.hydria.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Run;
import org.hydria.ui.app.AwtMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sirius does not open where AWT is headless, and the commands must need no display. */
class LauncherTest {
  private static final String HEADLESS = "-Djava.awt.headless=true";
  private static final Path FEATURE = Data.ROOT.resolve("features/org.hydria.platform");

  @TempDir Path folder;

  /** What the launcher passes to a Java that only prints its arguments. */
  private List<String> optionsFor(Object... arguments) throws Exception {
    Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"17\"'\nprintf '%s\\n' \"$@\"\n");
    Files.createDirectories(folder.resolve("configuration"));
    Path launcher = folder.resolve("hydria");
    Files.write(launcher, Files.readAllBytes(FEATURE.resolve("rootfiles/hydria")));
    assertTrue(java.toFile().setExecutable(true) && launcher.toFile().setExecutable(true));
    Map<String, String> environment = Map.of("JAVA_HOME", folder.toString(), "DISPLAY", ":0");
    return Run.product(folder, folder, environment, arguments).expect(0).out().lines().toList();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void theScriptMakesCommandsHeadlessAndNotTheIde() throws Exception {
    assertTrue(optionsFor("check", "model.hydria").contains(HEADLESS));
    List<String> ide = optionsFor();
    assertTrue(ide.contains("-jar"));
    assertFalse(ide.contains(HEADLESS));
  }

  @Test
  void soDoesTheWindowsScript() throws IOException {
    assertEquals(
        List.of("IDE", "command, headless"),
        Files.readAllLines(FEATURE.resolve("windows/hydria.cmd")).stream()
            .filter(line -> line.contains(" -jar "))
            .map(
                line ->
                    (line.contains("cli.application") ? "command" : "IDE")
                        + (line.contains(HEADLESS) ? ", headless" : ""))
            .toList());
  }

  @Test
  void theIdeIsHeadlessOnlyWhereAwtWouldDoHarm() throws IOException {
    assertTrue(AwtMode.isHeadless("macosx", false, folder));
    assertFalse(AwtMode.isHeadless("macosx", true, folder));
    assertFalse(AwtMode.isHeadless("win32", false, folder));
    assertTrue(AwtMode.isHeadless("linux", true, folder));
    Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("libawt_xawt.so"));
    assertFalse(AwtMode.isHeadless("linux", true, folder));
  }
}
