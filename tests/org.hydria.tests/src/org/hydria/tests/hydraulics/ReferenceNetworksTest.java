package org.hydria.tests.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.io.Formats;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Epanet;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

/** Agreement with EPANET's answers on every public network for which they are exact. */
class ReferenceNetworksTest {
  private static Stream<DynamicTest> forEach(String exact, ThrowingConsumer<Path> test) {
    Path folder = Data.networks();
    List<String> names =
        Data.rows(folder.resolve("quality.csv")).stream()
            .filter(row -> row.get(exact).equals("yes"))
            .map(row -> row.get("name"))
            .toList();
    assertFalse(names.isEmpty());
    return names.stream()
        .map(
            name ->
                DynamicTest.dynamicTest(name, () -> test.accept(folder.resolve(name + ".inp"))));
  }

  private static List<Map<String, String>> answers(Path network, String kind) {
    return Data.rows(
        network.resolveSibling(
            network.getFileName().toString().replace(".inp", "." + kind + ".csv")));
  }

  private static void assertHeads(Path network, ToDoubleFunction<String> head) {
    Set<String> cutOff =
        answers(network, "skip").stream().map(row -> row.get("id")).collect(Collectors.toSet());
    assertFalse(answers(network, "nodes").isEmpty());
    answers(network, "nodes").stream()
        .filter(row -> !cutOff.contains(row.get("id")))
        .forEach(
            row ->
                assertEquals(
                    Data.number(row, "head_m"),
                    head.applyAsDouble(row.get("id")),
                    0.01,
                    row.get("id")));
  }

  @TestFactory
  Stream<DynamicTest> headsAndFlowsAtTheStart() {
    return forEach(
        "t0_exact",
        network -> {
          Solution solution = Installed.solve(Installed.read(network));
          assertHeads(network, id -> Net.head(solution, id));
          for (Map<String, String> row : answers(network, "links")) {
            double flow = Data.number(row, "flow_lps");
            assertEquals(
                flow,
                Net.flow(solution, row.get("id")),
                Math.max(0.01, 0.001 * Math.abs(flow)),
                row.get("id"));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> tankLevelsOverThePeriod() {
    Set<String> exact =
        Data.rows(Data.networks().resolve("index.csv")).stream()
            .filter(row -> row.get("exact_oracle").equals("yes"))
            .map(row -> row.get("name"))
            .collect(Collectors.toSet());
    return forEach(
            "eps_exact",
            network -> {
              Map<Long, List<Map<String, String>>> byTime =
                  answers(network, "eps").stream()
                      .collect(Collectors.groupingBy(row -> Long.valueOf(row.get("time_s"))));
              LoadCase base = Installed.analyse(Installed.read(network)).base();
              Period period =
                  Period.run(
                      base,
                      Collections.max(byTime.keySet()),
                      Hydraulics.accuracyOf(base.design()),
                      Progress.NONE,
                      (time, solution) ->
                          byTime
                              .remove(time)
                              .forEach(
                                  row ->
                                      assertEquals(
                                          Data.number(row, "head_m"),
                                          Net.head(solution, row.get("id")),
                                          0.05,
                                          row.toString())));
              assertTrue(period.complete());
              assertEquals(Map.of(), byTime);
            })
        .filter(
            test ->
                exact.contains(test.getDisplayName())
                    && !answers(Data.networks().resolve(test.getDisplayName() + ".inp"), "eps")
                        .isEmpty());
  }

  @TestFactory
  Stream<DynamicTest> savedAndExportedInOtherUnitsTheyGiveEpanetTheSameHeads(@TempDir Path folder) {
    return forEach(
        "t0_exact",
        network -> {
          Path saved = folder.resolve("saved.hydria");
          Run.hydria("convert", network, saved).expect(0);
          List<Path> exports =
              Stream.of("CMH", "GPM").map(unit -> folder.resolve(unit + ".inp")).toList();
          Design design = Installed.read(saved);
          design.getOptions().setAccuracy(1e-5);
          for (Path export : exports) {
            new Formats(Installed.ALL)
                .write(
                    Installed.analyse(design),
                    export,
                    new Arguments(
                        Map.of("units", export.getFileName().toString().substring(0, 3))));
          }
          Map<Path, Map<String, Double>> heads = Epanet.heads(exports);
          exports.forEach(export -> assertHeads(network, heads.get(export)::get));
        });
  }
}
