package org.hydria.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Where the tests' inputs and expected values are. */
public final class Data {
  public static final Path ROOT =
      Path.of(System.getProperty("hydria.root", ".")).toAbsolutePath().normalize();
  public static final Path PRODUCT =
      ROOT.resolve("releng/org.hydria.product/target/products/hydria/linux/gtk/x86_64");
  public static final Path OWN = ROOT.resolve("tests/org.hydria.tests/data");
  public static final Path SIKINOS = ROOT.resolve("examples/sikinos/sikinos.hydria");

  public static final Path VILLAGE = ROOT.resolve("examples/village/village.hydria");

  public static final Path CHALKIDA = ROOT.resolve("examples/chalkida/chalkida.hydria");

  private Data() {}

  public static Path awkward(String name) {
    return OWN.resolve("awkward/" + name + ".inp");
  }

  /**
   * The public networks with EPANET's answers. A test that asks for them is skipped where they are
   * absent.
   */
  public static Path networks() {
    Path folder = ROOT.resolveSibling("shared/networks");
    assumeTrue(Files.isDirectory(folder), "The reference networks are not in " + folder);
    return folder;
  }

  /** The rows of a table by its headers; none if there is no such file. */
  public static List<Map<String, String>> rows(Path table) {
    if (!Files.exists(table)) {
      return List.of();
    }
    try (var csv = CsvReader.builder().ofNamedCsvRecord(table)) {
      return csv.stream().map(row -> row.getFieldsAsMap()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
