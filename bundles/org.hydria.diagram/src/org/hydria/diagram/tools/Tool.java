package org.hydria.diagram.tools;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;

/** What the left button does while one entry of the palette is chosen. */
public interface Tool {
  /** A line on how to go on. */
  String hint();

  /** One of SWT's cursors. */
  default int cursor() {
    return SWT.CURSOR_CROSS;
  }

  void press(Event event);

  /** The pointer has moved, with the button down or not. */
  default void move(Event event) {}

  default void release(Event event) {}

  /** Drops work in progress, and returns whether there was any. */
  default boolean cancel() {
    return false;
  }

  /** Shows work in progress over the map. */
  default void paint(GC gc) {}

  /** It comes after the second press. */
  default void doubleClick(Event event) {}
}
