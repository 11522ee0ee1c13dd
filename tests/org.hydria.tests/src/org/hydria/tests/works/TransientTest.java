package org.hydria.tests.works;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Junction;
import org.hydria.model.Pipe;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.RandomNets;
import org.hydria.transients.EventRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The transient solver against published cases, closed forms and a separate integration. */
class TransientTest extends TransientCase {
  @ParameterizedTest
  @CsvSource({"P1, 759.3, 740.6", "P2, 761.8, 738.3"})
  void theValveClosureAgreesWithHammer(String pipe, double highest, double lowest)
      throws InputException {
    Calculated result =
        Calculated.of(
            Installed.read(Data.ROOT.resolve("examples/valve-closure/valve-closure.hydria")),
            "transient",
            "event",
            "closure");
    int last = result.cells("envelope", "max_head_m", pipe).size() - 1;
    assertEquals(highest, (Double) result.cells("envelope", "max_head_m", pipe).get(last), 0.1);
    assertEquals(lowest, (Double) result.cells("envelope", "min_head_m", pipe).get(last), 0.1);
  }

  @Test
  void frictionPacksTheLine() {
    double[] heads =
        series(
            run(
                line(
                        150 * FOOT,
                        3000 * FOOT,
                        FOOT,
                        4000 * FOOT,
                        500 * 6.30902e-5 / (Math.PI * FOOT * FOOT / 4),
                        0)
                    .with("duration", 3)),
            "J",
            EventRun.HEAD);
    assertEquals(324.18, heads[1] / FOOT, 0.3);
    assertEquals(326.28, DoubleStream.of(heads).max().orElseThrow() / FOOT, 0.3);
  }

  @Test
  void withoutFrictionTheWaveIsSquare() {
    EventRun run = run(frictionless());
    double[] heads = series(run, "J", EventRun.HEAD);
    assertTrue(run.duration() >= 20);
    for (int step = 1; step < heads.length; step++) {
      assertEquals(
          200 + ((int) ((step - 0.5) * run.timeStep() / 2) % 2 == 0 ? 1 : -1) * 1000 / G,
          heads[step],
          1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1015", "1.4, 2057"})
  void theColumnPartsAsInBergantAndSimpsonsRig(double velocity, double kilopascals) {
    Net rig =
        line(22, 37.23, 0.0221, 1319, velocity, 0.009)
            .with("duration", 1)
            .on("node/J")
            .with("elevation", 2.03)
            .on("link/P")
            .with("roughness", 0.0015)
            .on("options")
            .with("frictionLaw", "colebrook-white");
    assertEquals(
        kilopascals,
        (DoubleStream.of(series(run(rig), "J", EventRun.HEAD)).max().orElseThrow()
                - 2.03
                + ATMOSPHERE)
            * G,
        0.15 * kilopascals);
    assertTrue(rig.found("transient.cavity").contains("error transient.cavity P"));
  }

  /** Integrates L/gA dQ/dt = H(V) − losses − 40 m and dV/dt = Q. */
  @Test
  void aLargeVesselSwingsAsARigidColumn() {
    Net net =
        trip()
            .on("link/M")
            .with("waveSpeed", 1200)
            .add("PressureVessel", "AV")
            .with("elevation", 10, "volume", 10, "airVolume", 3, "inflowLoss", 20, "outflowLoss", 3)
            .connect("AV", "PS");
    double first = 40 + Net.loss(20);
    double flow = 0.02;
    double air = 3;
    var heads = new DoubleSummaryStatistics();
    var volumes = new DoubleSummaryStatistics();
    for (int step = 0; step < 150_000; step++) {
      double head =
          10
              - ATMOSPHERE
              + (first - 10 + ATMOSPHERE) * Math.pow(3 / air, 1.2)
              - (flow > 0 ? 3 : -20) * Net.velocityHead(1000 * flow);
      flow +=
          0.001
              * (head - 40 - Math.signum(flow) * Net.loss(1000 * Math.abs(flow)))
              * G
              * Math.PI
              * 0.075
              * 0.075
              / 1000;
      air += 0.001 * flow;
      heads.accept(head);
      volumes.accept(air);
    }
    EventRun run = run(net);
    assertEquals(
        volumes.getMax() - 3,
        DoubleStream.of(series(run, "AV", EventRun.AIR)).max().orElseThrow() - 3,
        0.02 * (volumes.getMax() - 3));
    assertEquals(heads.getMin(), run.envelopes().get(0).lowest(), 0.2);
  }

  @Test
  void aSurgeTankSwingsByTheClosedForm() {
    EventRun run =
        run(
            frictionless()
                .add("SurgeTank", "T")
                .with("pipe", "P", "chainage", 1000, "diameter", 3, "minorLoss", 0));
    double swing = Math.sqrt(1000 * 0.25 / 9 / G);
    assertEquals(
        swing,
        DoubleStream.of(series(run, "T", EventRun.HEAD)).max().orElseThrow() - 200,
        0.01 * swing);
  }

  @Property(tries = 15, seed = "101")
  void withNoEventNothingMoves(@ForAll long seed) {
    Net net = RandomNets.of(seed).on("options").with("accuracy", 1e-9);
    Designs.only(Pipe.class, net.design().getLinks()).forEach(pipe -> pipe.setWaveSpeed(1000.0));
    Solution steady = net.solve();
    net.design().getNodes().stream()
        .filter(Junction.class::isInstance)
        .forEach(node -> node.setElevation(Math.min(node.getElevation(), steady.head(node) - 5)));
    assertStill(net);
  }

  @Test
  void norAcrossAThrottledValveAPumpOrAStation() {
    assertStill(
        pumped(2)
            .junction("K", 5, 4)
            .junction("L", 5, 3)
            .valve("V", "H", "K", "TCV", 900)
            .pipe("Q", "K", "L")
            .with("waveSpeed", 350)
            .row("sections", "length", 400, "diameter", 100, "waveSpeed", 1100));
    assertStill(Net.station());
  }

  private static void assertStill(Net net) {
    EventRun run = run(net.add("Event", "still"));
    assertEquals(60, run.duration());
    run.envelopes().forEach(point -> assertEquals(point.highest(), point.lowest(), 0.001));
  }

  @Test
  void aStubChangesNeitherTheStepNorThePeak() {
    Net plain = line(200, 1000, 0.15, 1000, 1, 0);
    Net stubbed =
        line(200, 1000, 0.15, 1000, 1, 0)
            .junction("K", 0, 0)
            .on("link/P")
            .with("to", "K")
            .pipe("S", "K", "J")
            .with("length", 0.3, "waveSpeed", 1000);
    assertEquals(run(plain).timeStep(), run(stubbed).timeStep(), 1e-4);
    assertEquals(highest(plain), highest(stubbed), 0.1);
    assertEquals(
        List.of("rigid column"),
        Calculated.of(stubbed.design(), "transient").cells("wave-speeds", "remark", "S"));
  }

  @Test
  void twoEqualPumpsActAsTheirEquivalent() {
    EventRun one = run(pumped(1).add("Event", "E").row("manoeuvres", "element", "U0"));
    EventRun two =
        run(
            pumped(2)
                .add("Event", "E")
                .row("manoeuvres", "element", "U0")
                .row("manoeuvres", "element", "U1"));
    assertArrayEquals(series(one, "U0", EventRun.HEAD), series(two, "U1", EventRun.HEAD), 1e-3);
    assertTrue(one.envelopes().get(0).lowest() < 40);
  }

  /**
   * Until the wave is back, H − H₀ = B (Q − Q₀) meets the curve α² 4H₀/3 − H₀/3 (Q/Q₀)², with α = ½
   * at t = Iω²/P.
   */
  @Test
  void aPumpRunsDownOnItsInertia() {
    double power = 9810 * 0.02 * 30 / 0.6;
    EventRun run =
        run(
            trip()
                .on("node/PS")
                .with("inertia", 2 * power / Math.pow(1450 * Math.PI / 30, 2), "stationLoss", 0)
                .on("link/M")
                .with("hazenWilliams", 1e8));
    double rise = 400 * 0.02 / (G * Math.PI * 0.075 * 0.075);
    double share = (-rise + Math.sqrt(rise * rise - 40 * (20 - rise))) / 20;
    assertEquals(
        20 * share,
        1000 * series(run, "PS", EventRun.FLOW)[(int) Math.round(2 / run.timeStep())],
        0.02);
  }

  @Test
  void aStartedPumpReachesItsSteadyDuty() {
    double[] flows =
        series(
            run(
                pumped(1)
                    .add("Event", "E")
                    .with("duration", 200)
                    .row("manoeuvres", "element", "U0", "motion", "Start", "time", 5)),
            "U0",
            EventRun.FLOW);
    assertEquals(0, flows[0]);
    assertEquals(Net.flow(pumped(1).solve(), "U0"), 1000 * flows[flows.length - 1], 0.01);
  }

  /** Allievi's first interval: h = 1 + 2ρ (1 − τ √h). */
  @Test
  void aValveFollowsItsLaw() {
    Net net =
        new Net()
            .reservoir("R", 100)
            .with("elevation", 0)
            .junction("J", 0, 0)
            .reservoir("O", 0)
            .pipe("P", "R", "J")
            .with("waveSpeed", 1000, "hazenWilliams", 1e8)
            .valve("V", "J", "O", "TCV", 200 * G)
            .curve("L", "Generic", 0, 1, 0.25, 0.4, 1, 0)
            .add("Event", "E")
            .with("duration", 2)
            .row("manoeuvres", "element", "V", "motion", "Close", "time", 4, "law", "L");
    EventRun run = run(net);
    double twoRho = 1000 / (G * 100);
    double root = (-0.4 * twoRho + Math.sqrt(0.16 * twoRho * twoRho + 4 * (1 + twoRho))) / 2;
    assertEquals(
        100 * root * root,
        series(run, "V", EventRun.HEAD)[(int) Math.round(1 / run.timeStep())],
        0.01);
  }

  @Test
  void aReliefValveHoldsItsSetting() {
    Net net =
        frictionless()
            .add("ReliefValve", "RV")
            .with("pipe", "P", "chainage", 1000, "setting", 230, "bore", 100)
            .on("event/E")
            .with("duration", 1.9);
    assertEquals(230, highest(net), 1e-4);
    assertEquals(
        1.9 * (1 - 30 * G / 1000) * 1000 * Math.PI / 16,
        Calculated.of(net.design(), "transient").number("protection", "spilled_l"),
        1);
  }

  /**
   * With the summit held at its level, the columns on both sides leave it at B Q = the head that
   * they lack.
   */
  @Test
  void anAirValveHoldsASummitAtAtmosphericPressure() {
    Supplier<Net> hill =
        () ->
            frictionless()
                .on("node/R")
                .with("head", 120)
                .on("link/P")
                .row("profile", "chainage", 499, "elevation", 0)
                .row("profile", "chainage", 500, "elevation", 60)
                .row("profile", "chainage", 501, "elevation", 0)
                .on("event/E")
                .with("duration", 3.4);
    assertEquals(-10.09, lowestPressure(hill.get()), 0.01);
    Net vented =
        hill.get()
            .add("AirValve", "A")
            .with("pipe", "P", "chainage", 500, "inflowBore", 200, "outflowBore", 5);
    assertEquals(0, lowestPressure(vented), 0.02);
    double velocity = 2 * (60 - (120 - 1000 / G)) * G / 1000;
    assertEquals(
        0.9 * velocity * 1000 * Math.PI / 16,
        Calculated.of(vented.design(), "transient").number("protection", "max_air_l"),
        2);
  }

  @Test
  void theErrorHalvesWithTheStep() {
    double[] peaks =
        DoubleStream.of(0.1, 0.05, 0.025, 0.0125)
            .map(step -> highest(line(300, 2000, 0.15, 1000, 1.5, 0).with("timeStep", step)))
            .toArray();
    IntStream.range(0, 2)
        .forEach(
            i -> assertEquals(2, (peaks[i + 1] - peaks[i]) / (peaks[i + 2] - peaks[i + 1]), 0.2));
  }

  @Test
  void aLongRunKeepsNoLongerSeries() {
    assertTrue(
        run(frictionless().on("event/E").with("duration", 1000)).recorder().times().length <= 4001);
  }

  @Test
  void whatCannotBeSimulatedIsSaidAndGivesNoResult() {
    assertEquals(
        "Event E can't be simulated: Rising main M has no wave speed, nor a wall and a modulus from which it follows",
        trip().on("link/M").with("waveSpeed", "").said("transient.impossible"));
    assertFalse(
        Calculated.of(
                Net.station()
                    .add("Event", "E")
                    .row("manoeuvres", "element", "PS", "motion", "Close")
                    .design(),
                "transient")
            .outcome()
            .solved());
    assertEquals(100 - Net.loss(10), Net.head(Net.line().add("AirValve", "A").solve(), "J"), 1e-3);
  }
}
