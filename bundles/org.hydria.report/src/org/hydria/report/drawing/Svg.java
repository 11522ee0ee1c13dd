package org.hydria.report.drawing;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes a drawing as SVG, with a group for each run of one layer. */
public final class Svg {
  private Svg() {}

  public static void write(Drawing drawing, String title, Markup out) {
    out.open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            Markup.number(drawing.width()) + "pt",
            "viewBox",
            "0 0 " + Markup.number(drawing.width()) + " " + Markup.number(drawing.height()),
            "font-family",
            "'DejaVu Sans Condensed', Arial, sans-serif",
            "stroke-linejoin",
            "round",
            "role",
            "img")
        .leaf("title", title);
    out.leaf("rect", "", "width", "100%", "height", "100%", "fill", "#fff").open("g");
    String layer = "";
    for (Drawing.Mark mark : drawing.marks()) {
      if (!mark.layer().equals(layer)) {
        layer = mark.layer();
        out.close().open("g", "class", layer.toLowerCase(Locale.ROOT));
      }
      write(mark, out);
    }
    out.close(2);
  }

  private static void write(Drawing.Mark mark, Markup out) {
    if (mark instanceof Drawing.Line line) {
      Drawing.Pen pen = line.pen();
      String colour = "#" + Markup.colour(pen.colour());
      out.empty(
          "polyline",
          "points",
          DoubleStream.of(line.points()).mapToObj(Markup::number).collect(Collectors.joining(" ")),
          "style",
          pen.width() == 0
              ? "fill:" + colour
              : "fill:none;stroke:"
                  + colour
                  + ";stroke-width:"
                  + Markup.number(pen.width())
                  + (pen.dash() == 0
                      ? ""
                      : ";stroke-dasharray:" + Markup.number(pen.dash()) + " 2"));
    } else if (mark instanceof Drawing.Text text) {
      out.leaf(
          "text",
          text.words(),
          "transform",
          "translate("
              + Markup.number(text.x())
              + " "
              + Markup.number(text.y())
              + ") rotate("
              + Markup.number(-Math.toDegrees(text.angle()))
              + ")",
          "font-size",
          text.style().size(),
          "font-weight",
          text.style().face() == Face.BOLD ? "bold" : "normal",
          "fill",
          "#" + Markup.colour(text.style().colour()));
    }
  }
}
