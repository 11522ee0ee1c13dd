package org.hydria.ui.widgets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hydria.ui.Axis;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;

/** A line chart with round axes and a legend. Values are in the units that its titles name. */
public final class Chart extends Canvas {
  /** One line. It has a gap wherever y is NaN. */
  public record Series(String name, double[] x, double[] y, Optional<Look> look) {
    /** A line in the next of the chart's own colours. */
    public Series(String name, double[] x, double[] y) {
      this(name, x, y, Optional.empty());
    }
  }

  /** A line's own colour, and one of SWT's line styles. */
  public record Look(Color colour, int style) {}

  /** A name beside a point, or an alarm on it whose text is its tooltip. */
  public record Note(double x, double y, String text, boolean alarm) {}

  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  private static final List<Color> COLOURS =
      List.of(
          new Color(0, 114, 178),
          new Color(213, 94, 0),
          new Color(0, 158, 115),
          new Color(204, 121, 167),
          new Color(230, 159, 0),
          new Color(86, 180, 233));

  public static final int MOST_SERIES = COLOURS.size();
  private static final int GAP = 8;
  private static final int MOST_DOTS = 30;

  private List<Series> series = List.of();
  private List<Note> notes = List.of();
  private String xTitle = "";
  private String yTitle = "";
  private double cursor = Double.NaN;
  private boolean stale;
  private Axis xs;
  private Axis ys;
  private Rectangle plot;

  public Chart(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    Theme.unstyled(this).setBackground(Theme.PAPER);
    addPaintListener(event -> paint(event.gc));
    addListener(
        SWT.MouseMove,
        event ->
            setToolTipText(
                Texts.literal(
                    notes.stream()
                        .filter(
                            note ->
                                plot != null
                                    && note.alarm()
                                    && Math.hypot(
                                            across(note.x()) - event.x, down(note.y()) - event.y)
                                        < GAP)
                        .map(Note::text)
                        .limit(MOST_SERIES)
                        .collect(Collectors.joining("\n")))));
  }

  /** With no points to show, the y title stands alone as a hint. */
  public void show(String horizontal, String vertical, List<Series> lines) {
    xTitle = Texts.of(horizontal);
    yTitle = Texts.of(vertical);
    series = lines;
    annotate(List.of());
  }

  public void annotate(List<Note> points) {
    notes = points;
    redraw();
  }

  /** Marks an x with a vertical line. */
  public void mark(double x) {
    cursor = x;
    redraw();
  }

  /** The x under a pixel; NaN while nothing is plotted. */
  public double xAt(int pixel) {
    return plot == null
        ? Double.NaN
        : xs.first() + xs.step() * xs.steps() * (pixel - plot.x) / plot.width;
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Theme.INK);
    gc.drawString(yTitle, GAP, GAP / 2, true);
    DoubleSummaryStatistics x = range(Series::x);
    DoubleSummaryStatistics y = range(Series::y);
    plot = null;
    if (x.getCount() > 0 && y.getCount() > 0) {
      Point size = getSize();
      int line = gc.getFontMetrics().getHeight();
      xs = Axis.covering(x.getMin(), x.getMax(), Math.max(2, size.x / 70));
      ys = Axis.covering(y.getMin(), y.getMax(), Math.max(2, size.y / 45));
      int left =
          2 * GAP
              + Math.max(gc.stringExtent(ys.label(0)).x, gc.stringExtent(ys.label(ys.steps())).x);
      int top = paintLegend(gc, line);
      plot =
          new Rectangle(
              left,
              top + GAP,
              Math.max(1, size.x - left - 2 * GAP),
              Math.max(1, size.y - top - 2 * line - 2 * GAP));
      paintAxes(gc, line);
      for (int i = 0; i < series.size(); i++) {
        use(gc, i);
        paintLine(gc, series.get(i));
      }
      paintNotes(gc);
      if (stale) {
        gc.setAlpha(170);
        gc.setBackground(Theme.PAPER);
        gc.fillRectangle(plot);
        gc.setAlpha(255);
        gc.setForeground(Theme.ALARM);
        gc.drawString(Texts.of("Out of date. Updating…"), plot.x + GAP, plot.y + GAP, true);
      }
    }
  }

  /** Wraps onto further lines where it must, and returns the y below it. */
  private int paintLegend(GC gc, int line) {
    int start = GAP + gc.stringExtent(yTitle).x;
    int x = start;
    int y = GAP / 2;
    gc.setLineWidth(2);
    for (int i = 0; i < series.size(); i++) {
      String name = series.get(i).name();
      int width = 5 * GAP + gc.stringExtent(name).x;
      if (!name.isEmpty()) {
        if (x > start && x + width > getSize().x) {
          x = start;
          y += line;
        }
        use(gc, i);
        gc.drawLine(x + 2 * GAP, y + line / 2, x + 4 * GAP, y + line / 2);
        gc.drawString(name, x + 5 * GAP, y, true);
        x += width;
      }
    }
    gc.setLineWidth(1);
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setForeground(Theme.INK);
    return y + line + GAP / 2;
  }

  private void use(GC gc, int position) {
    int coloured =
        (int) series.stream().limit(position).filter(each -> each.look().isEmpty()).count();
    Look look =
        series
            .get(position)
            .look()
            .orElse(new Look(COLOURS.get(coloured % COLOURS.size()), SWT.LINE_SOLID));
    gc.setForeground(look.colour());
    gc.setLineStyle(look.style());
  }

  private void paintNotes(GC gc) {
    gc.setLineStyle(SWT.LINE_SOLID);
    int free = 0;
    for (Note note : notes.stream().filter(each -> Double.isFinite(each.y())).toList()) {
      int x = across(note.x());
      gc.setForeground(note.alarm() ? Theme.ALARM : Theme.INK);
      int width = gc.stringExtent(note.text()).x;
      if (note.alarm()) {
        gc.drawOval(x - 4, down(note.y()) - 4, 8, 8);
      } else if (x - width / 2 >= free) {
        gc.drawLine(x, down(note.y()) - 4, x, down(note.y()) + 4);
        gc.drawString(
            note.text(),
            Math.min(x - width / 2, getSize().x - width),
            down(note.y()) - 4 - gc.getFontMetrics().getHeight(),
            true);
        free = x + width / 2 + GAP;
      }
    }
  }

  private void paintAxes(GC gc, int line) {
    int bottom = plot.y + plot.height;
    gc.drawString(
        xTitle,
        plot.x + (plot.width - gc.stringExtent(xTitle).x) / 2,
        bottom + line + GAP / 2,
        true);
    for (int i = 0; i <= xs.steps(); i++) {
      gc.drawString(
          xs.label(i),
          across(xs.tick(i)) - gc.stringExtent(xs.label(i)).x / 2,
          bottom + GAP / 2,
          true);
    }
    for (int i = 0; i <= ys.steps(); i++) {
      gc.drawString(
          ys.label(i),
          plot.x - GAP - gc.stringExtent(ys.label(i)).x,
          down(ys.tick(i)) - line / 2,
          true);
    }
    if (!Double.isNaN(cursor)) {
      gc.drawLine(across(cursor), plot.y, across(cursor), bottom);
    }
    gc.setAlpha(35);
    IntStream.rangeClosed(0, xs.steps())
        .map(i -> across(xs.tick(i)))
        .forEach(at -> gc.drawLine(at, plot.y, at, bottom));
    IntStream.rangeClosed(0, ys.steps())
        .map(i -> down(ys.tick(i)))
        .forEach(at -> gc.drawLine(plot.x, at, plot.x + plot.width, at));
    gc.setAlpha(255);
  }

  private void paintLine(GC gc, Series line) {
    gc.setLineWidth(2);
    gc.setBackground(gc.getForeground());
    for (int i = 0; i < line.x().length; i++) {
      if (Double.isFinite(line.x()[i] + line.y()[i])) {
        int before = i > 0 && Double.isFinite(line.x()[i - 1] + line.y()[i - 1]) ? i - 1 : i;
        gc.drawLine(
            across(line.x()[before]),
            down(line.y()[before]),
            across(line.x()[i]),
            down(line.y()[i]));
        if (line.x().length <= MOST_DOTS && notes.isEmpty()) {
          gc.fillOval(across(line.x()[i]) - 3, down(line.y()[i]) - 3, 6, 6);
        }
      }
    }
  }

  private DoubleSummaryStatistics range(Function<Series, double[]> values) {
    return series.stream()
        .map(values)
        .flatMapToDouble(DoubleStream::of)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private int across(double x) {
    return plot.x + (int) Math.round(xs.share(x) * plot.width);
  }

  private int down(double y) {
    return plot.y + (int) Math.round((1 - ys.share(y)) * plot.height);
  }

  /** Fades what is shown, and says that it is older than the model. */
  public void setStale(boolean old) {
    stale = old;
    redraw();
  }
}
