package org.hydria.report.formats;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.text.Language;
import org.hydria.report.document.Document;
import org.hydria.report.document.Fitting;
import org.hydria.report.drawing.Drawing;
import org.hydria.report.drawing.Markup;

/** The named styles of the DOCX, by which an office restyles it. */
final class DocxStyles {
  /** Sizes and spaces are in points. */
  private record Style(String name, double size, boolean bold, int colour, int before, int after) {
    String id() {
      return Stream.of(name.split(" "))
          .map(
              word ->
                  word.equals("toc")
                      ? "TOC"
                      : Character.toUpperCase(word.charAt(0)) + word.substring(1))
          .collect(Collectors.joining());
    }
  }

  private static final List<Style> STYLES =
      List.of(
          new Style("Normal", 10, false, Drawing.INK, 0, 6),
          new Style("Title", 24, true, Drawing.ACCENT, 130, 8),
          new Style("Subtitle", 18, false, Drawing.INK, 0, 50),
          new Style("Company", 14, true, Drawing.INK, 0, 2),
          new Style("Fact", 10, false, Drawing.INK, 0, 4),
          new Style("Verdict", 10, false, Drawing.INK, 20, 90),
          new Style("Alarm", 10, true, Drawing.ALARM, 20, 90),
          new Style("Signature", 10, false, Drawing.INK, 0, 50),
          new Style("toc heading", 15, true, Drawing.ACCENT, 0, 6),
          new Style("toc 1", 10, true, Drawing.INK, 4, 0),
          new Style("toc 2", 10, false, Drawing.INK, 0, 0),
          new Style("heading 1", 15, true, Drawing.ACCENT, 18, 6),
          new Style("heading 2", 11.5, true, Drawing.ACCENT, 10, 5),
          new Style("caption", 8.5, true, Drawing.INK, 4, 3),
          new Style("footer", 7, false, Drawing.QUIET, 0, 0),
          new Style("Table Text", 7, false, Drawing.INK, 1, 1),
          new Style("Table Number", 7, false, Drawing.INK, 1, 1),
          new Style("Table End", 4, false, Drawing.INK, 0, 3));

  private DocxStyles() {}

  /** A length in the twentieths of a point that DOCX counts in. */
  static long twips(double points) {
    return Math.round(20 * points);
  }

  static void write(Markup out, Language language) {
    out.open("w:docDefaults")
        .open("w:rPrDefault")
        .open("w:rPr")
        .empty("w:rFonts", "w:ascii", "Arial", "w:hAnsi", "Arial", "w:cs", "Arial")
        .empty("w:lang", "w:val", language.code().equals("el") ? "el-GR" : "en-GB")
        .close(3);
    for (Style style : STYLES) {
      out.open(
              "w:style",
              "w:type",
              "paragraph",
              "w:styleId",
              style.id(),
              "w:default",
              style.name.equals("Normal"))
          .empty("w:name", "w:val", style.name);
      if (!style.name.equals("Normal")) {
        out.empty("w:basedOn", "w:val", "Normal");
      }
      paragraph(out.empty("w:qFormat").open("w:pPr"), style);
      out.close()
          .open("w:rPr")
          .empty("w:b", "w:val", style.bold)
          .empty("w:color", "w:val", Markup.colour(style.colour))
          .empty("w:sz", "w:val", Math.round(2 * style.size))
          .close(2);
    }
    out.open("w:style", "w:type", "character", "w:styleId", "Strong")
        .empty("w:name", "w:val", "Strong")
        .open("w:rPr")
        .empty("w:b")
        .close(2);
    out.open("w:style", "w:type", "table", "w:styleId", "Results")
        .empty("w:name", "w:val", "Results")
        .open("w:tblPr")
        .open("w:tblBorders");
    Stream.of("w:bottom", "w:insideH")
        .forEach(
            edge ->
                out.empty(
                    edge, "w:val", "single", "w:sz", 4, "w:color", Markup.colour(Drawing.RULE)));
    out.close().open("w:tblCellMar");
    Stream.of("w:left", "w:right")
        .forEach(edge -> out.empty(edge, "w:w", twips(Fitting.PADDING), "w:type", "dxa"));
    out.close(2)
        .open("w:tblStylePr", "w:type", "firstRow")
        .open("w:tcPr")
        .empty("w:shd", "w:val", "clear", "w:fill", "E8EFF7")
        .finish();
  }

  /** In the order that the schema asks for. */
  private static void paragraph(Markup out, Style style) {
    String name = style.name;
    if (name.startsWith("heading")) {
      out.empty("w:keepNext");
    } else if (name.equals("toc heading")) {
      out.empty("w:pageBreakBefore");
    } else if (name.equals("Fact") || name.equals("Signature")) {
      out.open("w:tabs")
          .empty("w:tab", "w:val", "left", "w:pos", twips(name.equals("Fact") ? 120 : 270))
          .close();
    } else if (name.startsWith("toc") || name.equals("footer")) {
      out.open("w:tabs")
          .empty(
              "w:tab",
              "w:val",
              "right",
              "w:leader",
              name.equals("footer") ? "none" : "dot",
              "w:pos",
              twips(Document.WIDTH))
          .close();
    }
    out.empty("w:spacing", "w:before", twips(style.before), "w:after", twips(style.after));
    switch (name) {
      case "toc 2" -> out.empty("w:ind", "w:left", twips(16));
      case "Fact" -> out.empty("w:ind", "w:left", twips(120), "w:hanging", twips(120));
      case "Table Number" -> out.empty("w:jc", "w:val", "right");
      case "heading 1", "heading 2" ->
          out.empty("w:outlineLvl", "w:val", name.endsWith("1") ? 0 : 1);
      default -> {}
    }
  }
}
