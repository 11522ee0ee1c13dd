package org.hydria.report.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hydria.core.Progress;
import org.hydria.core.check.Finding;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.text.Message;
import org.hydria.report.document.Cover;
import org.hydria.report.document.Document;
import org.hydria.report.document.Part;
import org.hydria.report.document.Term;
import org.hydria.report.drawing.Drawing;
import org.hydria.report.drawing.Markup;
import org.osgi.service.component.annotations.Component;

/**
 * The report's tables as sheets, with numbers as numbers. The first sheet has the cover, the text
 * and the workings.
 */
@Component(service = ModelWriter.class)
public final class XlsxWriter extends ReportWriter {
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = 32_767;
  private static final int WIDEST = 70;

  @Override
  public String extension() {
    return "xlsx";
  }

  @Override
  public Message title() {
    return Message.of("Workbook");
  }

  @Override
  List<Finding> print(Document document, Progress progress, OutputStream out) throws IOException {
    try (var book = new Workbook(out, "Hydria", null)) {
      Worksheet first = book.newWorksheet(document.language().phrase("Report"));
      Cover cover = document.cover();
      var row = new AtomicInteger();
      Stream.of(cover.company(), cover.title(), cover.project())
          .filter(text -> !text.isEmpty())
          .forEach(text -> title(first, row.getAndIncrement(), text));
      Stream.of(cover.facts(), cover.signatories())
          .forEach(
              pairs ->
                  pairs.forEach(
                      (label, value) -> {
                        first.value(row.get(), 0, label);
                        first.value(row.getAndIncrement(), 1, value);
                      }));
      paragraph(first, row.getAndIncrement(), cover.verdict());
      IntStream.range(0, 3).forEach(column -> first.width(column, column < 2 ? 58 : 18));
      fitToPage(first);
      each(
          document.parts(),
          progress,
          part -> {
            if (part instanceof Part.Heading heading) {
              title(first, row.addAndGet(2) - 1, heading.text());
            } else if (part instanceof Part.Prose prose) {
              paragraph(first, row.getAndIncrement(), prose.text());
            } else if (part instanceof Part.Formula formula) {
              first.value(row.getAndIncrement(), 0, inLine(formula.term()));
            } else if (part instanceof Part.Grid grid && grid.isWorking()) {
              table(first, row.getAndAdd(grid.rows().size() + 1), grid);
            } else if (part instanceof Part.Grid grid) {
              Worksheet sheet =
                  book.newWorksheet(
                      cut(grid.name().replaceAll("[\\[\\]:*?/\\\\'\\p{So}]", " "), LONGEST_NAME)
                          .strip());
              first.value(row.getAndIncrement(), 0, "→ " + grid.caption());
              sheetOf(sheet, grid);
            }
          });
    }
    return List.of();
  }

  private static void sheetOf(Worksheet sheet, Part.Grid grid) {
    title(sheet, 0, grid.caption());
    table(sheet, 1, grid);
    for (int i = 0; i < grid.fields().size(); i++) {
      int column = i;
      int longest =
          Stream.concat(
                  Stream.of(grid.fields().get(i).heading().split(" ")),
                  grid.rows().stream().map(row -> row.cells().get(column).text()))
              .mapToInt(String::length)
              .max()
              .orElse(0);
      sheet.width(i, Math.min(WIDEST, Math.max(9, longest) + 3));
      if (longest > WIDEST) {
        sheet.range(2, i, grid.rows().size() + 1, i).style().wrapText(true).set();
      }
    }
    sheet.freezePane(1, 2);
    fitToPage(sheet);
  }

  private static void fitToPage(Worksheet sheet) {
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  private static void title(Worksheet sheet, int row, String text) {
    sheet.value(row, 0, cut(text, LONGEST_TEXT));
    sheet.style(row, 0).bold().fontSize(12).fontColor(Markup.colour(Drawing.ACCENT)).set();
  }

  private static void paragraph(Worksheet sheet, int row, String text) {
    sheet.value(row, 0, cut(text, LONGEST_TEXT));
    sheet.range(row, 0, row, 2).style().merge().wrapText(true).verticalAlignment("top").set();
    sheet.rowHeight(row, Math.min(400, 15 * (1 + text.length() / 125)));
  }

  private static void table(Worksheet sheet, int top, Part.Grid grid) {
    for (int column = 0; column < grid.fields().size(); column++) {
      Part.Field field = grid.fields().get(column);
      sheet.value(top, column, field.heading());
      sheet
          .style(top, column)
          .bold()
          .wrapText(true)
          .fillColor("E8EFF7")
          .horizontalAlignment(field.numeric() ? "right" : "left")
          .set();
      for (int i = 0; i < grid.rows().size(); i++) {
        Part.Row row = grid.rows().get(i);
        Part.Cell cell = row.cells().get(column);
        if (Double.isFinite(cell.value())) {
          sheet.value(
              top + 1 + i,
              column,
              new BigDecimal(cell.value(), new MathContext(12)).stripTrailingZeros());
          sheet
              .style(top + 1 + i, column)
              .format(
                  (cell.decimals() == 0 ? "0" : "#,##0." + "0".repeat(cell.decimals()))
                      + (cell.unit().isEmpty() ? "" : "\" " + cell.unit() + "\""))
              .set();
        } else if (!cell.text().isEmpty()) {
          sheet.value(
              top + 1 + i,
              column,
              cut("    ".repeat(column == 0 ? row.depth() : 0) + cell.text(), LONGEST_TEXT));
        }
        if (row.strong()) {
          sheet.style(top + 1 + i, column).bold().set();
        }
      }
    }
  }

  private static String inLine(Term term) {
    UnaryOperator<String> bracketed =
        text -> text.matches("[\\p{L}\\p{N}.,]*") ? text : "(" + text + ")";
    if (term instanceof Term.Row row) {
      return row.terms().stream().map(XlsxWriter::inLine).collect(Collectors.joining());
    } else if (term instanceof Term.Scripts scripts) {
      return inLine(scripts.base())
          + inLine(scripts.below())
          + (scripts.above().terms().isEmpty()
              ? ""
              : "^" + bracketed.apply(inLine(scripts.above())));
    } else if (term instanceof Term.Fraction fraction) {
      return "("
          + bracketed.apply(inLine(fraction.top()))
          + " / "
          + bracketed.apply(inLine(fraction.bottom()))
          + ")";
    }
    return term instanceof Term.Root root
        ? "√" + bracketed.apply(inLine(root.inner()))
        : ((Term.Run) term).text();
  }

  private static String cut(String text, int most) {
    return text.substring(0, Math.min(most, text.length()));
  }
}
