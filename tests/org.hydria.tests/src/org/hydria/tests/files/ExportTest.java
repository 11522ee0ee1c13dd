package org.hydria.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.io.Formats;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Epanet;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.RandomNets;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What EPANET lacks is exported as something that gives the same heads in EPANET itself. */
class ExportTest {
  private static final double SAME = 0.002;

  @TempDir Path folder;

  private final Map<Path, Solution> exported = new LinkedHashMap<>();

  /** Returns what the user is told. */
  private String export(Design design, String scenario, String units) throws IOException {
    Path file = folder.resolve(exported.size() + ".inp");
    Analysis analysis = Installed.analyse(design);
    exported.put(
        file, Hydraulics.of(analysis.find(scenario).orElseThrow()).solution().orElseThrow());
    return new Formats(Installed.ALL)
        .write(analysis, file, new Arguments(Map.of("scenario", scenario, "units", units))).stream()
            .map(note -> note.message().toString())
            .collect(Collectors.joining("\n"));
  }

  private Map<Path, Map<String, Double>> assertEpanetAgrees() throws Exception {
    Map<Path, Map<String, Double>> heads = Epanet.heads(List.copyOf(exported.keySet()));
    exported.forEach(
        (file, ours) ->
            ours.design()
                .getNodes()
                .forEach(
                    node ->
                        assertEquals(
                            ours.head(node),
                            heads.get(file).get(node.getId()),
                            SAME,
                            file + " " + node.getId())));
    return heads;
  }

  @Test
  void eachScenarioOfSikinosWithItsProfilePoints() throws Exception {
    for (String scenario : List.of("static", "fire", "peak")) {
      assertTrue(
          export(Installed.read(Data.SIKINOS), scenario, "LPS")
              .contains("cut by new junctions at their profile points"));
    }
    Map<String, Double> peak = assertEpanetAgrees().get(folder.resolve("2.inp"));
    Data.rows(Data.OWN.resolve("sikinos/expected/profile.csv"))
        .forEach(row -> assertEquals(Data.number(row, "head_m"), peak.get(row.get("point")), 0.15));
  }

  @Test
  void usesBecomeDemands() throws Exception {
    for (String scenario : List.of("peak-day", "town-fire")) {
      assertTrue(
          export(Installed.read(Data.VILLAGE), scenario, "LPS").contains("written as demands"));
    }
    assertEpanetAgrees();
  }

  @Test
  void everyLawWithSectionsFittingsAndPercentageLosses() throws Exception {
    for (int seed = 0; seed < 36; seed++) {
      Net net =
          RandomNets.of(seed)
              .on("options")
              .with("frictionLaw", RandomNets.LAWS.get(seed % 6), "localLossShare", 7)
              .on("link/P1")
              .with("length", 500)
              .row("sections", "length", 120, "diameter", 200)
              .row("fittings", "coefficient", 0.9, "count", 3);
      String told = export(net.design(), "base", seed % 5 == 0 ? "GPM" : "CMH");
      assertTrue(
          told.contains("equivalent length") && told.contains("where their sections meet"), told);
    }
    assertEpanetAgrees();
  }

  @Test
  void whatEpanetWouldRefuseOrGetWrong() throws Exception {
    Net net =
        new Net()
            .reservoir("R", 100)
            .junction("A", 0, 5)
            .junction("B", 0, 5)
            .junction("C", 0, 50)
            .add("PressureVessel", "AV")
            .with("elevation", 0)
            .valve("V1", "R", "A", "PRV", 70)
            .valve("V2", "A", "B", "PRV", 40)
            .pump("U", "R", "C")
            .with("power", 10)
            .pipe("P", "C", "AV");
    String told = export(net.design(), "base", "LPS");
    assertTrue(
        told.contains("1 cm pipe")
            && told.contains("equivalent curve")
            && told.contains("written as junctions"),
        told);
    assertEpanetAgrees();
  }

  @Test
  void waterQualitySurvivesOurOwnFile() throws Exception {
    List<String> quality =
        List.of(
            "[QUALITY]",
            "J1 0.5",
            "[SOURCES]",
            "R1 CONCEN 1.2",
            "[REACTIONS]",
            "GLOBAL BULK -0.5",
            "WALL P1 -1",
            "[OPTIONS]",
            "QUALITY Chlorine mg/L",
            "[LABELS]",
            "1 2 \"Old well\"");
    Path source =
        Files.writeString(
            folder.resolve("quality.inp"),
            String.join("\n", quality) + "\n" + Files.readString(Data.awkward("base")));
    Run.hydria("convert", source, folder.resolve("quality.hydria")).expect(0);
    Run.hydria("convert", folder.resolve("quality.hydria"), folder.resolve("again.inp")).expect(0);
    List<String> again =
        Files.readAllLines(folder.resolve("again.inp")).stream()
            .map(line -> line.replaceAll("\\s+", " "))
            .toList();
    quality.forEach(line -> assertTrue(again.contains(line), line));
  }

  @Test
  void anUnfinishedDesignIsRefusedAndTheOldFileKept() throws Exception {
    Path old = Files.writeString(folder.resolve("old.inp"), "precious");
    Run.hydria("convert", Data.awkward("missing-node"), old).expect(1).saying("J9");
    assertEquals("precious", Files.readString(old));
  }
}
