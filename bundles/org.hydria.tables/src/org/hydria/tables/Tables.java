package org.hydria.tables;

import static org.hydria.model.HydriaPackage.Literals.DESIGN__LINKS;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__NODES;
import static org.hydria.model.HydriaPackage.Literals.PIPE__PROFILE;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Cells;
import org.hydria.core.io.InputException;
import org.hydria.core.io.TableImporter;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.Features;
import org.hydria.model.Design;
import org.osgi.service.component.annotations.Component;

/** Recognises tables, and reads them into a design. */
@Component
public final class Tables implements TableImporter {
  private static final List<Kind> KINDS = Shelf.ALL.stream().map(Shelf::kind).toList();
  private static final Map<Kind, Headers> HEADERS = new ConcurrentHashMap<>();

  /**
   * The kinds that are known by their headers alone. The others need a sheet or a file of their
   * name.
   */
  private static final List<Kind> USUAL =
      Stream.of(DESIGN__NODES, DESIGN__LINKS, PIPE__PROFILE)
          .map(home -> Shelf.of(home).kind())
          .toList();

  @Override
  public List<Kind> kinds() {
    return Stream.concat(USUAL.stream(), KINDS.stream()).distinct().toList();
  }

  @Override
  public List<Mapping> open(Path file, Design design, List<Finding> notes) throws InputException {
    var index = new ElementIndex(design);
    return Cells.read(
            file,
            row -> USUAL.stream().mapToInt(kind -> score(kind, row)).max().orElseThrow(),
            notes)
        .stream()
        .filter(cells -> !cells.lines().isEmpty())
        .map(
            cells ->
                named(cells.name()).map(List::of).orElse(USUAL).stream()
                    .map(
                        kind ->
                            guess(cells, Math.max(0, cells.header(row -> score(kind, row))), kind))
                    .max(Comparator.comparingLong(each -> merit(each, index)))
                    .orElseThrow())
        .map(
            best ->
                lacking(best).isEmpty()
                    ? best
                    : new Mapping(best.cells(), best.header(), best.kind(), Map.of(), best.mark()))
        .toList();
  }

  @Override
  public Mapping guess(Cells cells, int header, Kind kind) {
    Map<Integer, Target> columns =
        headers(kind).of(cells.lines().get(header).texts(), Headers.unitsUnder(cells, header));
    // “Kind” is a valve's own, unless it names kinds of element.
    if (kind.equals(USUAL.get(1))
        && columns.values().stream().noneMatch(target -> target.key().equals("class"))) {
      columns.replaceAll(
          (column, target) ->
              target.key().equals("kind") && namesClasses(cells, header, column, kind)
                  ? kind.targets().get(1)
                  : target);
    }
    // “Type” may as well be a pipe's material or a node's use.
    columns
        .entrySet()
        .removeIf(
            column ->
                column.getValue().key().equals("class")
                    && !(kind.equals(USUAL.get(0))
                        && cells.lines().get(header).text(column.getKey()).equalsIgnoreCase("kind"))
                    && !namesClasses(cells, header, column.getKey(), kind));
    return new Mapping(cells, header, kind, columns, Optional.empty());
  }

  @Override
  public List<Finding> apply(List<Mapping> tables, Design design, Contributions contributions)
      throws InputException {
    return new TableReading(design, contributions).read(tables);
  }

  /** The kind of table that a sheet's or a file's name says. */
  static Optional<Kind> named(String name) {
    return KINDS.stream()
        .filter(kind -> Vocabulary.names(kind.key(), kind.title()).contains(Vocabulary.fold(name)))
        .findFirst();
  }

  /** The column without which a table can't be read, if it has none. */
  static Optional<String> lacking(Mapping table) {
    Set<String> keys =
        table.columns().values().stream().map(Target::key).collect(Collectors.toSet());
    Shelf shelf = Shelf.of(table.kind());
    if (shelf.hasOwners() && !keys.contains(Shelf.OWNER)) {
      return Optional.of(Features.noun(shelf.holder().orElseThrow()));
    }
    return Optional.of("id")
        .filter(
            id -> shelf.hasIds() && !keys.contains(id) && !keys.containsAll(List.of("from", "to")));
  }

  private static Headers headers(Kind kind) {
    return HEADERS.computeIfAbsent(kind, Headers::new);
  }

  private static int score(Kind kind, List<String> row) {
    return headers(kind).of(row, List.of()).size();
  }

  /** A table that updates may have only an id and a diameter, and is then known by its ids. */
  private static long merit(Mapping table, ElementIndex index) {
    boolean known =
        table.columns().entrySet().stream()
            .filter(column -> column.getValue().key().equals("id"))
            .anyMatch(
                column ->
                    table.cells().lines().stream()
                        .allMatch(
                            line ->
                                line.number() <= table.cells().lines().get(table.header()).number()
                                    || index
                                        .find(
                                            Shelf.of(table.kind()).type(),
                                            line.text(column.getKey()))
                                        .isPresent()));
    return lacking(table).isPresent() ? 0 : 2L * table.columns().size() + (known ? 1 : 0);
  }

  private static boolean namesClasses(Cells cells, int header, int column, Kind kind) {
    return cells.lines().stream()
        .skip(header + 1)
        .map(line -> line.text(column))
        .distinct()
        .anyMatch(text -> Vocabulary.choose(text, Shelf.of(kind).classes()).isPresent());
  }
}
