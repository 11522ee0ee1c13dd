package org.hydria.ui;

import java.util.Optional;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** The colours of what Hydria paints itself, in the light theme or the dark one. */
@SuppressWarnings("restriction") // Eclipse has no public way to read or switch its theme.
public final class Theme {
  public static final boolean DARK = isDark();
  public static final Color PAPER = pick(0xFBFCFD, 0x22262B);
  public static final Color INK = pick(0x263242, 0xDDE3EA);
  public static final Color QUIET = pick(0x606C7A, 0x9FABB8);
  public static final Color RULE = pick(0xD6DCE4, 0x444C55);
  public static final Color PANEL = pick(0xEEF2F7, 0x30363D);
  public static final Color CHOSEN = pick(0xCFE6F7, 0x2B5277);
  public static final Color ALARM = pick(0xC62828, 0xFF7B72);

  private Theme() {}

  public static Color pick(int light, int dark) {
    int rgb = DARK ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** Switches the workbench at once, and these colours at the next start. */
  public static void choose(boolean dark) {
    engine()
        .ifPresent(
            engine ->
                engine.setTheme(
                    "org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"), true));
  }

  /** Keeps the theme's style sheets off a control that has colours of its own. */
  public static <T extends Control> T unstyled(T control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    return control;
  }

  private static boolean isDark() {
    return engine()
        .map(IThemeEngine::getActiveTheme)
        .map(ITheme::getId)
        .filter(id -> id.contains("dark"))
        .isPresent();
  }

  private static Optional<IThemeEngine> engine() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
  }
}
