package org.hydria.core.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.calculation.CsvTables;
import org.hydria.core.check.Finding;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;
import org.hydria.model.units.Unit;

/** A table as people save it, as CSV or in a workbook, under any title rows. */
public final class CsvSheet {

  private static final java.util.regex.Pattern UNIT =
      Pattern.compile("(?<=\\d) ?(?![eE][-+]?\\d)[\\p{L}%].*");
  private static final java.util.regex.Pattern TOTAL =
      Pattern.compile("(?iu)(totals?|sum|σ[υύ]νολ[οα]):?");

  private final Cells cells;
  private final List<String> header;
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private final Set<DecimalMark> provenMarks = EnumSet.noneOf(DecimalMark.class);
  private Optional<DecimalMark> givenMark = Optional.empty();

  private CsvSheet(Cells cells, List<String> header) {
    this.cells = cells;
    this.header = header;
  }

  /** Reads the table whose header is the first row that has all these columns. */
  public static CsvSheet read(Path path, List<String> required, List<Finding> notes)
      throws InputException {
    ToIntFunction<List<String>> score = row -> keys(row).containsAll(required) ? 1 : 0;
    for (Cells cells : Cells.read(path, score, notes)) {
      int at = cells.header(score);
      if (at >= 0) {
        return of(cells, at, at + 1, keys(cells.lines().get(at).texts()), notes);
      }
    }
    throw new InputException(
        path, Message.of("no row has the headers {0}", Message.list(required)));
  }

  /**
   * The table under a known header.
   *
   * @param first the position among the lines of the first row
   * @param names what each column is to be called
   */
  public static CsvSheet of(
      Cells cells, int header, int first, List<String> names, List<Finding> notes)
      throws InputException {
    var sheet = new CsvSheet(cells, names);
    sheet.fill(cells.lines().get(header), cells.lines().subList(first, cells.lines().size()));
    sheet.dropTotal(notes);
    return sheet;
  }

  /** Headers compare in lower case, with {@code Length (m)} the same as {@code length_m}. */
  public static List<String> keys(List<String> headers) {
    return headers.stream()
        .map(
            cell ->
                cell.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}]+", " ")
                    .strip()
                    .replace(' ', '_'))
        .toList();
  }

  public List<Row> rows() {
    return rows;
  }

  public boolean has(String column) {
    return header.contains(column);
  }

  /** The columns that nobody has asked for. */
  public List<String> unusedColumns() {
    return header.stream().filter(column -> !column.isEmpty() && !used.contains(column)).toList();
  }

  /** A warning of the unused columns, if there are any, with a sentence on what becomes of them. */
  public List<Finding> unusedNote(String fate) {
    return rows.isEmpty() || unusedColumns().isEmpty()
        ? List.of()
        : List.of(
            Finding.warning(
                "file.unused",
                null,
                InputException.located(
                    path(),
                    0,
                    Message.of(
                        "these columns are not used: {0}. {1}",
                        Message.list(unusedColumns()), Message.of(fate)))));
  }

  public Path path() {
    return cells.path();
  }

  /**
   * Learns which decimal mark the table uses from these columns' numbers that can be read one way
   * only.
   */
  public void learnDecimalMark(Collection<String> numericColumns) {
    for (Row row : rows) {
      numericColumns.stream()
          .filter(column -> row.type(column) == Cells.Type.TYPED)
          .forEach(
              column ->
                  DecimalMark.provenBy(digitsOf(row.cell(column))).ifPresent(provenMarks::add));
    }
  }

  /** Settles how a number such as 1.234 is read. */
  public void useDecimalMark(DecimalMark mark) {
    givenMark = Optional.of(mark);
  }

  private void fill(Cells.Line headers, List<Cells.Line> lines) throws InputException {
    for (String column : header) {
      if (!column.isEmpty() && header.indexOf(column) != header.lastIndexOf(column)) {
        throw cells.fault(
            headers.number(),
            header.lastIndexOf(column),
            Message.of("there are two columns “{0}”", column));
      }
    }
    for (Cells.Line line : lines) {
      var row = new Row(line);
      if (cells.sheet().isEmpty()
          && line.texts().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw row.fault(
            Message.of(
                "the row has {0} cells, but the header has {1}. A number with a decimal comma needs quotation marks here",
                line.texts().size(), header.size()));
      }
      if (!line.text(0).equalsIgnoreCase(headers.text(0))
          || !keys(line.texts()).equals(keys(headers.texts()))) {
        rows.add(row);
      }
    }
  }

  /** A cell without the unit that may follow its number. */
  private static String digitsOf(String cell) {
    return UNIT.matcher(cell).replaceFirst("");
  }

  /** A spreadsheet's last row may add up the others. */
  private void dropTotal(List<Finding> notes) {
    String first =
        rows.isEmpty()
            ? ""
            : rows.get(rows.size() - 1).line.texts().stream()
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    if (TOTAL.matcher(first).matches()) {
      notes.add(
          Finding.warning(
              "file.stray-row",
              null,
              rows.remove(rows.size() - 1)
                  .fault(Message.of("the row “{0}” is taken for a sum, and left out", first))
                  .words()));
    }
  }

  /** One row, with its line in the file. */
  public final class Row {
    private final Cells.Line line;

    private Row(Cells.Line line) {
      this.line = line;
    }

    /** The cell's text; empty if there is no such column. */
    public String text(String column) {
      used.add(column);
      return cells.sheet().isEmpty() ? CsvTables.unguard(cell(column)) : cell(column);
    }

    /** Refuses a cell that a spreadsheet has turned into a date, or that holds its error. */
    public void requireSound(String column) throws InputException {
      if (type(column) == Cells.Type.DATE) {
        throw fault(
            column,
            Message.of(
                "the spreadsheet has made a date of it. Format the cell as text or as a number, and type it again"));
      } else if (type(column) == Cells.Type.ERROR) {
        throw fault(column, Message.of("its formula has no value, only “{0}”", cell(column)));
      }
    }

    /** The cell's number in SI, or null if it is empty. */
    @Nullable
    public Double number(String column, Unit unit) throws InputException {
      used.add(column);
      requireSound(column);
      String text = cell(column);
      if (text.isEmpty()) {
        return null;
      }
      String digits = digitsOf(text);
      Optional<BigDecimal> number = markFor(column, digits).read(digits);
      try {
        return unit.parse(
            number.orElseThrow(IllegalArgumentException::new) + text.substring(digits.length()));
      } catch (IllegalArgumentException e) {
        throw fault(column, Message.of("“{0}” in column {1} is not a number", text, column));
      }
    }

    public InputException fault(Message cause) {
      return cells.fault(line.number(), -1, cause);
    }

    public InputException fault(String column, Message cause) {
      return cells.fault(line.number(), header.indexOf(column), cause);
    }

    public String cell(String column) {
      return line.text(header.indexOf(column));
    }

    private Cells.Type type(String column) {
      return line.type(header.indexOf(column));
    }

    private DecimalMark markFor(String column, String text) throws InputException {
      if (type(column) == Cells.Type.NUMBER) {
        return DecimalMark.POINT;
      } else if (!DecimalMark.isAmbiguous(text)) {
        return DecimalMark.provenBy(text).orElse(DecimalMark.POINT);
      } else if (givenMark.isPresent()) {
        return givenMark.get();
      } else if (provenMarks.size() == 1) {
        return provenMarks.iterator().next();
      } else if (provenMarks.isEmpty() && cells.separator() == ',' && text.contains(".")) {
        return DecimalMark.POINT;
      }
      throw fault(
          column,
          Message.of(
              "“{0}” in column {1} may have a decimal mark or a thousands mark, and the table's other numbers don't settle which. Write it as {2} or as {0}0",
              text, column, text.replaceAll("[.,]", "")));
    }
  }
}
