package org.hydria.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/**
 * Decides whether AWT may use the display. Hydria only draws pictures with it, which needs none,
 * but Sirius's diagram editor asks for AWT's clipboard and does not open without it.
 */
public final class AwtMode {
  private static final String HEADLESS = "java.awt.headless";

  private AwtMode() {}

  /** Must be called before anything uses AWT. A choice made in JAVA_OPTS stands. */
  static void choose() {
    if (System.getProperty(HEADLESS) == null
        && isHeadless(
            Platform.getOS(),
            Platform.getBundle("org.eclipse.sirius.diagram.ui") != null,
            Path.of(System.getProperty("java.home")))) {
      System.setProperty(HEADLESS, "true");
    }
  }

  /**
   * On macOS, AWT and SWT both want the first thread, so AWT is kept off the display unless Sirius
   * needs it. On Linux, a Java that was packaged as headless has no library for the display.
   */
  public static boolean isHeadless(String system, boolean hasSirius, Path javaHome) {
    return switch (system) {
      case Platform.OS_MACOSX -> !hasSirius;
      case Platform.OS_LINUX -> !Files.exists(javaHome.resolve("lib/libawt_xawt.so"));
      default -> false;
    };
  }
}
