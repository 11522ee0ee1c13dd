package org.hydria.tests.supply;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.values.Designs;
import org.hydria.fireflow.FireTest;
import org.hydria.fireflow.services.FireFlow;
import org.hydria.model.Junction;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.RandomNets;
import org.junit.jupiter.api.Test;

/** Fire flow and criticality. */
class FireFlowTest {
  /** The flow in L/s at which one of the builder's pipes loses a head. */
  private static double flowLosing(double head) {
    return Math.pow(head / Net.loss(1), 1 / 1.852);
  }

  private static Calculated fire(Net net, String... arguments) {
    return Calculated.of(net.design(), "fireflow", arguments);
  }

  @Test
  void theDrawIsOnTopOfTheDemandWithTheTankAtItsLowest() {
    Net net = new Net().tank("T", 95, 5).junction("J", 50, 10).pipe("P", "T", "J");
    assertEquals(
        flowLosing(30) - 10,
        fire(net, "min-pressure", "15").number("fireflow", "available_lps", "J"),
        0.01);
    assertEquals(0, fire(net, "min-pressure", "44").number("fireflow", "available_lps", "J"));
  }

  @Test
  void aHigherNeighbourLimitsItWhenAskedFor() {
    Calculated fire =
        fire(
            Net.line().junction("Hill", 70, 0).pipe("Q", "J", "Hill"),
            "node",
            "J",
            "everywhere",
            "true");
    assertEquals(flowLosing(10) - 10, fire.number("fireflow", "available_lps", "J"), 0.01);
    assertEquals(List.of("Hill"), fire.cells("fireflow", "limiting_node"));
  }

  @Test
  void aFlowValveCapsItAndACutOffNodeHasNone() {
    Net net = Net.line().junction("B", 0, 1).valve("V", "J", "B", "FCV", 6).junction("Dry", 0, 0);
    assertEquals(5, fire(net).number("fireflow", "available_lps", "B"), 0.01);
    assertEquals(0, fire(net).number("fireflow", "available_lps", "Dry"));
  }

  @Property(tries = 20, seed = "42")
  void drawingTheAnswerLeavesJustTheRequiredPressure(@ForAll long seed) {
    Net net = RandomNets.of(seed);
    Calculated fire = fire(net, "min-pressure", "25");
    for (Junction junction : Designs.only(Junction.class, net.design().getNodes())) {
      double flow = fire.number("fireflow", "available_lps", junction.getId()) / 1000;
      double demand = junction.getDemand();
      if (flow > 0 && flow < FireTest.MOST) {
        junction.setDemand(demand + flow);
        assertEquals(25, net.solve().pressure(junction), 0.05);
        junction.setDemand(demand);
      }
    }
  }

  @Test
  void aHydrantThatCannotGiveItsFlowIsAFinding() {
    Net net = Net.line().on("node/J").with("fireFlow", 27);
    assertEquals(List.of(), net.findings());
    assertEquals(List.of("error fire.low J"), Net.brief(net.with("fireFlow", 28).findings()));
  }

  @Test
  void aPipeOutCutsOffOrStarves() {
    Net net =
        Net.line()
            .pipe("Thin", "R", "J")
            .with("diameter", 80)
            .junction("End", 0, 2)
            .pipe("Spur", "J", "End");
    Calculated outages = Calculated.of(net.design(), "criticality");
    assertEquals(List.of(0.0, 0.0, 2.0), outages.cells("criticality", "cut_off_lps"));
    // The thin pipe alone leaves a head of 20.8 m, which is enough for the low end but not for J.
    assertEquals(List.of(10.0, 0.0, 0.0), outages.cells("criticality", "low_pressure_lps"));
  }

  @Test
  void aSweepReportsProgressAndCanBeCancelled() {
    List<Double> shares = new CopyOnWriteArrayList<>();
    var progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return shares.size() >= 3;
          }

          @Override
          public void reached(double share) {
            shares.add(share);
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            new FireFlow()
                .run(
                    new Analysis(Installed.read(Data.SIKINOS), Installed.ALL, progress),
                    Arguments.NONE));
    assertEquals(List.of(1 / 35.0, 2 / 35.0, 3 / 35.0), shares);
  }
}
