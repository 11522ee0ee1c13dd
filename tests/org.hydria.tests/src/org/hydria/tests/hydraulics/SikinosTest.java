package org.hydria.tests.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example against the study's published figures. */
class SikinosTest {
  private static final Path EXPECTED = Data.OWN.resolve("sikinos/expected");

  private static Solution solve(String scenario) throws InputException {
    return Hydraulics.of(
            Installed.analyse(Installed.read(Data.SIKINOS)).find(scenario).orElseThrow())
        .solution()
        .orElseThrow();
  }

  @Test
  void all240HeadsAreWithin15Centimetres(@TempDir Path out) {
    Run.hydria("solve", Data.SIKINOS, "--scenario", "peak", "--out", out).expect(0);
    Function<Map<String, String>, String> place =
        row -> row.get("id") + row.get("pipe") + row.get("point");
    int compared = 0;
    for (String table : List.of("nodes.csv", "profile.csv")) {
      Map<String, Map<String, String>> ours =
          Data.rows(out.resolve(table)).stream().collect(Collectors.toMap(place, row -> row));
      for (Map<String, String> published : Data.rows(EXPECTED.resolve(table))) {
        assertEquals(
            Data.number(published, "head_m"),
            Data.number(ours.get(place.apply(published)), "head_m"),
            0.15,
            published.toString());
        compared++;
      }
    }
    assertEquals(240, compared);
  }

  @Test
  void flowsAndStaticPressuresAreAsPublished() throws InputException {
    Solution peak = solve("peak");
    Data.rows(EXPECTED.resolve("links.csv"))
        .forEach(
            row ->
                assertEquals(
                    Data.number(row, "flow_lps"),
                    Net.flow(peak, row.get("id")),
                    0.03,
                    row.get("id")));
    Solution atRest = solve("static");
    Data.rows(EXPECTED.resolve("nodes.csv"))
        .forEach(
            row ->
                assertEquals(
                    Data.number(row, "static_pressure_m"),
                    atRest.value(Solution.PRESSURE, row.get("id")),
                    0.01,
                    row.get("id")));
    assertEquals(Net.flow(peak, "ΔΞ-Κ1") + 5, Net.flow(solve("fire"), "ΔΞ-Κ1"), 1e-6);
  }

  @Test
  void eachStaticPressureAbove70MetresIsAFindingAndNoneBreaksTheClass() throws InputException {
    List<Finding> findings = Installed.analyse(Installed.read(Data.SIKINOS)).findings();
    List<String> high =
        Data.rows(EXPECTED.resolve("nodes.csv")).stream()
            .filter(row -> Data.number(row, "static_pressure_m") > 70)
            .map(row -> "warning pressure.high " + row.get("id"))
            .toList();
    assertEquals(
        Set.copyOf(high),
        Net.brief(findings).stream()
            .filter(each -> each.contains("pressure.high"))
            .collect(Collectors.toSet()));
    assertTrue(
        findings.stream()
            .anyMatch(
                each ->
                    each.message()
                        .toString()
                        .equals(
                            "Junction Κ16: pressure 112.80 m is above the highest allowed, 70 m (scenario static)")));
    assertTrue(findings.stream().noneMatch(Finding::isError));
  }
}
