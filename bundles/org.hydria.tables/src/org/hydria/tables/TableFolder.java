package org.hydria.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.ModelReader;
import org.hydria.core.io.Reading;
import org.hydria.core.io.TableImporter;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Origin;
import org.hydria.core.values.Values;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.osgi.service.component.annotations.Component;

/**
 * Reads a model from a workbook, or from a folder that holds {@code nodes.csv}, {@code pipes.csv}
 * and perhaps more.
 */
@Component
public final class TableFolder implements ModelReader {
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls");
  private static final Set<String> OF_NETWORK = Set.of("nodes", "links", "profile");

  @Override
  public boolean claims(Path path) {
    return Files.isDirectory(path) || WORKBOOKS.contains(Formats.extension(path));
  }

  @Override
  public boolean recognises(String beginning) {
    return beginning.startsWith("PK") && beginning.contains("xl/");
  }

  @Override
  public boolean isModel(Path path) {
    try {
      return Files.isDirectory(path)
          && filesIn(path).keySet().containsAll(Set.of("nodes", "links"));
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  public Reading read(Path path) throws InputException {
    return read(path, Contributions.installed());
  }

  @Override
  public Reading read(Path path, Contributions contributions) throws InputException {
    Design design = Designs.create();
    List<Finding> notes = new ArrayList<>();
    List<TableImporter.Mapping> tables = new ArrayList<>();
    boolean folder = Files.isDirectory(path);
    for (Path file : folder ? filesIn(path).values() : List.of(path)) {
      tables.addAll(ImportTables.recognised(file, design, notes));
    }
    Set<String> kinds =
        tables.stream().map(table -> table.kind().key()).collect(Collectors.toSet());
    if (!kinds.contains("design")) {
      if (!kinds.containsAll(Set.of("nodes", "links"))) {
        throw new InputException(
            path,
            Message.of(
                folder
                    ? "a folder of tables needs nodes.csv and pipes.csv, and this one has no {0}.csv"
                    : "a workbook needs a sheet of nodes and one of pipes, and this one has no {0}",
                kinds.contains("nodes") ? "pipes" : "nodes"));
      }
      String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
      design.setName(Values.printable(folder ? name : name.replaceFirst("\\.[^.]*$", "")));
      design.setCriteria(HydriaFactory.eINSTANCE.createCriteria());
    }
    Origin.set(design, folder ? path.resolve("nodes.csv") : path);
    notes.addAll(new Tables().apply(tables, design, contributions));
    return new Reading(design, notes);
  }

  /** A CSV goes before a workbook of the same name. */
  private static Map<String, Path> filesIn(Path folder) throws InputException {
    Map<String, Path> byKind = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> Set.of("csv", "tsv", "txt", "xlsx").contains(Formats.extension(file)))
          .sorted(Comparator.comparing(Formats::extension).thenComparing(Comparator.naturalOrder()))
          .forEach(
              file ->
                  Tables.named(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
                      .map(TableImporter.Kind::key)
                      .filter(OF_NETWORK::contains)
                      .ifPresent(kind -> byKind.putIfAbsent(kind, file)));
    } catch (IOException e) {
      throw new InputException(folder, InputException.describe(e));
    }
    return byKind;
  }
}
