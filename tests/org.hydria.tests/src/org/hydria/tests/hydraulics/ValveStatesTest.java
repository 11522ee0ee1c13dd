package org.hydria.tests.hydraulics;

import static org.hydria.tests.support.Net.flow;
import static org.hydria.tests.support.Net.head;
import static org.hydria.tests.support.Net.loss;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.Progress;
import org.hydria.core.io.InputException;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.model.LinkState;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;

/** Regulating valves that must find their states together, against EPANET or worked by hand. */
class ValveStatesTest {
  private static final double CLOSE = 1e-4;

  private static Solution solve(String name) throws InputException {
    return Installed.solve(Installed.read(Data.OWN.resolve("solver/" + name + ".inp")));
  }

  /** R at 100 m, a pipe, and node A at 0. */
  private static Net fed() {
    return new Net().reservoir("R", 100).junction("A", 0, 0).pipe("P", "R", "A");
  }

  @Test
  void fiftyLinesOfValvesHaveEpanetsHeads() throws InputException {
    for (String name : List.of("lines-1", "lines-2")) {
      Solution solution = solve(name);
      List<Map<String, String>> rows = Data.rows(Data.OWN.resolve("solver/" + name + ".nodes.csv"));
      assertFalse(rows.isEmpty());
      for (Map<String, String> row : rows) {
        assertEquals(
            Data.number(row, "head_m"), head(solution, row.get("id")), 0.01, row.get("id"));
      }
      assertEquals(List.of(), solution.state().notices());
    }
  }

  @Test
  void theTighterFlowValveStandsOpenIfADemandLiesBeforeIt() throws InputException {
    Solution solution = solve("flow-valves");
    assertEquals(15, flow(solution, "V1"), CLOSE);
    assertEquals(Optional.of(LinkState.OPEN), solution.state("V2"));
    assertEquals(97.45, head(solution, "J0"), 0.005);
    assertEquals(28.41, head(solution, "J1"), 0.005);
    assertEquals(List.of(), solution.state().notices());
  }

  @Test
  void aFlowValveSetToTheDemandBeyondItPassesNothingMore() {
    Net net =
        fed()
            .junction("B", 0, 3)
            .junction("C", 0, 0)
            .reservoir("S", 29)
            .pipe("Q", "C", "S")
            .valve("F", "A", "B", "FCV", 3)
            .valve("V", "B", "C", "PRV", 63);
    assertEquals(3, flow(net.solve(), "F"), 0.003);
    assertEquals(29, head(net.solve(), "C"), CLOSE);
    assertEquals(List.of(), net.solve().state().notices());
  }

  @Test
  void ofTwoEqualSustainingValvesTheOneBeforeADeadEndStandsOpen() {
    Solution solution =
        fed()
            .junction("B", 0, 0)
            .junction("C", 0, 4)
            .junction("D", 0, 0)
            .reservoir("S", 50)
            .pipe("Q", "D", "S")
            .valve("F", "A", "B", "FCV", 15)
            .valve("V", "B", "C", "PSV", 67)
            .valve("W", "B", "D", "PSV", 67)
            .solve();
    assertEquals(67, head(solution, "C"), CLOSE);
    assertEquals(50 + loss(11), head(solution, "D"), CLOSE);
    assertEquals(List.of(), solution.state().notices());
  }

  @Test
  void aPressureDrivenDemandTakesWhatAFlowAndASustainingValveLetThrough() {
    Solution solution =
        fed()
            .junction("B", 0, 0)
            .junction("C", 0, 10)
            .valve("F", "A", "B", "FCV", 5)
            .valve("V", "B", "C", "PSV", 45)
            .on("options")
            .with("pressureDriven", true, "noDeliveryPressure", 0, "fullDeliveryPressure", 20)
            .solve();
    assertEquals(45, head(solution, "B"), CLOSE);
    assertEquals(20 * 0.5 * 0.5, head(solution, "C"), CLOSE);
  }

  @Test
  void anInflowThatAnEmitterTakesNeedsNoOtherSource() {
    Solution solution =
        fed().junction("B", 0, -4).with("emitter", 0.5).valve("V", "A", "B", "PRV", 30).solve();
    assertEquals(64, head(solution, "B"), CLOSE);
    assertEquals(0, flow(solution, "V"));
  }

  @Test
  void aCheckValveStaysShutBelowAnEmitterThatLetsWaterIn() {
    Solution solution =
        fed()
            .junction("B", 110, 0)
            .with("emitter", 0.5)
            .pipe("Q", "A", "B")
            .with("checkValve", true)
            .on("options")
            .with("emitterBackflow", true)
            .solve();
    assertEquals(0, flow(solution, "Q"));
    assertTrue(Double.isNaN(head(solution, "B")));
  }

  @Test
  void onlyTheValveThatStarvesADemandIsOverruled() {
    Net net =
        fed()
            .junction("B", 0, 0)
            .junction("C", 0, 8)
            .junction("D", 0, 0)
            .reservoir("S", 20)
            .pipe("Q", "D", "S")
            .valve("F", "A", "B", "FCV", 12)
            .valve("G", "B", "C", "FCV", 5)
            .valve("V", "B", "D", "PRV", 60);
    assertEquals(
        List.of("G"),
        net.solve().state().notices().stream()
            .map(notice -> net.design().getLinks().get(notice.link()).getId())
            .toList());
    assertEquals(12, flow(net.solve(), "F"), CLOSE);
    assertEquals(20 + loss(4), head(net.solve(), "C"), CLOSE);
  }

  @Test
  void aValveIsOverruledOnlyInTheHoursThatNeedIt() {
    Net net =
        fed()
            .add("Pattern", "day")
            .with("multipliers", "0 1 0 1")
            .junction("B", 0, 0)
            .row("demands", "flow", 10, "pattern", "day")
            .valve("V", "A", "B", "PSV", 101);
    List<Solution> hours = new ArrayList<>();
    Period.run(
        Installed.analyse(net.design()).base(),
        3 * 3600,
        Accuracy.STANDARD,
        Progress.NONE,
        (time, solution) -> hours.add(solution));
    assertEquals(
        List.of(0, 1, 0, 1), hours.stream().map(each -> each.state().notices().size()).toList());
    assertEquals(100 - loss(10), head(hours.get(3), "B"), CLOSE);
  }
}
