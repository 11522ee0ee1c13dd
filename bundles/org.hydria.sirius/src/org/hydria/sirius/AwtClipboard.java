package org.hydria.sirius;

import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;

/**
 * Keeps a diagram from freezing the IDE as it opens on Linux. Sirius listens to AWT's clipboard,
 * and the first listener waits for the clipboard's owner to answer. After a copy in Hydria the
 * owner is the waiting UI thread itself, so the first listener is added here, on another thread.
 */
final class AwtClipboard {
  private static CompletableFuture<Void> prepared;

  private AwtClipboard() {}

  /** For the UI thread, which must go on dispatching events until this has completed. */
  static CompletableFuture<Void> prepare() {
    if (prepared == null) {
      prepared =
          SWT.getPlatform().equals("gtk") && !GraphicsEnvironment.isHeadless()
              ? CompletableFuture.runAsync(
                  () ->
                      Toolkit.getDefaultToolkit()
                          .getSystemClipboard()
                          .addFlavorListener(event -> {}))
              : CompletableFuture.completedFuture(null);
    }
    return prepared;
  }
}
