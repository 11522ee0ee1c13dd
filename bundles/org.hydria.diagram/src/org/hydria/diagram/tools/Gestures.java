package org.hydria.diagram.tools;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Theme;

/** Passes the left button to the chosen tool, and itself pans, zooms and shows tooltips. */
public final class Gestures {
  public static final double ZOOM_STEP = 1.25;
  private static final int PAN_STEP = 60;
  private static final int MARGIN = 10;

  private final MapCanvas map;
  private final Tool pan;
  private Tool tool;

  /** Escape calls back when the tool has nothing left to cancel. */
  public Gestures(MapCanvas map, Runnable escaped) {
    this.map = map;
    pan = new PanTool(map);
    tool = pan;
    map.addListener(
        SWT.MouseDown,
        event -> {
          map.forceFocus();
          toolFor(event).ifPresent(each -> each.press(event));
        });
    map.addListener(SWT.MouseUp, event -> toolFor(event).ifPresent(each -> each.release(event)));
    map.addListener(
        SWT.MouseMove,
        event -> {
          pan.move(event);
          tool.move(event);
        });
    map.addListener(
        SWT.MouseWheel,
        event ->
            map.navigate(
                view ->
                    view.zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y)));
    map.addListener(
        SWT.MouseDoubleClick, event -> toolFor(event).ifPresent(each -> each.doubleClick(event)));
    map.addListener(SWT.KeyDown, event -> key(event, escaped));
    map.addPaintListener(event -> paint(event.gc));
    map.model()
        .listen(
            map,
            change -> {
              if (change == OpenModel.Change.DESIGN) {
                tool.cancel();
              }
            });
    new ElementTip(map);
  }

  public void use(Tool chosen) {
    tool.cancel();
    tool = chosen;
    map.setCursor(map.getDisplay().getSystemCursor(chosen.cursor()));
    map.redraw();
  }

  private Optional<Tool> toolFor(Event event) {
    return Optional.ofNullable(event.button == 1 ? tool : event.button == 2 ? pan : null);
  }

  private void key(Event event, Runnable escaped) {
    if (event.character == '+' || event.character == '=' || event.character == '-') {
      map.zoom(event.character == '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    }
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> map.navigate(view -> view.pan(PAN_STEP, 0));
      case SWT.ARROW_RIGHT -> map.navigate(view -> view.pan(-PAN_STEP, 0));
      case SWT.ARROW_UP -> map.navigate(view -> view.pan(0, PAN_STEP));
      case SWT.ARROW_DOWN -> map.navigate(view -> view.pan(0, -PAN_STEP));
      case SWT.HOME -> map.fit();
      case SWT.ESC -> {
        if (!tool.cancel()) {
          escaped.run();
        }
        map.redraw();
      }
      default -> {}
    }
  }

  private void paint(GC gc) {
    gc.setForeground(MapCanvas.ACCENT);
    gc.setLineWidth(2);
    tool.paint(gc);
    gc.setForeground(Theme.QUIET);
    gc.setBackground(Theme.PAPER);
    gc.drawString(
        tool.hint(), MARGIN, map.getSize().y - MARGIN - gc.getFontMetrics().getHeight(), false);
  }
}
