package org.hydria.report.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydria.report.document.Cover;
import org.hydria.report.document.Document;
import org.hydria.report.document.Fitting;
import org.hydria.report.document.Part;
import org.hydria.report.drawing.Drawing;
import org.hydria.report.drawing.Face;

/** Lays the report out on A4 pages. */
final class Pages {
  static final double WIDTH = 595.28;
  static final double HEIGHT = 841.89;
  private static final double LEFT = (WIDTH - Document.WIDTH) / 2;
  private static final double RIGHT = WIDTH - LEFT;
  private static final double TOP = 62;
  private static final double BOTTOM = HEIGHT - 58;
  private static final double LEADING = 1.35;

  /** What a heading or a caption needs under it on its page. */
  private static final double FOLLOWING = 70;

  private static final Drawing.Style BODY = new Drawing.Style(Face.PLAIN, 9.5, Drawing.INK);
  private static final Drawing.Style STRONG = new Drawing.Style(Face.BOLD, 9.5, Drawing.INK);
  private static final Drawing.Style CAPTION = new Drawing.Style(Face.BOLD, 8.5, Drawing.INK);
  private static final Drawing.Style MARGINAL = new Drawing.Style(Face.PLAIN, 7, Drawing.QUIET);
  private static final Drawing.Pen RULE = Drawing.Pen.solid(Drawing.RULE, 0.4);

  /** A place in the report. Pages count from 0. */
  record Place(int page, double y) {}

  final List<Drawing> pages = new ArrayList<>();
  final Map<Part.Heading, Place> headings = new LinkedHashMap<>();

  /** Where each heading's line of the contents ends. */
  final Map<Part.Heading, Place> entries = new LinkedHashMap<>();

  private double y;

  Pages(Document document) {
    cover(document.cover());
    turn();
    heading(document.language().phrase("Contents"), 1);
    for (Part.Heading each : document.headings()) {
      y += each.level() == 1 ? 4 : 0;
      write(each.text(), each.level() == 1 ? STRONG : BODY, 16 * (each.level() - 1), 40);
      entries.put(each, new Place(pages.size() - 1, y));
    }
    turn();
    List<Part> parts = document.fitted();
    IntStream.range(0, parts.size())
        .forEach(i -> lay(parts.get(i), parts.get(Math.min(parts.size() - 1, i + 1))));
    entries.forEach(
        (heading, entry) ->
            pages
                .get(entry.page)
                .text(
                    BODY,
                    String.valueOf(headings.get(heading).page + 1),
                    RIGHT,
                    entry.y - (LEADING - 1) * BODY.size(),
                    1,
                    0));
    for (int i = 1; i < pages.size(); i++) {
      Drawing page = pages.get(i);
      page.text(
          MARGINAL,
          Face.PLAIN.wrap(document.cover().project(), MARGINAL.size(), Document.WIDTH / 1.5).get(0),
          LEFT,
          40,
          0,
          0);
      page.text(MARGINAL, document.cover().title(), RIGHT, 40, 1, 0);
      page.line(RULE, LEFT, 45, RIGHT, 45);
      page.text(MARGINAL, document.cover().footer(), LEFT, HEIGHT - 34, 0, 0);
      page.text(MARGINAL, (i + 1) + " / " + pages.size(), RIGHT, HEIGHT - 34, 1, 0);
    }
  }

  private Drawing page() {
    return pages.get(pages.size() - 1);
  }

  private void turn() {
    pages.add(new Drawing(WIDTH, HEIGHT));
    y = TOP;
  }

  /** Returns whether the page was turned for it. */
  private boolean need(double room) {
    boolean full = y + room > BOTTOM && y > TOP;
    if (full) {
      turn();
    }
    return full;
  }

  private void write(String text, Drawing.Style style, double indent, double spare) {
    for (String line : style.face().wrap(text, style.size(), Document.WIDTH - indent - spare)) {
      need(LEADING * style.size());
      page().text(style, line, LEFT + indent, y + style.size(), 0, 0);
      y += LEADING * style.size();
    }
  }

  private void cover(Cover cover) {
    turn();
    write(cover.company(), new Drawing.Style(Face.BOLD, 14, Drawing.INK), 0, 0);
    write(cover.address(), BODY, 0, 0);
    y = Math.max(y, 230);
    write(cover.title(), new Drawing.Style(Face.BOLD, 24, Drawing.ACCENT), 0, 0);
    page().line(Drawing.Pen.solid(Drawing.ACCENT, 1.5), LEFT, y + 4, RIGHT, y + 4);
    y += 14;
    write(cover.project(), new Drawing.Style(Face.PLAIN, 18, Drawing.INK), 0, 0);
    y += 50;
    cover
        .facts()
        .forEach(
            (label, value) -> {
              page().text(STRONG, label, LEFT, y + STRONG.size(), 0, 0);
              write(value, BODY, 130, 0);
              y += 4;
            });
    y += 20;
    write(
        cover.verdict(),
        cover.failing() ? new Drawing.Style(Face.BOLD, 10, Drawing.ALARM) : BODY,
        0,
        0);
    need(130);
    double x = LEFT;
    for (Map.Entry<String, String> each : cover.signatories().entrySet()) {
      page().text(STRONG, each.getKey(), x, BOTTOM - 100, 0, 0);
      page().line(Drawing.Pen.solid(Drawing.QUIET, 0.5), x, BOTTOM - 30, x + 210, BOTTOM - 30);
      List<String> name = Face.PLAIN.wrap(each.getValue(), BODY.size(), 210);
      for (int i = 0; i < name.size(); i++) {
        page().text(BODY, name.get(i), x, BOTTOM - 17 + 12 * i, 0, 0);
      }
      x += Document.WIDTH - 210;
    }
  }

  private void heading(String text, int level) {
    write(text, new Drawing.Style(Face.BOLD, level == 1 ? 15 : 11.5, Drawing.ACCENT), 0, 0);
    y += 5;
  }

  private void lay(Part part, Part next) {
    if (part instanceof Part.Heading heading) {
      need(
          next instanceof Part.Figure figure
              ? figure.drawing().height() + FOLLOWING
              : (heading.level() == 1 ? 2.4 : 1.7) * FOLLOWING);
      y += y == TOP ? 0 : heading.level() == 1 ? 16 : 8;
      headings.put(heading, new Place(pages.size() - 1, y));
      heading(heading.text(), heading.level());
    } else if (part instanceof Part.Prose prose) {
      need(next instanceof Part.Formula || prose.text().endsWith(":") ? 1.5 * FOLLOWING : 0);
      write(prose.text(), BODY, 0, 0);
      y += 5;
    } else if (part instanceof Part.Formula formula) {
      Typeset set =
          Typeset.of(
              formula.term(),
              10 * Math.min(1, Document.WIDTH / Typeset.of(formula.term(), 10).width()));
      need(set.rise() + set.drop());
      page().add(set.marks(), (WIDTH - set.width()) / 2, y + set.rise());
      y += set.rise() + set.drop() + 8;
    } else if (part instanceof Part.Figure figure) {
      need(figure.drawing().height() + 16);
      page().add(figure.drawing(), LEFT, y);
      y += figure.drawing().height() + 3;
      write(figure.caption(), CAPTION, 0, 0);
      y += 12;
    } else if (part instanceof Part.Grid grid) {
      table(grid);
    }
  }

  private void table(Part.Grid grid) {
    need(FOLLOWING);
    if (!grid.isWorking()) {
      write(grid.caption(), CAPTION, 0, 0);
    }
    var header =
        new Part.Row(
            grid.fields().stream()
                .map(field -> new Part.Cell(field.heading(), Double.NaN, 0, ""))
                .toList(),
            0,
            true);
    y += 2;
    row(grid, header, header);
    grid.rows().forEach(row -> row(grid, row, header));
    y += 12;
  }

  private void row(Part.Grid grid, Part.Row row, Part.Row header) {
    var style = new Drawing.Style(row.strong() ? Face.BOLD : Face.PLAIN, Fitting.SIZE, Drawing.INK);
    double line = 1.25 * Fitting.SIZE;
    IntToDoubleFunction indent =
        column -> Fitting.PADDING + (column == 0 ? Fitting.INDENT * row.depth() : 0);
    List<List<String>> cells =
        IntStream.range(0, row.cells().size())
            .mapToObj(
                i ->
                    style
                        .face()
                        .wrap(
                            row.cells().get(i).text(),
                            style.size(),
                            grid.fields().get(i).width()
                                - Fitting.PADDING
                                - indent.applyAsDouble(i)))
            .toList();
    int lines = cells.stream().mapToInt(List::size).max().orElse(1);
    if (need(Math.min(FOLLOWING, lines * line + 3 + (row.strong() ? 2 * line : 0)))
        && row != header) {
      row(grid, header, header);
    }
    if (row == header) {
      page().box(Drawing.Pen.fill(0xE8EFF7), LEFT, y, grid.width(), lines * line + 3);
    }
    for (int at = 0; at < lines; at++) {
      need(line);
      double x = LEFT;
      for (int i = 0; i < cells.size(); i++) {
        Part.Field field = grid.fields().get(i);
        if (at < cells.get(i).size()) {
          page()
              .text(
                  style,
                  cells.get(i).get(at),
                  x + (field.numeric() ? field.width() - Fitting.PADDING : indent.applyAsDouble(i)),
                  y + line - 0.5,
                  field.numeric() ? 1 : 0,
                  0);
        }
        x += field.width();
      }
      y += line;
    }
    y += 3;
    page().line(RULE, LEFT, y, LEFT + grid.width(), y);
  }
}
