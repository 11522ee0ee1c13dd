package org.hydria.tests.period;

import static org.hydria.tests.period.Plants.pump;
import static org.hydria.tests.period.Plants.station;
import static org.hydria.tests.period.Plants.switched;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydria.core.calculation.Plot;
import org.hydria.core.io.DesignFiles;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.EpanetPeriod;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A station in the network, and a pump with a station's services. */
class PlantTest {
  private static final double WEIGHT = 9.81;

  private static final String CATALOGUE =
      """
      model,flow_lps,head_m,efficiency_percent,npsh_m
      weak,0,46,0,1
      weak,4,40,70,2
      weak,8,20,60,3
      thirsty,0,60,0,2
      thirsty,20,48,50,3
      thirsty,40,10,40,6
      frugal,0,60,0,2
      frugal,20,48,80,3
      frugal,40,10,60,6
      """;

  @TempDir Path folder;

  @Test
  void aStationWithNoCurveGivesItsDesignFlowInItsHoursAndUsesEnergy() {
    Net net = station().with("flow", 20, "pumpingHours", 12, "pumpingStart", 6, "chosenHead", 70);
    Calculated run = Calculated.of(net.on("node/T").with("diameter", 20).design(), "period");
    assertEquals(24, run.number("energy", "hours", "PS"), 1e-9);
    assertEquals(2, run.number("energy", "starts", "PS"));
    assertEquals(
        24 * WEIGHT * 0.02 * 70 / (0.6 * 0.85), run.number("energy", "energy_kwh", "PS"), 1e-3);
    assertEquals(
        List.of(6.0, 18.0, 30.0, 42.0),
        run.cells("switches", "time_s").stream().map(time -> (Double) time / 3600).toList());
    assertEquals("its pumping hours", run.cells("switches", "cause").get(0).toString());
    assertEquals(
        3 - 0.01 * 6 * 3600 / (Math.PI * 100),
        run.number("tank-extremes", "min_level_m", "T"),
        1e-6);
  }

  @Test
  void aStationStandsWhileItsTankIsFullAndItsMainKeepsTheTanksHead() {
    Net net = station().with("flow", 30);
    assertEquals(
        List.of(),
        Net.brief(
            net.findings().stream()
                .filter(each -> each.isError() && !each.code().startsWith("surge."))
                .toList()));
    Calculated run = Calculated.of(net.design(), "period");
    assertEquals("Tank T is full", run.cells("switches", "cause").get(0).toString());
    assertTrue(run.number("node-extremes", "max_pressure_m", "PS") <= 46 + Net.loss(30) + 1e-3);
  }

  @Test
  void aTypedDeliveryLevelHoldsTheFlowAtTheStationsDutyPoint() {
    Net net =
        station()
            .curve("C", "pump", 8, 60)
            .on("node/PS")
            .with("curve", "C", "dutyPumps", 2, "pipeworkBore", 80, "pipeworkLength", 10)
            .row("fittings", "coefficient", 4)
            .on("link/M")
            .with("deliveryLevel", 60);
    assertEquals(
        Calculated.of(net.design(), "stations").number("stations", "power_flow_lps", "PS"),
        Net.flow(net.solve(), "M"),
        1e-4);
  }

  @Test
  void aStationThatIsOutLetsItsTankRunEmpty() {
    Net net =
        station()
            .add("Scenario", "out")
            .row("overrides", "element", "link/M", "feature", "closed", "value", "true");
    assertEquals(
        3 * Math.PI * 25 / 0.01, VerdictsTest.find(net, "tank.empty", "T", "out").time(), 1.0);
    assertEquals(
        0,
        Calculated.of(net.design(), "period", "scenario", "out")
            .number("node-extremes", "min_pressure_m", "J"));
  }

  @Test
  void aStationCannotDeliverMoreThanTheOneBeforeItBrings() {
    Net net =
        station()
            .add("Station", "FIRST")
            .with("suctionLevel", 0, "liquid", "water", "flow", 3)
            .main("LIFT", "FIRST", "PS")
            .with("deliveryLevel", 12);
    assertEquals(
        "Station PS is to deliver 12.00 L/s over the day, but the stations that feed it bring 3.00 L/s",
        net.said("station.starved"));
    net.curve("C", "pump", 15, 50).on("node/PS").with("curve", "C", "flow", "");
    assertEquals(3, Net.flow(net.solve(), "M"), 1e-6);
    assertEquals(
        List.of("warning station.hours PS"), net.with("pumpingHours", 12).found("station.hours"));
    net.with("pumpingHours", 24, "curve", "", "flow", 12)
        .on("node/FIRST")
        .with("flow", 24, "pumpingHours", 12);
    assertEquals(List.of("warning station.hours PS"), net.found("station."));
    assertEquals(
        List.of("warning station.hours PS"),
        switched(net.on("node/PS").with("flow", 20), "M", 2, 4).found("station."));
  }

  @Test
  void aStationIsJudgedWhereALowTankLetsItRunOut() {
    Net net =
        station()
            .curve("C", "pump", 0, 52, 10, 50, 20, 44)
            .curve("N", "npsh", 0, 2, 12, 2, 16, 12)
            .on("node/PS")
            .with("curve", "C", "npshCurve", "N", "flow", 5, "stationLoss", 0)
            .on("node/T")
            .with("initialLevel", 0.5);
    Calculated sheet = Calculated.of(net.design(), "stations");
    assertTrue((Double) sheet.cells("duty-points", "npsh_margin_m").get(0) > 0.5);
    assertEquals(
        Net.flow(net.solve(), "M"), (Double) sheet.cells("duty-points", "flow_lps").get(1), 1e-6);
    assertEquals(List.of("error station.npsh PS"), net.found("station.npsh"));
  }

  @Test
  void aMainsSummitIsJudgedWithItsTankLow() {
    Net net = station().on("link/M").row("profile", "chainage", 990, "elevation", 55);
    assertEquals(
        53 + Net.loss(12) / 100 - 55,
        VerdictsTest.find(net, "pressure.profile-low", "M", "base").figures().get(1).si(),
        1e-3);
  }

  @Test
  void aPumpAndAStationOfOneMakeHaveOnePowerMotorAndNpsh() throws IOException {
    String file = Files.writeString(folder.resolve("pumps.csv"), CATALOGUE).toString();
    List<Calculated> sheets = new ArrayList<>();
    for (Net net :
        List.of(pump().with("pumpLevel", 13), station().with("stationLoss", 0, "pumpLevel", 13))) {
      Calculated ranking =
          Calculated.of(net.design(), "pumps", "catalogue", file, "model", "frugal");
      assertEquals("weak", ranking.cells("ranking", "model").get(2));
      assertEquals("no", ranking.cells("ranking", "suits").get(2));
      ranking.outcome().edit().orElseThrow().accept(net.design());
      sheets.add(
          Calculated.of(
              net.on("times")
                  .with("duration", 0)
                  .on("node/T")
                  .with("initialLevel", 6, "overflow", true)
                  .design(),
              "stations"));
      assertEquals(1, sheets.get(sheets.size() - 1).outcome().plots().size());
    }
    for (String column :
        List.of("flow_lps", "head_m", "efficiency_percent", "shaft_power_kw", "npsh_margin_m")) {
      assertEquals(
          sheets.get(1).number("duty-points", column),
          sheets.get(0).number("duty-points", column),
          1e-3,
          column);
    }
    assertEquals(
        sheets.get(1).number("stations", "input_power_kw"),
        sheets.get(0).number("stations", "input_power_kw"),
        1e-3);
    assertEquals(
        sheets.get(1).number("pumps", "motor_kw"), sheets.get(0).number("pumps", "motor_kw"));
    Plot.Line system = sheets.get(0).outcome().plots().get(0).lines().get(0);
    assertEquals(46 + Net.loss(system.x()[30]), system.y()[30], 1e-3);
  }

  @Test
  void aPumpNeedsItsNpshAndMustReachItsLift() {
    Net net =
        pump()
            .curve("N", "npsh", 0, 7, 40, 7)
            .on("link/PU")
            .with("npshCurve", "N", "pumpLevel", 13);
    assertEquals(
        (101.325 - 2.34) / WEIGHT - 3 - 7,
        VerdictsTest.find(net, "pump.npsh", "PU", "base").figures().get(0).si(),
        1e-6);
    assertEquals(List.of(), net.with("pumpLevel", 12).found("pump.npsh"));
    Net weak = pump().with("speed", 0.5).on("times").with("duration", 0).add("Criteria", "");
    assertEquals(List.of("error pump.no-delivery PU"), weak.found("pump.no-"));
  }

  @Test
  void epanetRunsAnExportedStationAndATimedFireAsWeDo() throws Exception {
    List<Net> nets =
        List.of(
            station().with("flow", 9.8),
            station()
                .curve("C", "pump", 9, 50)
                .on("node/PS")
                .with("curve", "C")
                .on("link/M")
                .with("frictionLaw", "colebrook-white", "roughness", 1, "hazenWilliams", ""),
            station()
                .with("flow", 22, "pumpingHours", 10.5, "pumpingStart", 21)
                .on("link/M")
                .with("deliveryLevel", 58),
            switched(
                station()
                    .curve("C", "pump", 8, 55)
                    .on("node/PS")
                    .with("curve", "C", "dutyPumps", 2, "pipeworkBore", 80)
                    .row("fittings", "coefficient", 5),
                "M",
                2,
                4));
    Map<Path, Calculated> ours = new LinkedHashMap<>();
    for (Net net : nets) {
      net.on("times")
          .with("hydraulicStep", "0:10")
          .on("node/T")
          .with("diameter", 14)
          .add("Scenario", "fire")
          .row("draws", "node", "J", "flow", 15, "start", "30:20", "duration", "1:30");
      Path model = folder.resolve(ours.size() + ".hydria");
      Path file = folder.resolve(ours.size() + ".inp");
      DesignFiles.save(net.design(), model);
      Run.hydria("convert", model, file, "--scenario", "fire")
          .expect(0)
          .saying("EPANET has no stations");
      ours.put(file, Calculated.of(net.design(), "period", "scenario", "fire"));
    }
    Map<Path, Map<String, EpanetPeriod.Course>> epanet =
        EpanetPeriod.run(List.copyOf(ours.keySet()));
    ours.forEach(
        (file, run) ->
            Stream.of("T", "J")
                .forEach(
                    id ->
                        assertEquals(
                            epanet.get(file).get(id).lowest(),
                            run.number("node-extremes", "min_pressure_m", id),
                            0.01,
                            file + " " + id)));
  }

  @Test
  void theReportHasTheRunInBothLanguages() throws IOException {
    Path model = folder.resolve("town.hydria");
    DesignFiles.save(switched(pump(), "PU", 2, 4).design(), model);
    Map.of(
            "en",
            List.of(
                "Tank levels",
                "Starts",
                "Worst moment",
                "Curves of PU",
                "judged at every hydraulic step"),
            "el",
            List.of("Στάθμες δεξαμενών", "Εκκινήσεις", "Δυσμενέστερη στιγμή"))
        .forEach(
            (language, phrases) -> {
              Path report = folder.resolve(language + ".html");
              Run.hydria("report", model, "--out", report, "--lang", language).expect(0);
              String text = assertDoesNotThrow(() -> Files.readString(report));
              phrases.forEach(phrase -> assertTrue(text.contains(phrase), phrase));
            });
  }
}
