package org.hydria.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * EPANET itself, as the npm package epanet-js carries it. A test that asks it is skipped where that
 * is not installed.
 */
public final class Epanet {
  private Epanet() {}

  /** For each file, the head of each node at time 0, in m. */
  public static Map<Path, Map<String, Double>> heads(List<Path> files)
      throws IOException, InterruptedException {
    Path folder = Data.ROOT.resolve("benchmarks");
    assumeTrue(
        Files.isDirectory(folder.resolve("node_modules/epanet-js")),
        "epanet-js is not installed; ./run-tests installs it");
    List<String> command =
        Stream.concat(
                Stream.of("node", folder.resolve("heads.js").toString()),
                files.stream().map(Path::toString))
            .toList();
    return Run.of(new ProcessBuilder(command))
        .expect(0)
        .out()
        .lines()
        .map(line -> line.split("\t"))
        .filter(cells -> cells[0].equals("head"))
        .collect(
            Collectors.groupingBy(
                cells -> Path.of(cells[1]),
                Collectors.toMap(cells -> cells[2], cells -> Double.valueOf(cells[3]))));
  }
}
