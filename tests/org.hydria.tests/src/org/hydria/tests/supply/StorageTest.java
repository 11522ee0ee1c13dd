package org.hydria.tests.supply;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.model.Use;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.RandomNets;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;

/** Tank volumes, drains, and the single pipe. */
class StorageTest {
  /**
   * The tank holds 471 m³, and serves 10 L/s that comes half as much by night and half as much
   * again by day.
   */
  private static Net tank() {
    return new Net()
        .add("Pattern", "day")
        .with("multipliers", "0.5 1.5")
        .on("times")
        .with("patternStep", 12)
        .junction("J", 0, 10)
        .with("pattern", "day")
        .tank("T", 50, 3)
        .pipe("P", "T", "J")
        .on("node/T");
  }

  private static double stored(Net net, String column) {
    return Calculated.of(net.design(), "storage").number("storage", column, "T");
  }

  @Test
  void theRegulatingVolumeIsTheRangeOfTheBalance() {
    assertEquals(0.005 * 43_200, stored(tank(), "regulating_m3"), 1e-9);
    assertEquals(
        0.015 * 43_200,
        stored(
            tank()
                .add("Pattern", "night")
                .with("multipliers", "1 0")
                .on("node/T")
                .with("inflowPattern", "night"),
            "regulating_m3"),
        1e-9);
  }

  @Test
  void aTankMustHoldItsWorstEmergencyToo() {
    Net net = tank().row("emergencies", "flow", 10, "duration", 7);
    assertEquals(
        List.of("warning period.unjudged", "warning storage.unknown T"), Net.brief(net.findings()));
    assertEquals(
        "Tank T: its supply went unchecked, because no aqueduct is drawn",
        net.said("storage.unknown"));
    assertEquals(
        "Tank T: its volume of 471.2 m³ is below the 504.0 m³ required",
        net.row("emergencies", "kind", "outage", "flow", 10, "duration", 8)
            .findings()
            .get(0)
            .message()
            .toString());
  }

  @Test
  void whatCannotBeWorkedOutIsAFinding() {
    assertEquals(
        List.of("error data.impossible T"), Net.brief(tank().with("minLevel", 7).findings()));
    assertFalse(Calculated.of(tank().with("minLevel", 7).design(), "storage").outcome().solved());
    assertEquals(
        List.of("error data.missing T"),
        Net.brief(tank().row("emergencies", "duration", 1).findings()));
    assertEquals(
        "Tank T: its volume is not fully checked, because no demand has a daily pattern, or its inflow pattern is all zeros",
        tank()
            .row("emergencies", "flow", 1, "duration", 1)
            .on("node/J")
            .with("pattern", "")
            .said("storage.unknown"));
  }

  @Test
  void oneUserTooManyOverloadsTheAqueduct() throws InputException {
    Design village = Installed.read(Data.VILLAGE);
    ((Use) Net.find(village, "use/tourists")).setCount(776.0);
    assertEquals(
        List.of("error storage.aqueduct T"), Net.brief(Installed.analyse(village).findings()));
  }

  @Test
  void aShortDrainEmptiesATankInTorricellisTime() {
    Net net = tank().row("drains", "length", 1e-6, "diameter", 100, "roughness", 0, "outlet", 50);
    assertEquals(100 * 100 * Math.sqrt(2 * 6 / 9.81) / 3600, stored(net, "drain_hours"), 1e-3);
  }

  @Test
  void theThreeProblemsOfOnePipeAgreeUnderEveryLaw() {
    for (String law : RandomNets.LAWS) {
      String wall =
          law.equals("hazen-williams") ? "130" : law.equals("chezy-manning") ? "0.011" : "0.1";
      double loss = 100 - Net.head(Net.line().on("options").with("frictionLaw", law).solve(), "J");
      Function<List<String>, Calculated> given =
          two ->
              Calculated.of(
                  Designs.create(),
                  "pipe",
                  Stream.concat(
                          Stream.of("law", law, "length", "1000", "roughness", wall), two.stream())
                      .toArray(String[]::new));
      assertEquals(
          loss,
          given.apply(List.of("flow", "10", "diameter", "150")).number("pipe", "headloss_m"),
          1e-6,
          law);
      assertEquals(
          10,
          given.apply(List.of("loss", "" + loss, "diameter", "150")).number("pipe", "flow_lps"),
          1e-6,
          law);
      Calculated sized =
          given.apply(List.of("loss", "" + loss, "flow", "10", "material", "ductile iron"));
      assertEquals(150, sized.number("pipe", "diameter_mm", "exact"), 1e-4, law);
    }
    Run.hydria("pipe", "--length", "10", "--flow", "1")
        .expect(2)
        .saying("two of flow, loss and bore");
  }

  @Test
  void aBoreIsRoundedUpWithinItsClass() {
    String[] pipe = {
      "law",
      "hazen-williams",
      "length",
      "1000",
      "roughness",
      "130",
      "flow",
      "10",
      "loss",
      "" + Net.loss(10) * Math.pow(150 / 78.0, 4.871),
      "class",
      "10"
    };
    assertEquals(
        List.of("exact", "HDPE DN 90 PN 10"),
        Calculated.of(Designs.create(), "pipe", pipe).cells("pipe", "size"));
    pipe[pipe.length - 1] = "12.5";
    assertEquals(
        List.of("exact", "HDPE DN 110 PN 12.5"),
        Calculated.of(Designs.create(), "pipe", pipe).cells("pipe", "size"));
  }

  @Test
  void aMainThatFeedsTwoTanksIsCountedOnce() {
    Net net =
        new Net()
            .reservoir("R", 56 + Net.loss(10) + Net.loss(5))
            .junction("J", 0, 0)
            .tank("T", 50, 3)
            .tank("U", 50, 3)
            .pipe("P", "R", "J")
            .pipe("Q", "J", "T")
            .pipe("S", "J", "U");
    assertEquals(
        5, Calculated.of(net.design(), "capacity").number("aqueducts", "capacity_lps", "T"), 1e-4);
  }

  @Test
  void aFireThatCannotBeServedIsNotAReserveOfNothing() {
    Net net =
        tank().row("emergencies", "node", "J", "duration", 1).on("node/J").with("elevation", 40);
    assertEquals(
        "Tank T: its volume is not fully checked, because an emergency's hydrant can give no water, or it has no solution",
        net.said("storage.unknown"));
  }
}
