package org.hydria.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * EPANET itself, as the npm package epanet-js carries it. A test that asks it is skipped where that
 * is not installed.
 */
public final class Epanet {
  private Epanet() {}

  /** For each file, the head of each node at time 0, in m. */
  public static Map<Path, Map<String, Double>> heads(List<Path> files)
      throws IOException, InterruptedException {
    Map<Path, Map<String, Double>> heads = new HashMap<>();
    ask(List.of(), files).forEach((file, moments) -> heads.put(file, moments.get(0L).head()));
    return heads;
  }

  /**
   * For each file, whose flows must be in L/s, every step of its period by its time in seconds. The
   * steps end early, or are none, where EPANET gives up.
   */
  public static Map<Path, NavigableMap<Long, Moment>> periods(List<Path> files)
      throws IOException, InterruptedException {
    return ask(List.of("--period"), files);
  }

  private static Map<Path, NavigableMap<Long, Moment>> ask(List<String> options, List<Path> files)
      throws IOException, InterruptedException {
    Path folder = Data.ROOT.resolve("benchmarks");
    assumeTrue(
        Files.isDirectory(folder.resolve("node_modules/epanet-js")),
        "epanet-js is not installed; ./run-tests installs it");
    List<String> command = new ArrayList<>(List.of("node", folder.resolve("heads.js").toString()));
    command.addAll(options);
    Map<Path, NavigableMap<Long, Moment>> answers = new HashMap<>();
    for (Path file : files) {
      command.add(file.toString());
      answers.put(file, new TreeMap<>());
    }
    Run.of(new ProcessBuilder(command))
        .expect(0)
        .out()
        .lines()
        .map(line -> line.split("\t"))
        .filter(cells -> cells.length == 5)
        .forEach(cells -> note(cells, answers.get(Path.of(cells[1]))));
    return answers;
  }

  private static void note(String[] cells, Map<Long, Moment> moments) {
    Moment moment = moments.computeIfAbsent(Long.valueOf(cells[2]), time -> new Moment());
    Map<String, Double> values =
        switch (cells[0]) {
          case "head" -> moment.head();
          case "outflow" -> moment.outflow();
          default -> moment.flow();
        };
    values.put(cells[3], Double.valueOf(cells[4]));
  }
}
