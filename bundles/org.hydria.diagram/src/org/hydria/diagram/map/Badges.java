package org.hydria.diagram.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hydria.core.check.Severity;
import org.hydria.model.Element;
import org.hydria.ui.Icons;
import org.hydria.ui.ShownResults;

/** The sign of its worst finding, beside each element that has any. */
final class Badges {
  private static final int SIZE = 16;
  private static final int MOST = 500;

  private record Badge(Element element, Severity severity, Rectangle area) {}

  private final List<Badge> badges;

  Badges(MapCanvas map, List<Figure> visible) {
    ShownResults shown = map.model().shown();
    badges =
        visible.stream()
            .flatMap(
                figure ->
                    shown.findingsOf(figure.element()).stream()
                        .limit(1)
                        .map(worst -> place(figure, worst.severity(), map.view())))
            .sorted(Comparator.comparing(Badge::severity).reversed())
            .limit(MOST)
            .toList();
  }

  Stream<Rectangle> areas() {
    return badges.stream().map(Badge::area);
  }

  Optional<Element> at(int x, int y) {
    return badges.stream()
        .filter(badge -> badge.area().contains(x, y))
        .map(Badge::element)
        .findFirst();
  }

  /** The worst are painted last, so they lie on top. */
  void paint(GC gc) {
    for (int i = badges.size() - 1; i >= 0; i--) {
      gc.drawImage(
          Icons.of(badges.get(i).severity()), badges.get(i).area().x, badges.get(i).area().y);
    }
  }

  private static Badge place(Figure figure, Severity severity, Viewport view) {
    Point at = figure.screenAt(0.3, view);
    return new Badge(
        figure.element(),
        severity,
        figure.isNode()
            ? new Rectangle(at.x + 2, at.y - SIZE - 2, SIZE, SIZE)
            : new Rectangle(at.x - SIZE / 2, at.y - SIZE / 2, SIZE, SIZE));
  }
}
