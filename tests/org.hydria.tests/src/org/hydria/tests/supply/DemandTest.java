package org.hydria.tests.supply;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydria.core.edit.Elements;
import org.hydria.core.explain.Explainer;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Reservoir;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.RandomNets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From users to junctions. */
class DemandTest {
  /** 1,000 users at 86.4 L/d take 1 L/s, along the two pipes beyond J. */
  private static Net town() {
    return Net.line()
        .on("node/J")
        .with("demand", 0)
        .junction("A", 50, 0)
        .junction("B", 50, 0)
        .pipe("JA", "J", "A")
        .pipe("AB", "A", "B")
        .add("Use", "people")
        .with("count", 1000, "consumption", 86.4, "dailyPeak", 1.5, "hourlyPeak", 2);
  }

  private static double supplied(Net net, String scenario) {
    return Net.flow(
        Hydraulics.of(Installed.analyse(net.design()).find(scenario).orElseThrow())
            .solution()
            .orElseThrow(),
        "P");
  }

  @Test
  void peaksSeasonsAndGrowthFollowTheScenario() {
    Net net =
        town()
            .with("year", 2020, "growth", 2)
            .add("Pattern", "day")
            .with("multipliers", "1 3")
            .add("Use", "guests")
            .with("meanFlow", 4, "seasonDays", 90, "pattern", "day")
            .on("options")
            .with("horizon", 2030)
            .add("Scenario", "day")
            .with("demandLevel", "peak day")
            .add("Scenario", "winter")
            .with("demandLevel", "mean day", "season", "low", "horizon", 2060);
    assertEquals(3 * Math.pow(1.02, 10) + 4, supplied(net, "base"), 1e-9);
    assertEquals(1.5 * Math.pow(1.02, 10) + 4, supplied(net, "day"), 1e-9);
    assertEquals(Math.pow(1.02, 40), supplied(net, "winter"), 1e-9);
    assertEquals(
        1.5 * Math.pow(1.02, 10) + 2, supplied(net.on("times").with("duration", 24), "day"), 1e-9);
  }

  @Test
  void aPipeOnABoundaryTakesTheMeanOfItsZonesAndPointDemandsGoOnTop() {
    Net net =
        town()
            .add("Zone", "dense")
            .row("frontages", "theta", 1)
            .add("Zone", "fields")
            .row("frontages", "theta", 0)
            .on("link/AB")
            .with("zone", "dense", "otherZone", "fields")
            .on("node/B")
            .with("demand", 2);
    assertEquals(
        List.of(500.0, 750.0, 250.0),
        Calculated.of(net.design(), "demand").cells("demand", "equivalent_length_m"));
    assertEquals(2 + 3 * 250 / 1500.0, Net.flow(net.solve(), "AB"), 1e-9);
  }

  @Property(tries = 50, seed = "41")
  void allOfAUseIsSharedOutAndNoMore(@ForAll long seed) {
    Net net = RandomNets.of(seed);
    double before =
        Designs.only(Junction.class, net.design().getNodes()).stream()
            .mapToDouble(Junction::getDemand)
            .sum();
    net.junction("X", 0, 0)
        .pipe("PX", "N0", "X")
        .row("frontages", "theta", 0.5)
        .add("Use", "all")
        .with("meanFlow", 7);
    Solution solution = net.solve();
    assertEquals(
        -before - 0.007,
        Designs.only(Reservoir.class, net.design().getNodes()).stream()
            .mapToDouble(solution::outflow)
            .sum(),
        1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "count;-5;error data.impossible people",
        "theta;0;error demand.unserved people",
        "consumption;'';error data.missing people",
        "meanFlow;2;error data.impossible people",
        "growth;-100;error data.impossible people"
      })
  void aFaultyUseIsAFindingAndNeverANumber(String property, String value, String finding) {
    Net net = town().with(property, value);
    assertEquals(finding, Net.brief(net.findings()).get(0));
    for (String id :
        List.of("demand", "solve", "fireflow", "criticality", "storage", "capacity", "compare")) {
      assertFalse(Calculated.of(net.design(), id).outcome().solved(), id);
    }
    assertEquals(
        List.of(),
        Explainer.all(Installed.analyse(net.design()).base(), ElementRef.parse("use/people")));
  }

  @Test
  void growthWithNoHorizonIsPointedOut() {
    assertEquals(
        List.of("warning demand.no-horizon people"),
        Net.brief(town().with("growth", 1).findings()));
  }

  @Test
  void deletingAUseTakesItsFrontages() throws InputException {
    Design village = Installed.read(Data.VILLAGE);
    Elements.delete(village, List.of(Net.find(village, "use/tourists")));
    assertEquals(0, Net.flow(Installed.solve(village), "A-E"), 1e-6);
  }
}
