package org.hydria.tests.files;

import static org.hydria.tests.support.Net.brief;
import static org.hydria.tests.support.Net.flow;
import static org.hydria.tests.support.Net.head;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hydria.core.Progress;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.model.Design;
import org.hydria.model.Times;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Epanet;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** EPANET files of the kinds that trip other tools. */
class AwkwardInputsTest {
  private static final double PRINTED = 0.005;

  @TempDir Path folder;

  private static Reading read(Path file) throws InputException {
    return new Formats(Installed.ALL).read(file);
  }

  private static Solution solve(String name) throws InputException {
    return Installed.solve(Installed.read(Data.awkward(name)));
  }

  private static List<String> check(String name) throws InputException {
    return brief(Installed.analyse(Installed.read(Data.awkward(name))).findings());
  }

  private Path variant(String old, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve("variant.inp"),
        Files.readString(Data.awkward("base")).replace(old, replacement));
  }

  @ParameterizedTest
  @CsvSource({
    "base,J1,97.36,",
    "cp1253,Κ1,97.36,file.encoding",
    "utf8-bom,Κ1,97.36,",
    "greek-id,J1,97.36,",
    "short-row,J1,97.36,",
    "order,J1,97.36,",
    "times,J1,97.36,",
    "stray-vertex,J1,97.36,file.stray-row",
    "comma,J1,94.40,file.decimal-comma",
    "island,J1,97.36,",
    "closed-off,J1,97.36,",
    "dw-si,J1,96.26,"
  })
  void givesTheRightHeadAndSaysWhatItAssumed(String name, String node, double expected, String note)
      throws InputException {
    Reading reading = read(Data.awkward(name));
    assertEquals(expected, head(Installed.solve(reading.design()), node), PRINTED);
    assertEquals(
        Stream.ofNullable(note).toList(), reading.notes().stream().map(Finding::code).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1253"})
  void anyEncodingCaseAndLineEndReadsTheSame(String encoding) throws Exception {
    String text =
        Files.readString(Data.awkward("base"))
            .toLowerCase(Locale.ROOT)
            .replace("j1", "Κόμβος1")
            .replace(" ", " \t")
            .replace("\n", " ; σχόλιο\r\n");
    assertEquals(
        97.36,
        head(
            Installed.solve(
                Installed.read(Files.write(folder.resolve("saved.INP"), text.getBytes(encoding)))),
            "Κόμβος1"),
        PRINTED);
  }

  @ParameterizedTest
  @CsvSource({"30 20,30", "50 40 20 10 40,40", "5.886,30"})
  void rowsOfOlderEpanetsAreRead(String pump, double lift) throws Exception {
    String text =
        "[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 0\n[DEMANDS]\nMULTIPLY 2\n[PUMPS]\nU R J "
            + pump
            + "\n[TIMES]\nSTART CLOCKTIME 18 PM\n[OPTIONS]\nUNITS LPS";
    Design design = Installed.read(Files.writeString(folder.resolve("old.inp"), text));
    assertEquals(lift, head(Installed.solve(design), "J"), 0.03);
    assertEquals(18 * 3600, design.getTimes().getStartClock());
  }

  @Test
  void timesAreReadInEveryForm() throws InputException {
    Times times = Installed.read(Data.awkward("times")).getTimes();
    assertEquals(
        List.of(5400.0, 1800.0, 1800.0, 0.0),
        List.of(
            times.getDuration(),
            times.getHydraulicStep(),
            times.getReportStep(),
            times.getStartClock()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1000 150|1,000 150|line 6: the comma in the length “1,000” may mark decimals or thousands
      1000 150|1000 wide|line 6: the diameter “wide” is not a number
      R1 100|J1 100|line 4: there is already a node with the id “J1”
      LPS|buckets|line 9: “buckets” is not one of EPANET's flow units
      """)
  void aFaultIsNamedWithItsLine(String old, String replacement, String message) throws IOException {
    Run.hydria("solve", variant(old, replacement)).expect(2).saying("variant.inp, " + message);
  }

  @Test
  void anExportShortensLongIdsAndListsThem() throws Exception {
    Path export = folder.resolve("short.inp");
    Run.hydria("convert", Data.awkward("greek-id"), export)
        .expect(0)
        .saying("Pipe ΑΓΩΓΟΣ_ΜΕΤΑΦΟΡΑΣ_1 is written as ΑΓΩΓΟΣ_ΜΕΤΑΦΟΡΑΣ,");
    assertEquals(97.36, Epanet.heads(List.of(export)).get(export).get("J1"), PRINTED);
  }

  @Test
  void aMissingNodeStopsOnlyTheSolve() throws InputException {
    assertEquals(List.of("error data.broken-reference P2"), check("missing-node"));
    Path saved = folder.resolve("kept.hydria");
    Run.hydria("convert", Data.awkward("missing-node"), saved).expect(0);
    Run.hydria("solve", saved).expect(1).saying("Pipe P2 refers to node J9");
  }

  @Test
  void aLoopWithNoDemandIsAtRest() throws InputException {
    Solution solution = solve("zero-loop");
    solution.design().getLinks().forEach(link -> assertEquals(0, solution.flow(link), 1e-12));
    solution.design().getNodes().forEach(node -> assertEquals(100, solution.head(node), 1e-9));
  }

  @Test
  void cutOffNodesAreNamedAndNothingLeaksToThem() throws InputException {
    assertEquals(
        List.of("warning network.cut-off J2", "warning network.cut-off J3"), check("island"));
    assertEquals(List.of("error network.cut-off J2"), check("closed-off"));
    assertTrue(Double.isNaN(head(solve("closed-off"), "J2")));
    assertEquals(0, flow(solve("closed-off"), "P2"));
  }

  @Test
  void aSustainingValveThatCannotHoldOpens() throws InputException {
    assertEquals(10, flow(solve("psv"), "V1"), 1e-6);
    assertEquals(94.7, head(solve("psv"), "J3"), 0.05);
    assertEquals(List.of("warning valve.overruled V1"), check("psv"));
  }

  @Test
  void aConstantPowerPumpAgainstADeadEndHasNoDutyPoint() throws InputException {
    assertTrue(check("power-pump").contains("error pump.no-duty-point U1"));
    assertFalse(head(solve("power-pump"), "J1") > 200);
  }

  @Test
  void anEmptyTankStopsGivingAt1963Seconds() throws InputException {
    Design design = Installed.read(Data.awkward("tank-empty"));
    design.getTimes().setReportStep(1.0);
    Map<Long, Solution> at = new HashMap<>();
    Period.run(Installed.analyse(design).base(), 3600, Accuracy.STANDARD, Progress.NONE, at::put);
    assertEquals(10, flow(at.get(1962L), "P1"), 1e-3);
    assertEquals(0, flow(at.get(1963L), "P1"));
    assertEquals(27.36, head(at.get(3600L), "J1"), PRINTED);
  }

  @Test
  void roughnessAndEmittersSurviveEveryUnit() throws Exception {
    Map<Path, Double> expected = new HashMap<>();
    for (String unit :
        List.of("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", "CFS", "GPM", "MGD", "IMGD", "AFD")) {
      Path rough = folder.resolve("rough" + unit + ".inp");
      Path emitter = folder.resolve("emitter" + unit + ".inp");
      Run.hydria("convert", Data.awkward("dw-si"), rough, "--units", unit).expect(0);
      Run.hydria("convert", Data.awkward("emitter-si"), emitter, "--units", unit).expect(0);
      assertEquals(96.26, head(Installed.solve(Installed.read(rough)), "J1"), PRINTED, unit);
      assertEquals(6.97, flow(Installed.solve(Installed.read(emitter)), "P1"), PRINTED, unit);
      expected.putAll(Map.of(rough, 96.26, emitter, 100 - Net.loss(6.97)));
    }
    Map<Path, Map<String, Double>> heads = Epanet.heads(List.copyOf(expected.keySet()));
    expected.forEach(
        (file, head) -> assertEquals(head, heads.get(file).get("J1"), PRINTED, file.toString()));
  }
}
