package org.hydria.diagram.map;

import org.eclipse.swt.graphics.GC;
import org.hydria.core.text.Quantity;
import org.hydria.model.units.Unit;
import org.hydria.ui.Axis;
import org.hydria.ui.Texts;

/** A round length in the bottom right corner of a map that is to scale. */
final class ScaleBar {
  private static final int SHORTEST = 50;
  private static final int MARGIN = 14;

  private ScaleBar() {}

  static void paint(GC gc, Viewport view) {
    double length = Axis.roundStep(SHORTEST / view.scale());
    int right = view.bounds().width - MARGIN;
    int left = right - (int) Math.round(length * view.scale());
    int bottom = view.bounds().height - MARGIN;
    String text = Texts.say(Quantity.given(length, length < 1000 ? Unit.METRE : Unit.KILOMETRE));
    gc.setForeground(Symbols.INK);
    gc.drawPolyline(new int[] {left, bottom - 5, left, bottom, right, bottom, right, bottom - 5});
    gc.drawString(
        text,
        (left + right - gc.stringExtent(text).x) / 2,
        bottom - gc.stringExtent(text).y - 2,
        true);
  }
}
