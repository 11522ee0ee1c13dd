package org.hydria.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import org.osgi.service.component.annotations.Component;

/** Adds and updates elements from a CSV file or a workbook. The IDE has a wizard for the same. */
@Component
public final class ImportTables implements Calculation {
  private static final Parameter FILE =
      Parameter.elements("file", Parameter.Kind.FILE, "Table", "A CSV file or an .xlsx workbook.");
  private static final Parameter KIND =
      Parameter.text(
          "kind",
          Message.of("Kind of table"),
          Message.of(
              "What its rows are, such as nodes, pipes or profile. By default its name or its headers say."));
  private static final Parameter COLUMNS =
      Parameter.text(
          "columns",
          Message.of("Columns"),
          Message.of("Headers to read as others, as in “L1=length (km); D=dn; Old=”."));
  private static final Parameter MARK =
      Parameter.text(
          "decimal",
          Message.of("Decimal mark"),
          Message.of("point or comma, for numbers such as 1.234 that the table doesn't settle."),
          "point",
          "comma");

  @Override
  public String id() {
    return "import-tables";
  }

  @Override
  public Message title() {
    return Message.of("Tables");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Adds elements from a CSV file or a workbook, and updates those whose ids are known.");
  }

  @Override
  public Scope scope() {
    return Scope.PROPOSES_EDIT;
  }

  @Override
  public boolean isImport() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(FILE, KIND, COLUMNS, MARK);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<Finding> notes = new ArrayList<>();
    return arguments
        .file(
            FILE,
            file -> {
              List<TableImporter.Mapping> tables = new ArrayList<>();
              for (TableImporter.Mapping found :
                  new Tables().open(file, analysis.asEntered(), notes)) {
                tables.add(adjusted(found, arguments));
              }
              Outcome outcome = new Tables().preview(recognised(file, tables, notes), analysis);
              notes.addAll(outcome.findings());
              return Outcome.of(outcome.tables(), notes).offering(outcome.edit().orElseThrow());
            })
        .orElseThrow(() -> new UsageException(Message.of("Name the file to import")));
  }

  static List<TableImporter.Mapping> recognised(Path file, Design design, List<Finding> notes)
      throws InputException {
    return recognised(file, new Tables().open(file, design, notes), notes);
  }

  /** Another sheet is left out with a warning. */
  private static List<TableImporter.Mapping> recognised(
      Path file, List<TableImporter.Mapping> tables, List<Finding> notes) throws InputException {
    List<TableImporter.Mapping> known =
        tables.stream().filter(table -> !table.columns().isEmpty()).toList();
    if (known.isEmpty()) {
      throw new InputException(
          file,
          Message.of(
              "no row has the headers {0}",
              Tables.named(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                      .map(TableImporter.Kind::key)
                      .orElse("")
                      .equals("profile")
                  ? "pipe, chainage_m, elevation_m"
                  : "id"));
    }
    tables.stream()
        .filter(table -> table.columns().isEmpty())
        .forEach(
            table ->
                notes.add(
                    Finding.warning(
                        "file.unused",
                        null,
                        InputException.located(
                            file,
                            0,
                            Message.of(
                                "the sheet “{0}” is not recognised, and is left out",
                                table.cells().sheet())))));
    return known;
  }

  private static TableImporter.Mapping adjusted(TableImporter.Mapping found, Arguments arguments) {
    Map<String, String> renamed = new HashMap<>();
    arguments.text(COLUMNS).stream()
        .flatMap(text -> Stream.of(text.split(";")))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> renamed.put(Vocabulary.fold(pair[0]), pair.length < 2 ? "" : pair[1]));
    TableImporter.Kind kind =
        arguments
            .text(KIND)
            .map(
                name ->
                    Tables.named(name)
                        .orElseThrow(
                            () ->
                                new UsageException(
                                    Message.of("There is no kind of table “{0}”", name))))
            .orElse(found.kind());
    Optional<DecimalMark> mark =
        arguments
            .text(MARK)
            .map(
                word ->
                    switch (word) {
                      case "point" -> DecimalMark.POINT;
                      case "comma" -> DecimalMark.COMMA;
                      default ->
                          throw new UsageException(
                              Message.of(
                                  "The decimal mark “{0}” is neither point nor comma", word));
                    });
    if (renamed.isEmpty() && kind.equals(found.kind())) {
      return new TableImporter.Mapping(found.cells(), found.header(), kind, found.columns(), mark);
    }
    var headers = new Headers(kind);
    UnaryOperator<List<String>> rename =
        row -> row.stream().map(text -> renamed.getOrDefault(Vocabulary.fold(text), text)).toList();
    int header =
        Math.max(0, found.cells().header(row -> headers.of(rename.apply(row), List.of()).size()));
    return new TableImporter.Mapping(
        found.cells(),
        header,
        kind,
        headers.of(
            rename.apply(found.cells().lines().get(header).texts()),
            Headers.unitsUnder(found.cells(), header)),
        mark);
  }
}
