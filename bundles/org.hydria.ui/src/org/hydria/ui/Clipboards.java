package org.hydria.ui;

import java.util.Objects;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Plain text on the system's clipboard. */
public final class Clipboards {
  private Clipboards() {}

  public static void put(String text) {
    var clipboard = new Clipboard(Display.getCurrent());
    if (!text.isEmpty()) {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    }
    clipboard.dispose();
  }

  /** Empty if it holds none. */
  public static String text() {
    var clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.toString(text, "");
  }
}
