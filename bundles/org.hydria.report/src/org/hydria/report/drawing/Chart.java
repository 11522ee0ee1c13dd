package org.hydria.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.calculation.Plot;
import org.hydria.core.text.Language;
import org.hydria.core.text.Quantity;
import org.hydria.model.units.Unit;

/** Lines against round axes, with a key above them. */
public final class Chart {
  static final Drawing.Style SMALL = new Drawing.Style(Face.PLAIN, 6.5, Drawing.INK);
  private static final double KEY_LINE = 10;
  private static final double RIGHT = 16;

  /** A line with a gap wherever y is NaN. */
  record Series(String layer, String name, Drawing.Pen pen, double[] x, double[] y) {}

  /** A range of round steps. */
  record Range(double first, double step, int steps) {
    static Range of(Stream<double[]> values, int about) {
      DoubleSummaryStatistics all =
          values.flatMapToDouble(DoubleStream::of).filter(Double::isFinite).summaryStatistics();
      double lowest = all.getCount() == 0 ? 0 : all.getMin();
      double step =
          Quantity.roundStep((all.getMax() - lowest > 1e-6 ? all.getMax() - lowest : 1) / about);
      double first = step * Math.floor(lowest / step);
      return new Range(
          first, step, Math.max(1, (int) Math.ceil((all.getMax() - first) / step - 1e-9)));
    }

    String label(int tick, Language language) {
      return language.number(
          new Quantity(
              first + tick * step, Unit.METRE, Quantity.given(step, Unit.NONE).decimals()));
    }
  }

  final Drawing sheet;
  final Range xs;
  final Range ys;
  final Rectangle2D plot;

  /** The plot's area starts at a distance from the left, and leaves room below it. */
  Chart(
      List<Series> series, Range xs, Range ys, Rectangle2D area, double below, Language language) {
    this.xs = xs;
    this.ys = ys;
    var key = new Drawing(area.getMaxX() + RIGHT, 0).on("KEY");
    double x = area.getX();
    double y = KEY_LINE;
    for (Series each : series) {
      if (x > area.getX() && x + 20 + SMALL.width(each.name) > key.width()) {
        x = area.getX();
        y += KEY_LINE;
      }
      key.line(each.pen, x, y - 2, x + 14, y - 2);
      key.text(SMALL, each.name, x + 17, y, 0, 0);
      x += 27 + SMALL.width(each.name);
    }
    plot = new Rectangle2D.Double(area.getX(), y + KEY_LINE, area.getWidth(), area.getHeight());
    sheet = new Drawing(key.width(), plot.getMaxY() + below);
    sheet.add(key, 0, 0);
    Drawing.Pen rule = Drawing.Pen.solid(Drawing.RULE, 0.4);
    for (int i = 0; i <= xs.steps; i++) {
      double at = across(xs.first + i * xs.step);
      sheet.on("GRID").line(rule, at, plot.getY(), at, plot.getMaxY());
      sheet.text(SMALL, xs.label(i, language), at, plot.getMaxY() + 9, 0.5, 0);
    }
    for (int i = 0; i <= ys.steps; i++) {
      double at = down(ys.first + i * ys.step);
      sheet.line(rule, plot.getX(), at, plot.getMaxX(), at);
      sheet.text(SMALL, ys.label(i, language), plot.getX() - 4, at + 2, 1, 0);
    }
    series.forEach(this::trace);
  }

  public static Drawing of(Plot plot, double width, Language language) {
    List<Series> series =
        IntStream.range(0, plot.lines().size())
            .mapToObj(
                i ->
                    new Series(
                        "LINES",
                        Drawing.oneLine(language.reword(plot.lines().get(i).name())),
                        Drawing.Pen.solid(Drawing.COLOURS[i % Drawing.COLOURS.length], 1.1),
                        plot.lines().get(i).x(),
                        plot.lines().get(i).y()))
            .toList();
    var chart =
        new Chart(
            series,
            Range.of(series.stream().map(Series::x), 10),
            Range.of(series.stream().map(Series::y), 7),
            new Rectangle2D.Double(48, 0, width - 48 - RIGHT, 170),
            24,
            language);
    chart.sheet.text(
        SMALL,
        language.say(plot.xTitle()),
        chart.plot.getCenterX(),
        chart.plot.getMaxY() + 20,
        0.5,
        0);
    chart.nameLevels(language.say(plot.yTitle()));
    var room = new Room(chart.sheet);
    for (Plot.Mark mark : plot.marks()) {
      chart.sheet.polygon(
          Drawing.Pen.fill(Drawing.INK), chart.across(mark.x()), chart.down(mark.y()), 2, 12, 0);
      room.beside(
          SMALL,
          language.decimals(language.reword(mark.text())),
          chart.across(mark.x()),
          chart.down(mark.y()),
          4);
    }
    return chart.sheet;
  }

  void nameLevels(String title) {
    sheet.text(SMALL, title, plot.getX() - 36, plot.getCenterY(), 0.5, Math.PI / 2);
  }

  double across(double x) {
    return plot.getX() + plot.getWidth() * (x - xs.first) / (xs.step * xs.steps);
  }

  double down(double y) {
    return plot.getMaxY() - plot.getHeight() * (y - ys.first) / (ys.step * ys.steps);
  }

  private void trace(Series line) {
    int start = 0;
    for (int i = 0; i <= line.x.length; i++) {
      if (i == line.x.length || !Double.isFinite(line.x[i] + line.y[i])) {
        if (i - start > 1) {
          sheet
              .on(line.layer)
              .line(
                  line.pen,
                  IntStream.range(start, i)
                      .boxed()
                      .flatMapToDouble(at -> DoubleStream.of(across(line.x[at]), down(line.y[at])))
                      .toArray());
        }
        start = i + 1;
      }
    }
  }
}
