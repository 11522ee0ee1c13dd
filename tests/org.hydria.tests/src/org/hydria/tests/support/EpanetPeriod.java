package org.hydria.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What EPANET, as the npm package epanet-js carries it, finds over a period. It stops when a tank
 * is empty.
 */
public final class EpanetPeriod {
  /**
   * One node's course. A tank's pressure is its level.
   *
   * @param highestLater its highest pressure after the second day
   * @param emptyAt the second at which a tank ran empty; −1 if it didn't
   */
  public record Course(double lowest, double highest, double highestLater, long emptyAt) {}

  private EpanetPeriod() {}

  /** For each file in SI units, the course of each node. */
  public static Map<Path, Map<String, Course>> run(List<Path> files)
      throws IOException, InterruptedException {
    Path folder = Data.ROOT.resolve("benchmarks");
    assumeTrue(
        Files.isDirectory(folder.resolve("node_modules/epanet-js")),
        "epanet-js is not installed; ./run-tests installs it");
    List<String> command =
        new ArrayList<>(List.of("node", folder.resolve("extremes.js").toString()));
    files.forEach(file -> command.add(file.toString()));
    Map<Path, Map<String, Course>> courses = new HashMap<>();
    for (String line : Run.of(new ProcessBuilder(command)).expect(0).out().split("\\R")) {
      String[] cells = line.split("\t");
      if (cells[0].equals("node")) {
        courses
            .computeIfAbsent(Path.of(cells[1]), key -> new HashMap<>())
            .put(
                cells[2],
                new Course(
                    Double.parseDouble(cells[3]),
                    Double.parseDouble(cells[4]),
                    Double.parseDouble(cells[5]),
                    Long.parseLong(cells[6])));
      }
    }
    return courses;
  }
}
