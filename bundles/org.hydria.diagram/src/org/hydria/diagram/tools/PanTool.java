package org.hydria.diagram.tools;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.ui.Texts;

/** Drags the map. */
public final class PanTool implements Tool {
  private final MapCanvas map;
  private Point last;

  public PanTool(MapCanvas map) {
    this.map = map;
  }

  @Override
  public String hint() {
    return Texts.of("Drag to pan. The middle button pans with any tool.");
  }

  @Override
  public int cursor() {
    return SWT.CURSOR_HAND;
  }

  @Override
  public void press(Event event) {
    last = new Point(event.x, event.y);
  }

  @Override
  public void move(Event event) {
    if (last != null) {
      map.navigate(view -> view.pan(event.x - last.x, event.y - last.y));
      press(event);
    }
  }

  @Override
  public void release(Event event) {
    last = null;
  }
}
