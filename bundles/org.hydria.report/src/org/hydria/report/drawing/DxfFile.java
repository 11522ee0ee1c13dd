package org.hydria.report.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a drawing as a DXF of release 12, which every CAD program opens. Its code page is Greek.
 */
final class DxfFile {
  private static final Charset CODE_PAGE = Charset.forName("windows-1253");

  /** The height of a capital, which CAD measures text by, for a size of 1. */
  private static final double CAPITAL = 0.73;

  /**
   * AutoCAD's numbers for the colours of lines. The rest are 7, black or white against the paper.
   */
  private static final Map<Integer, Integer> INDEXED =
      Map.of(
          Drawing.COLOURS[0],
          150,
          Drawing.COLOURS[1],
          30,
          Drawing.COLOURS[2],
          112,
          Drawing.COLOURS[3],
          221,
          Drawing.COLOURS[4],
          40,
          Drawing.COLOURS[5],
          141,
          Drawing.ALARM,
          1,
          Drawing.RULE,
          9);

  private final PrintWriter out;
  private final CharsetEncoder encoder = CODE_PAGE.newEncoder();
  private final AffineTransform place;

  /** The transform takes the paper to the file's coordinates. */
  DxfFile(OutputStream stream, AffineTransform place) {
    out = new PrintWriter(new OutputStreamWriter(stream, CODE_PAGE));
    this.place = place;
  }

  void write(Drawing drawing) {
    List<String> layers = drawing.marks().stream().map(Drawing.Mark::layer).distinct().toList();
    begin("HEADER");
    put(9, "$ACADVER", 1, "AC1009");
    put(9, "$DWGCODEPAGE", 3, "ANSI_1253");
    put(9, "$EXTMIN");
    point(0, drawing.height());
    put(9, "$EXTMAX");
    point(drawing.width(), 0);
    put(0, "ENDSEC");
    begin("TABLES");
    put(0, "TABLE", 2, "LTYPE", 70, 1);
    put(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
    put(0, "TABLE", 2, "LAYER", 70, layers.size());
    layers.forEach(layer -> put(0, "LAYER", 2, layer, 70, 0, 62, 7, 6, "CONTINUOUS"));
    put(0, "ENDTAB", 0, "TABLE", 2, "STYLE", 70, 1);
    put(0, "STYLE", 2, "STANDARD", 70, 0, 40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 1.0);
    put(3, "arial.ttf", 4, "", 0, "ENDTAB", 0, "ENDSEC");
    begin("ENTITIES");
    for (Drawing.Mark mark : drawing.marks()) {
      if (mark instanceof Drawing.Line line) {
        put(0, "POLYLINE", 8, line.layer(), 62, INDEXED.getOrDefault(line.pen().colour(), 7));
        put(66, 1, 10, 0.0, 20, 0.0, 30, 0.0);
        for (int i = 0; i < line.points().length; i += 2) {
          put(0, "VERTEX", 8, line.layer());
          point(line.points()[i], line.points()[i + 1]);
        }
        put(0, "SEQEND", 8, line.layer());
      } else if (mark instanceof Drawing.Text text) {
        put(0, "TEXT", 8, text.layer());
        point(text.x(), text.y());
        put(40, CAPITAL * text.style().size() * place.getScaleX());
        put(1, escaped(text.words()), 50, Math.toDegrees(text.angle()));
      }
    }
    put(0, "ENDSEC", 0, "EOF");
    out.flush();
  }

  /** CAD reads %%, a caret and a backslash as the starts of codes. */
  private String escaped(String words) {
    return words
        .chars()
        .mapToObj(
            letter ->
                letter == '%' && words.contains("%%")
                    ? "%%%"
                    : letter != '\\' && letter != '^' && encoder.canEncode((char) letter)
                        ? Character.toString(letter)
                        : "\\U+" + HexFormat.of().withUpperCase().toHexDigits((char) letter))
        .collect(Collectors.joining());
  }

  private void point(double x, double y) {
    Point2D at = place.transform(new Point2D.Double(x, y), null);
    put(10, at.getX(), 20, at.getY(), 30, 0.0);
  }

  private void put(Object... groups) {
    for (Object each : groups) {
      out.print(
          (each instanceof Double value
                  ? BigDecimal.valueOf(value)
                      .setScale(6, RoundingMode.HALF_UP)
                      .stripTrailingZeros()
                      .toPlainString()
                  : each)
              + "\r\n");
    }
  }

  private void begin(String section) {
    put(0, "SECTION", 2, section);
  }
}
