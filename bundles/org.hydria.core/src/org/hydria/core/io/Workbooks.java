package org.hydria.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;

/** Reads the visible sheets of an xlsx file. A formula gives the value that was saved with it. */
final class Workbooks {
  private static final int HEADER_BYTES = 8;
  private static final int MOST_COLUMNS = 256;

  /** A spreadsheet shows no more digits, and those beyond are binary noise. */
  private static final MathContext DIGITS = new MathContext(15);

  private Workbooks() {}

  static boolean isOne(Path path) throws InputException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = Arrays.copyOf(in.readNBytes(HEADER_BYTES), HEADER_BYTES);
      if (ReadableWorkbook.isOLE2Header(start)) {
        throw new InputException(
            path,
            Message.of("it is an old .xls workbook, or has a password. Save it as a plain .xlsx"));
      }
      return ReadableWorkbook.isOOXMLZipHeader(start);
    } catch (IOException e) {
      throw new InputException(path, InputException.describe(e));
    }
  }

  static List<Cells> read(Path path) throws InputException {
    List<Cells> sheets = new ArrayList<>();
    try {
      Limits.requireModestZip(path);
      try (var book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
        for (Sheet sheet :
            book.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
          try (Stream<Row> rows = sheet.openStream()) {
            sheets.add(
                new Cells(
                    path,
                    clean(sheet.getName()),
                    ' ',
                    rows.map(Workbooks::line).filter(line -> !line.isEmpty()).toList()));
          }
        }
      }
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          path,
          Message.of(
              "it is not a sound .xlsx workbook: {0}",
              Objects.toString(e.getMessage(), "?")
                  .replaceAll("[\\w.]+Exception:? ?", "")
                  .lines()
                  .findFirst()
                  .orElse("")));
    }
    return sheets;
  }

  private static Cells.Line line(Row row) {
    List<String> texts = new ArrayList<>();
    Map<Integer, Cells.Type> types = new HashMap<>();
    for (int i = 0; i < Math.min(row.getCellCount(), MOST_COLUMNS); i++) {
      Cell cell = row.getCell(i);
      String text = cell == null ? "" : clean(cell.getText());
      if (cell != null
          && (cell.getType() == CellType.ERROR
              || cell.getFormula() != null && cell.getValue() == null)) {
        types.put(i, Cells.Type.ERROR);
        text = Objects.toString(cell.getRawValue(), "=" + cell.getFormula());
      } else if (cell != null && cell.getValue() instanceof BigDecimal number) {
        String format =
            Objects.toString(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]|(?i)general", "");
        types.put(i, format.matches("(?i).*[dy].*") ? Cells.Type.DATE : Cells.Type.NUMBER);
        text = digits(number, format);
      }
      texts.add(text);
    }
    return new Cells.Line(row.getRowNum(), texts, types);
  }

  private static String digits(BigDecimal number, String format) {
    if (format.matches("(?i).*(h:|:m).*")) {
      return Clock.format(Math.round(number.doubleValue() * 86_400));
    }
    BigDecimal shown =
        number.movePointRight(format.contains("%") ? 2 : 0).round(DIGITS).stripTrailingZeros();
    return (Math.abs(shown.scale()) > 2 * DIGITS.getPrecision()
            ? shown.toString()
            : shown.toPlainString())
        + (format.contains("%") ? " %" : "");
  }

  private static String clean(String text) {
    return Normalizer.normalize(Values.printable(text), Normalizer.Form.NFC);
  }
}
