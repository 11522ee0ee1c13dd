package org.hydria.diagram.map;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hydria.core.check.Severity;
import org.hydria.model.Element;
import org.hydria.ui.Icons;
import org.hydria.ui.ShownResults;

/**
 * The sign of its worst finding, beside each element that has any. One that would lie on a worse
 * one is left out.
 */
final class Badges {
  private static final int SIZE = 16;
  private static final int MOST = 300;

  /** An element that has findings. */
  record Flag(Figure figure, Severity severity) {}

  private record Badge(Element element, Severity severity, Rectangle area) {}

  private final List<Badge> badges;

  Badges(List<Flag> flags, Viewport view) {
    Extent box = view.visible(SIZE);
    Set<Integer> taken = new HashSet<>();
    badges =
        flags.stream()
            .filter(flag -> box.meets(flag.figure.extent()))
            .map(flag -> place(flag.figure, flag.severity, view))
            .filter(badge -> taken.add(badge.area.x / SIZE * 10_000 + badge.area.y / SIZE))
            .limit(MOST)
            .toList();
  }

  /** The worst first. */
  static List<Flag> flags(MapCanvas map) {
    ShownResults shown = map.model().shown();
    return map.scene().figures().stream()
        .filter(figure -> !shown.findingsOf(figure.element()).isEmpty())
        .map(figure -> new Flag(figure, shown.findingsOf(figure.element()).get(0).severity()))
        .sorted(Comparator.comparing(Flag::severity).reversed())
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
