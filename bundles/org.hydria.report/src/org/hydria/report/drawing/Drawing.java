package org.hydria.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.core.values.Values;

/** Lines and text on a sheet, in points from its top left corner. */
public final class Drawing {
  public static final int INK = 0x263242;
  public static final int QUIET = 0x606C7A;
  public static final int RULE = 0xD6DCE4;
  public static final int ACCENT = 0x1F5C99;
  public static final int ALARM = 0xC62828;

  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  /** Something drawn, on a layer of a CAD file. */
  public sealed interface Mark {
    String layer();
  }

  /** A width of zero fills. A dash of zero is a solid line. */
  public record Pen(int colour, double width, double dash) {
    public static Pen solid(int colour, double width) {
      return new Pen(colour, width, 0);
    }

    public static Pen fill(int colour) {
      return new Pen(colour, 0, 0);
    }
  }

  /** How text is set. */
  public record Style(Face face, double size, int colour) {
    public double width(String text) {
      return face.width(text, size);
    }
  }

  /** Its points are x and y in turn. */
  public record Line(String layer, Pen pen, double[] points) implements Mark {}

  /** Its baseline starts at x and y, and rises by the angle in radians. */
  public record Text(String layer, Style style, double x, double y, double angle, String words)
      implements Mark {}

  private final double width;
  private final double height;
  private final List<Mark> marks = new ArrayList<>();
  private String layer = "0";

  public Drawing(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public List<Mark> marks() {
    return marks;
  }

  /** Sets the layer of what is drawn next. */
  public Drawing on(String name) {
    layer = name;
    return this;
  }

  public void line(Pen pen, double... points) {
    marks.add(new Line(layer, pen, points));
  }

  public void box(Pen pen, double x, double y, double across, double down) {
    line(pen, x, y, x + across, y, x + across, y + down, x, y + down, x, y);
  }

  /** A regular polygon with a corner at an angle. One of many sides stands for a circle. */
  public void polygon(Pen pen, double x, double y, double radius, int sides, double angle) {
    line(
        pen,
        IntStream.rangeClosed(0, sides)
            .mapToDouble(i -> angle + 2 * Math.PI * (i % sides) / sides)
            .flatMap(
                turn -> DoubleStream.of(x + radius * Math.cos(turn), y - radius * Math.sin(turn)))
            .toArray());
  }

  /** The anchor is the share of the text that comes before x and y. */
  public void text(Style style, String words, double x, double y, double anchor, double angle) {
    double back = anchor == 0 ? 0 : anchor * style.width(words);
    if (!words.isEmpty()) {
      marks.add(
          new Text(
              layer, style, x - back * Math.cos(angle), y + back * Math.sin(angle), angle, words));
    }
  }

  /** Copies another drawing in, with its corner at a place. */
  public void add(Drawing other, double x, double y) {
    for (Mark mark : other.marks) {
      if (mark instanceof Line line) {
        marks.add(
            new Line(
                line.layer,
                line.pen,
                IntStream.range(0, line.points.length)
                    .mapToDouble(i -> line.points[i] + (i % 2 == 0 ? x : y))
                    .toArray()));
      } else if (mark instanceof Text text) {
        marks.add(new Text(text.layer, text.style, text.x + x, text.y + y, text.angle, text.words));
      }
    }
  }

  /** Text on one line, without what XML can't hold. */
  public static String oneLine(String text) {
    return Values.printable(text).replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
  }
}
