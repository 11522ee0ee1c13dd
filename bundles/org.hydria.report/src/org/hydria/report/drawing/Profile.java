package org.hydria.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.core.results.LongSection;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Pipes;
import org.hydria.model.units.Unit;

/** A long section, over bands that give the chainage, the ground and the heads at each node. */
public final class Profile {
  static final double POINTS_PER_MM = 72 / 25.4;
  private static final double LEFT = 104;

  /** The height of a band whose figures stand upright, and of one whose figures lie level. */
  private static final double BAND = 32;

  private static final double LEVEL_BAND = 12;

  /** The height of the plot and its bands that lets two fit on a page. */
  private static final double HALF_PAGE = 280;

  private static final int MOST_GRADES = 3;

  /** On a sheet of its own, a step of either axis takes 20 mm. */
  private static final double STEP = 20 * POINTS_PER_MM;

  private static final Map<LongSection.Kind, Drawing.Pen> PENS =
      Map.of(
          LongSection.Kind.GROUND,
          Drawing.Pen.solid(0x8C6E46, 1.1),
          LongSection.Kind.PIPE,
          new Drawing.Pen(Drawing.INK, 0.6, 1.5),
          LongSection.Kind.CLASS_LIMIT,
          new Drawing.Pen(Drawing.QUIET, 0.8, 6),
          LongSection.Kind.VAPOUR,
          new Drawing.Pen(Drawing.ALARM, 0.8, 1.5));

  private final LongSection section;
  private final Language language;
  private final List<Chart.Series> series = new ArrayList<>();
  private final Map<String, DoubleUnaryOperator> bands = new LinkedHashMap<>();

  /** A class limit that is far above all else is left out, as it would flatten the rest. */
  public Profile(LongSection section, Language language) {
    this.section = section;
    this.language = language;
    DoubleSummaryStatistics rest =
        section.lines().stream()
            .filter(line -> line.kind() != LongSection.Kind.CLASS_LIMIT)
            .flatMapToDouble(line -> DoubleStream.of(line.level()))
            .filter(Double::isFinite)
            .summaryStatistics();
    bands.put(language.phrase("Chainage (m)"), at -> at);
    int coloured = 0;
    for (LongSection.Line line : section.lines()) {
      boolean grade = line.kind() == LongSection.Kind.GRADE;
      String name =
          Drawing.oneLine(
              grade
                  ? language.say(Message.of("Head, {0}", line.name()))
                  : language.reword(line.name()));
      if (line.kind() != LongSection.Kind.CLASS_LIMIT
          || DoubleStream.of(line.level())
              .anyMatch(level -> level < 2 * rest.getMax() - rest.getMin())) {
        series.add(
            new Chart.Series(
                line.kind().name(),
                name,
                PENS.containsKey(line.kind())
                    ? PENS.get(line.kind())
                    : new Drawing.Pen(
                        Drawing.COLOURS[coloured++ % Drawing.COLOURS.length], 1.1, grade ? 0 : 4),
                line.chainage(),
                line.level()));
      }
      if (line.kind() == LongSection.Kind.GROUND) {
        bands.merge(
            language.phrase("Ground (m)"),
            at -> levelOf(line, at),
            (first, other) ->
                at ->
                    Double.isNaN(first.applyAsDouble(at))
                        ? other.applyAsDouble(at)
                        : first.applyAsDouble(at));
      } else if (grade
          && (bands.size() < MOST_GRADES + 2
              || section.stations().size() < 8 && bands.size() < 2 * MOST_GRADES + 2)) {
        bands.put(name, at -> levelOf(line, at));
      }
    }
  }

  public Drawing draw(double width) {
    return draw(
            Chart.Range.of(series.stream().map(Chart.Series::x), 12),
            Chart.Range.of(series.stream().map(Chart.Series::y), 8),
            width - LEFT - 16,
            0)
        .sheet;
  }

  /** To round scales, which it states under its title. */
  Drawing drawToScale(String title) {
    Chart.Range xs = Chart.Range.of(series.stream().map(Chart.Series::x), 30);
    Chart.Range ys = Chart.Range.of(series.stream().map(Chart.Series::y), 10);
    Drawing chart = draw(xs, ys, STEP * xs.steps(), STEP * ys.steps()).sheet;
    var sheet = new Drawing(chart.width(), chart.height() + 50).on("KEY");
    sheet.text(
        new Drawing.Style(Face.BOLD, 11, Drawing.INK), Drawing.oneLine(title), LEFT, 22, 0, 0);
    sheet.text(
        Chart.SMALL,
        language.say(
            Message.of(
                "Lengths 1:{0}, levels 1:{1}",
                Quantity.given(50 * xs.step(), Unit.NONE),
                Quantity.given(50 * ys.step(), Unit.NONE))),
        LEFT,
        34,
        0,
        0);
    sheet.add(chart, 0, 38);
    return sheet;
  }

  private Chart draw(Chart.Range xs, Chart.Range ys, double width, double height) {
    List<LongSection.Mark> stations = stations(width / (xs.step() * xs.steps()));
    boolean level =
        IntStream.range(1, stations.size())
            .allMatch(
                i ->
                    (stations.get(i).chainage() - stations.get(i - 1).chainage())
                            * width
                            / (xs.step() * xs.steps())
                        > BAND);
    double band = level ? LEVEL_BAND : BAND;
    var chart =
        new Chart(
            series,
            xs,
            ys,
            new Rectangle2D.Double(
                LEFT,
                0,
                width,
                height > 0 ? height : Math.max(HALF_PAGE / 2.5, HALF_PAGE - band * bands.size())),
            16 + band * bands.size(),
            language);
    chart.nameLevels(language.phrase("Level (m)"));
    Drawing sheet = chart.sheet;
    section
        .violations()
        .forEach(
            mark ->
                sheet
                    .on("VIOLATIONS")
                    .polygon(
                        Drawing.Pen.solid(Drawing.ALARM, 0.6),
                        chart.across(mark.chainage()),
                        chart.down(mark.level()),
                        2,
                        12,
                        0));
    drawBands(chart, stations, level);
    return chart;
  }

  private void drawBands(Chart chart, List<LongSection.Mark> stations, boolean level) {
    Drawing sheet = chart.sheet;
    double band = level ? LEVEL_BAND : BAND;
    Drawing.Pen rule = Drawing.Pen.solid(Drawing.QUIET, 0.3);
    for (LongSection.Mark station : stations) {
      double x = chart.across(station.chainage());
      sheet.on("BANDS").line(rule, x, chart.plot.getY(), x, chart.plot.getMaxY());
      sheet.text(
          new Drawing.Style(Face.BOLD, 6.5, Drawing.INK),
          Drawing.oneLine(station.text()),
          x + 7,
          chart.plot.getMaxY() - 3,
          0,
          Math.PI / 2);
    }
    double y = chart.plot.getMaxY() + 14;
    int decimals = 1;
    for (Map.Entry<String, DoubleUnaryOperator> row : bands.entrySet()) {
      sheet.box(rule, 2, y, sheet.width() - 2, band);
      sheet.text(
          Chart.SMALL,
          Face.PLAIN
              .wrap(row.getKey().replace(' ', '\u00a0'), Chart.SMALL.size(), LEFT - 20)
              .get(0),
          5,
          y + band / 2 + 2,
          0,
          0);
      for (LongSection.Mark station : stations) {
        sheet.text(
            Chart.SMALL,
            language.number(
                new Quantity(
                    row.getValue().applyAsDouble(station.chainage()), Unit.METRE, decimals)),
            chart.across(station.chainage()) + (level ? 0 : 2),
            y + band / 2 + (level ? 2 : 0),
            0.5,
            level ? 0 : Math.PI / 2);
      }
      decimals = 2;
      y += band;
    }
  }

  private static double levelOf(LongSection.Line line, double chainage) {
    return IntStream.range(0, line.chainage().length)
        .filter(i -> Math.abs(line.chainage()[i] - chainage) < Pipes.LENGTH_TOLERANCE)
        .mapToDouble(i -> line.level()[i])
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * Those that there is room for, at so many points to a metre. The last goes before any that would
   * cover it.
   */
  private List<LongSection.Mark> stations(double scale) {
    List<LongSection.Mark> stations = new ArrayList<>();
    double end = section.stations().get(section.stations().size() - 1).chainage();
    for (LongSection.Mark station : section.stations()) {
      double at = station.chainage();
      if ((stations.isEmpty() || (at - stations.get(stations.size() - 1).chainage()) * scale > 8)
          && (at == end || (end - at) * scale > 8)) {
        stations.add(station);
      }
    }
    return stations;
  }
}
