package org.hydria.diagram.map;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.hydria.core.values.ElementRef;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;

/** The key to the colours, in the top right corner. */
final class Legend {
  static final int WIDTH = 140;
  private static final int PADDING = 10;

  private final MapCanvas map;
  private final List<ColourScale> scales;
  private final int line;
  private final Rectangle area;

  Legend(MapCanvas map, GC gc) {
    this.map = map;
    scales =
        Stream.of(map.nodes(), map.links())
            .flatMap(colouring -> colouring.scale().stream())
            .toList();
    gc.setFont(map.font(true));
    line = gc.getFontMetrics().getHeight() + 2;
    int width =
        scales.stream()
            .mapToInt(scale -> gc.stringExtent(Texts.heading(scale.measure())).x + 2 * PADDING)
            .reduce(WIDTH - PADDING, Math::max);
    int height =
        scales.stream().mapToInt(scale -> (scale.axis().steps() + 1) * line + PADDING).sum();
    area =
        new Rectangle(
            map.view().bounds().width - width - PADDING,
            PADDING,
            width,
            height == 0 ? 0 : height + PADDING);
  }

  Rectangle area() {
    return area;
  }

  void paint(GC gc) {
    if (scales.isEmpty()) {
      return;
    }
    gc.setBackground(Theme.PAPER);
    gc.setForeground(Theme.RULE);
    gc.fillRoundRectangle(area.x, area.y, area.width, area.height, 8, 8);
    gc.drawRoundRectangle(area.x, area.y, area.width, area.height, 8, 8);
    gc.setForeground(Symbols.INK);
    int x = area.x + PADDING;
    int y = area.y + PADDING;
    for (ColourScale scale : scales) {
      gc.setFont(map.font(true));
      gc.drawString(Texts.heading(scale.measure()), x, y, true);
      gc.setFont(map.font(false));
      for (int level = scale.axis().steps() - 1; level >= 0; level--) {
        y += line;
        gc.setBackground(scale.colour(level));
        if (scale.measure().kind().equals(ElementRef.NODE)) {
          gc.fillOval(x + 3, y + line / 2 - 6, 11, 11);
        } else {
          gc.fillRectangle(x, y + line / 2 - 3, 18, 4);
        }
        gc.drawString(scale.label(level), x + 26, y, true);
      }
      y += line + PADDING;
    }
  }
}
