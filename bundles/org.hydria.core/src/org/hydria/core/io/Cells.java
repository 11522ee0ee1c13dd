package org.hydria.core.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;

/**
 * A CSV file or one sheet of a workbook, before any meaning is given to it.
 *
 * @param sheet empty for a text file
 * @param separator that of a text file, and otherwise a space
 * @param lines those that aren't empty
 */
public record Cells(Path path, String sheet, char separator, List<Line> lines) {
  private static final int MOST_TITLE_ROWS = 50;

  /** What a workbook says that a cell holds. All of a text file's are typed. */
  public enum Type {
    TYPED,
    NUMBER,
    DATE,
    ERROR
  }

  /**
   * One row.
   *
   * @param number counted from 1
   * @param types of the cells that are not {@link Type#TYPED}, by their positions
   */
  public record Line(int number, List<String> texts, Map<Integer, Type> types) {
    public Line {
      texts = texts.stream().map(text -> text.replace('\u00a0', ' ').strip()).toList();
    }

    /** Empty beyond the last cell. */
    public String text(int column) {
      return column < 0 || column >= texts.size() ? "" : texts.get(column);
    }

    public Type type(int column) {
      return types.getOrDefault(column, Type.TYPED);
    }

    boolean isEmpty() {
      return texts.stream().allMatch(String::isEmpty);
    }
  }

  /**
   * The sheets of a workbook, or the one table of a text file.
   *
   * @param score how like the header a row is. It settles the separator.
   */
  public static List<Cells> read(Path path, ToIntFunction<List<String>> score, List<Finding> notes)
      throws InputException {
    if (Workbooks.isOne(path)) {
      return Workbooks.read(path);
    }
    TextFile file = TextFile.read(path);
    notes.addAll(file.notes());
    String beginning =
        file.text().lines().limit(2 * MOST_TITLE_ROWS).collect(Collectors.joining("\n"));
    ToLongFunction<Cells> merit =
        cells ->
            cells.lines.isEmpty()
                ? 0
                : 1_000_000L
                        * score.applyAsInt(cells.lines.get(Math.max(0, cells.header(score))).texts)
                    + cells.lines.stream().filter(line -> line.texts.size() > 1).count();
    // A comma comes last, since it may be the decimal mark of a table that has another separator.
    char separator =
        Collections.max(
                ";\t|,"
                    .chars()
                    .mapToObj(each -> split(path, beginning, (char) each, new ArrayList<>()))
                    .toList(),
                Comparator.comparingLong(merit))
            .separator;
    List<InputException> faults = new ArrayList<>();
    Cells whole = split(path, file.text(), separator, faults);
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    return List.of(whole);
  }

  /** The position among the lines of the first that scores best; −1 if none scores. */
  public int header(ToIntFunction<List<String>> score) {
    int best = -1;
    int most = 0;
    for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_ROWS); i++) {
      int own = score.applyAsInt(lines.get(i).texts);
      best = own > most ? i : best;
      most = Math.max(most, own);
    }
    return best;
  }

  /** The sheet's name, or the file's without its extension. */
  public String name() {
    return sheet.isEmpty()
        ? String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "")
        : sheet;
  }

  /** A fault on a line; in a workbook it names the cell, unless the column is negative. */
  public InputException fault(int line, int column, Message cause) {
    return sheet.isEmpty()
        ? new InputException(path, line, cause)
        : new InputException(
            path,
            column < 0
                ? Message.of("sheet {0}, row {1}: {2}", sheet, line, cause)
                : Message.of("sheet {0}, cell {1}: {2}", sheet, letters(column) + line, cause));
  }

  /** A column's name in a spreadsheet: A, B, and in time AA. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private static Cells split(Path path, String text, char separator, List<InputException> faults) {
    List<Line> lines = new ArrayList<>();
    int last = 0;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (CsvRecord record : csv) {
        last = (int) record.getStartingLineNumber();
        Stream.of(new Line(last, record.getFields(), Map.of()))
            .filter(line -> !line.isEmpty())
            .forEach(lines::add);
        Limits.requireLinks(path, last, lines.size() / 4);
      }
    } catch (CsvParseException | IOException e) {
      faults.add(
          new InputException(
              path, last + 1, Message.of("a quotation mark is out of place, or never closed")));
    } catch (InputException e) {
      faults.add(
          new InputException(
              path,
              last,
              Message.of("it has more than 2,000,000 rows, the most that Hydria reads")));
    }
    return new Cells(path, "", separator, lines);
  }
}
