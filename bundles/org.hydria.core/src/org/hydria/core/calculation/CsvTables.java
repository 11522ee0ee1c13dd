package org.hydria.core.calculation;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.hydria.core.io.AtomicFiles;
import org.hydria.core.text.Quantity;

/** Saves result tables as UTF-8 CSV with a decimal point, whatever the locale. */
public final class CsvTables {
  private static final int DECIMALS = 6;
  private static final double MILLION = 1e6;
  private static final double LARGEST_IN_MILLIONTHS = 1e12;
  private static final Pattern FORMULA =
      Pattern.compile("(?![+-]?\\d+([.,]\\d+)?$)[=+\\-@\t\r].*", Pattern.DOTALL);

  private CsvTables() {}

  /** Writes each table into the folder, which is made if need be. */
  public static void save(List<Table> tables, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Table table : tables) {
      var bytes = new ByteArrayOutputStream();
      try (CsvWriter csv =
          CsvWriter.builder()
              .lineDelimiter(LineDelimiter.LF)
              .build(bytes, StandardCharsets.UTF_8)) {
        csv.writeRecord(table.columns().stream().map(Column::key).toList());
        for (List<Object> row : table.rows()) {
          String[] cells = new String[row.size()];
          Arrays.setAll(cells, i -> cell(table.columns().get(i), row.get(i)));
          csv.writeRecord(cells);
        }
      }
      AtomicFiles.write(folder.resolve(table.name() + ".csv"), bytes.toByteArray());
    }
  }

  /** Takes off the apostrophe with which text is kept from being read as a formula. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches()
        ? cell.substring(1)
        : cell;
  }

  private static String cell(Column column, Object value) {
    if (value instanceof Double number) {
      double shown = column.unit().fromSi(number);
      if (Math.abs(shown) < LARGEST_IN_MILLIONTHS) {
        return BigDecimal.valueOf(Math.round(shown * MILLION), DECIMALS)
            .stripTrailingZeros()
            .toPlainString();
      }
      return new Quantity(number, column.unit(), 0).number();
    }
    return guard(value.toString());
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String guard(String text) {
    return FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
