package org.hydria.tests.hydraulics;

import static org.hydria.tests.support.Net.flow;
import static org.hydria.tests.support.Net.head;
import static org.hydria.tests.support.Net.loss;
import static org.hydria.tests.support.Net.velocityHead;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.text.Message;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.hydria.model.LinkState;
import org.hydria.model.Pipe;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;

/** Each kind of pump, valve and outflow, in a network small enough to work out by hand. */
class DevicesTest {
  private static final double CLOSE = 1e-4;

  /**
   * R at 100 m, a pipe, node A, a gap for a valve, and node B, which draws 10 L/s. Both nodes are
   * at 0.
   */
  private static Net gap() {
    return new Net()
        .reservoir("R", 100)
        .junction("A", 0, 0)
        .junction("B", 0, 10)
        .pipe("P", "R", "A");
  }

  /** A pump on curve C lifts from a sump at 0 into a node that draws so much. */
  private static Net pumped(double litres, double... curve) {
    return new Net()
        .reservoir("R", 0)
        .junction("J", 0, litres)
        .curve("C", "pump", curve)
        .pump("U", "R", "J")
        .with("curve", "C");
  }

  @Test
  void localLossesAddByCoefficientAndByShare() {
    Net net =
        Net.line()
            .with("minorLoss", 2, "localLossShare", "10 %")
            .row("fittings", "coefficient", 0.5, "count", 4);
    assertEquals(100 - 1.1 * loss(10) - 4 * velocityHead(10), head(net.solve(), "J"), CLOSE);
  }

  @Test
  void aSplitPipeLosesWhatItsSectionsDo() {
    Solution solution = Net.line().row("sections", "length", 400, "diameter", 100).solve();
    double narrow = 0.4 * loss(10) * Math.pow(1.5, 4.871);
    assertEquals(100 - narrow - 0.6 * loss(10), head(solution, "J"), CLOSE);
    assertEquals(
        100 - narrow / 2,
        solution.headAlong((Pipe) solution.design().getLinks().get(0), 200),
        CLOSE);
  }

  @Test
  void aReducingValveHoldsItsPressureOrOpensOrShuts() {
    assertEquals(40, head(gap().valve("V", "A", "B", "PRV", 40).solve(), "B"), CLOSE);
    assertEquals(100 - loss(10), head(gap().valve("V", "A", "B", "PRV", 99).solve(), "B"), CLOSE);
    Solution backed =
        gap().valve("V", "A", "B", "PRV", 40).reservoir("S", 70).pipe("Q", "S", "B").solve();
    assertEquals(Optional.of(LinkState.CLOSED), backed.state("V"));
    assertEquals(70 - loss(10), head(backed, "B"), CLOSE);
  }

  @Test
  void aSustainingValvePassesWhatKeepsThePressureBeforeIt() {
    Solution solution =
        gap()
            .valve("V", "A", "B", "PSV", 100 - loss(4))
            .reservoir("S", 50)
            .pipe("Q", "S", "B")
            .solve();
    assertEquals(4, flow(solution, "V"), CLOSE);
    assertEquals(50 - loss(6), head(solution, "B"), CLOSE);
  }

  @Test
  void aFlowValvePassesItsSetting() {
    Solution solution =
        gap().valve("V", "A", "B", "FCV", 3).reservoir("S", 50).pipe("Q", "S", "B").solve();
    assertEquals(Optional.of(LinkState.ACTIVE), solution.state("V"));
    assertEquals(50 - loss(7), head(solution, "B"), CLOSE);
  }

  @Test
  void throttlesLoseWhatTheyAreSetTo() {
    double before = 100 - loss(10);
    assertEquals(before - 12, head(gap().valve("V", "A", "B", "PBV", 12).solve(), "B"), CLOSE);
    assertEquals(
        before - 30 * velocityHead(10),
        head(gap().valve("V", "A", "B", "TCV", 30).solve(), "B"),
        CLOSE);
    assertEquals(
        before - 4,
        head(
            gap()
                .curve("C", "head loss", 0, 0, 20, 8)
                .valve("V", "A", "B", "GPV", "")
                .with("curve", "C")
                .solve(),
            "B"),
        CLOSE);
    Net halfOpen =
        gap()
            .curve("C", "valve", 50, 20)
            .valve("V", "A", "B", "PCV", 50)
            .with("curve", "C", "minorLoss", 2);
    assertEquals(before - 2 / 0.04 * velocityHead(10), head(halfOpen.solve(), "B"), CLOSE);
  }

  @Test
  void aCheckValvePassesNothingBackwards() {
    Solution solution =
        Net.line().reservoir("S", 60).pipe("Q", "S", "J").with("checkValve", true).solve();
    assertEquals(0, flow(solution, "Q"));
    assertEquals(100 - loss(10), head(solution, "J"), CLOSE);
  }

  @Test
  void pumpsFollowTheirCurves() {
    assertEquals(30 * (4 - 0.25) / 3, head(pumped(10, 20, 30).solve(), "J"), 1e-3);
    assertEquals(50 - 0.025 * 900, head(pumped(30, 0, 50, 20, 40, 40, 10).solve(), "J"), CLOSE);
    assertEquals(35, head(pumped(25, 0, 50, 10, 48, 20, 40, 30, 30).solve(), "J"), CLOSE);
  }

  @Test
  void aSlowerPumpFollowsTheAffinityLaws() {
    assertEquals(
        0.25 * 40, head(pumped(10, 0, 50, 20, 40, 40, 10).with("speed", 0.5).solve(), "J"), CLOSE);
  }

  @Test
  void aConstantPowerIsTheWeightOfTheFlowTimesTheLift() {
    Net net =
        new Net().reservoir("R", 0).junction("J", 0, 50).pump("U", "R", "J").with("power", "10 kW");
    assertEquals(10 / (9.81 * 0.05), head(net.solve(), "J"), CLOSE);
  }

  @Test
  void aPumpThatCannotLiftStopsAndSaysSo() {
    Net net = pumped(0, 20, 30).reservoir("S", 60).pipe("Q", "J", "S");
    assertEquals(0, flow(net.solve(), "U"));
    assertEquals(List.of("warning pump.cannot-lift U"), Net.brief(net.findings()));
  }

  @Test
  void emittersAndLeaksFollowThePressure() {
    Solution solution =
        Net.line()
            .with("leakArea", 2, "leakExpansion", 0.1)
            .on("node/J")
            .with("emitter", 0.5)
            .solve();
    double pressure = head(solution, "J") - 50;
    double leak = 0.6 * (20 + pressure) * 1e-3 * Math.sqrt(2 * 9.81 * pressure);
    assertEquals(10 + 0.5 * Math.sqrt(pressure) + leak, flow(solution, "P"), CLOSE);
    assertEquals(50 - loss(flow(solution, "P")), pressure, CLOSE);
  }

  @Test
  void pressureDrivenDemandGivesWay() {
    Net net =
        Net.line()
            .on("options")
            .with("pressureDriven", true, "noDeliveryPressure", 10, "fullDeliveryPressure", 90);
    Solution solution = net.solve();
    assertEquals(10 * Math.sqrt((head(solution, "J") - 60) / 80), flow(solution, "P"), CLOSE);
    assertEquals(0, flow(net.on("node/J").with("elevation", 95).solve(), "P"), CLOSE);
  }

  @Test
  void aSolveThatDoesNotConvergeGivesNoResult() {
    var jumpy =
        new FrictionLaw() {
          @Override
          public String id() {
            return "jumpy";
          }

          @Override
          public Message title() {
            return Message.of("A loss that steps over the head available");
          }

          @Override
          public Coefficient coefficient() {
            return Coefficient.ROUGHNESS;
          }

          @Override
          public Resistance resistance(
              double length, double diameter, double coefficient, Fluid fluid) {
            return (flow, loss) -> loss.set(100 * flow + (flow > 0.01 ? 50 : 0), 100);
          }
        };
    Design design =
        new Net()
            .reservoir("R", 100)
            .reservoir("S", 90)
            .pipe("P", "R", "S")
            .on("options")
            .with("frictionLaw", "jumpy")
            .design();
    Hydraulics attempt =
        Hydraulics.of(new Analysis(design, Installed.with(jumpy), Progress.NONE).base());
    assertEquals(Optional.empty(), attempt.solution());
    assertEquals(List.of("error solver.unconverged P"), Net.brief(attempt.findings()));
  }
}
