package org.hydria.report.drawing;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Keeps track of where a sheet is taken, so that labels don't cover anything. */
final class Room {
  private static final double CELL = 2;

  private final Set<Long> taken = new HashSet<>();
  private final Drawing sheet;

  Room(Drawing sheet) {
    this.sheet = sheet;
  }

  /** Takes a band along a straight line. */
  void take(double x0, double y0, double x1, double y1, double half) {
    cells(x0, y0, x1, y1, half).forEach(taken::add);
  }

  /** Writes a label about its middle, if it covers nothing. Returns whether it did. */
  boolean label(Drawing.Style style, String words, double x, double y, double angle) {
    double half = Math.max(0, style.width(words) - style.size() / 2) / 2;
    double dx = half * Math.cos(angle);
    double dy = -half * Math.sin(angle);
    long[] wanted = cells(x - dx, y - dy, x + dx, y + dy, style.size() / 3).toArray();
    if (x < half + CELL
        || x > sheet.width() - half - CELL
        || y < style.size()
        || LongStream.of(wanted).anyMatch(taken::contains)) {
      return false;
    }
    take(x - dx, y - dy, x + dx, y + dy, style.size() / 2);
    sheet.text(
        style,
        words,
        x + style.size() / 3 * Math.sin(angle),
        y + style.size() / 3 * Math.cos(angle),
        0.5,
        angle);
    return true;
  }

  /** The same on the first free side of a point. */
  boolean beside(Drawing.Style style, String words, double x, double y, double gap) {
    double across = gap + style.width(words) / 2;
    double down = gap + style.size() / 2;
    return Stream.of(
            new double[][] {
              {1, -0.7}, {-1, -0.7}, {1, 0.7}, {-1, 0.7}, {0, -1.2}, {0, 1.2}, {1.1, 0}, {-1.1, 0}
            })
        .anyMatch(side -> label(style, words, x + side[0] * across, y + side[1] * down, 0));
  }

  private static LongStream cells(double x0, double y0, double x1, double y1, double half) {
    int steps = (int) Math.ceil(Math.hypot(x1 - x0, y1 - y0) / CELL) + 1;
    int reach = (int) (half / CELL);
    int side = 2 * reach + 1;
    return IntStream.rangeClosed(0, steps)
        .boxed()
        .flatMapToLong(
            step ->
                IntStream.range(0, side * side)
                    .mapToLong(
                        i ->
                            (Math.round((x0 + (x1 - x0) * step / steps) / CELL) + i % side - reach)
                                    * 1_000_003
                                + Math.round((y0 + (y1 - y0) * step / steps) / CELL)
                                + i / side
                                - reach));
  }
}
