package org.hydria.tests.hydraulics;

import static org.hydria.tests.support.Net.flow;
import static org.hydria.tests.support.Net.head;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.Progress;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.PumpTotals;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;

/** Patterns, tanks, controls, rules and energy over time, worked out by hand. */
class PeriodTest {
  /** How far the builder's tank falls in an hour at 10 L/s. */
  private static final double FALL = 36 / (25 * Math.PI);

  private final List<Solution> hours = new ArrayList<>();

  private Period run(Net net, int duration) {
    Period period =
        Period.run(
            Installed.analyse(net.design()).base(),
            3600L * duration,
            Accuracy.STANDARD,
            Progress.NONE,
            (time, solution) -> hours.add(solution));
    assertTrue(period.complete(), period.findings().toString());
    return period;
  }

  /** A tank at level 5 feeds 10 L/s. A lower reservoir stands by behind a check valve. */
  private static Net draining() {
    return new Net()
        .tank("T", 50, 5)
        .junction("J", 0, 10)
        .reservoir("R", 30)
        .pipe("Q", "R", "J")
        .with("checkValve", true)
        .pipe("P", "T", "J");
  }

  @Test
  void eachCategoryOfDemandFollowsItsOwnPattern() {
    run(
        Net.line()
            .add("Pattern", "day")
            .with("multipliers", "1 2")
            .on("node/J")
            .row("demands", "flow", 3, "pattern", "day"),
        2);
    assertArrayEquals(
        new double[] {13, 16, 13},
        hours.stream().mapToDouble(each -> flow(each, "P")).toArray(),
        1e-9);
  }

  @Test
  void aTankFallsByItsVolumeCurve() {
    run(
        draining().curve("V", "volume", 0, 0, 4, 400, 6, 440).on("node/T").with("volumeCurve", "V"),
        1);
    assertEquals(50 + (420 - 36) / 100.0, head(hours.get(1), "T"), 1e-6);
  }

  @Test
  void aFullTankShutsUnlessItSpills() {
    Net net = new Net().reservoir("R", 56 + Net.loss(10)).tank("T", 50, 6).pipe("P", "R", "T");
    assertEquals(0, flow(net.solve(), "P"));
    run(net.on("node/T").with("overflow", true), 2);
    assertEquals(10, flow(hours.get(2), "P"), 1e-4);
    assertEquals(56, head(hours.get(2), "T"));
  }

  @Test
  void aControlActsAtTheSecondThatItsLevelIsReached() {
    run(
        draining()
            .add("Control", "C")
            .with("link", "P", "command", "close", "trigger", "below", "node", "T", "level", 4.3),
        3);
    assertEquals(54.3, head(hours.get(3), "T"), FALL / 3600);
  }

  @Test
  void aControlActsByTheClock() {
    run(
        draining()
            .on("times")
            .with("startClock", "23:00")
            .add("Control", "C")
            .with("link", "P", "command", "close", "trigger", "clock time", "time", "0:30"),
        3);
    assertEquals(55 - 1.5 * FALL, head(hours.get(3), "T"), 1e-6);
  }

  @Test
  void theRuleOfHigherPriorityWins() {
    Net net = draining();
    net.add("Rule", "open")
        .row("conditions", "variable", "level", "node", "T", "relation", "above", "value", 1)
        .row("thenActions", "link", "P", "command", "open");
    net.add("Rule", "shut")
        .with("priority", 2)
        .row("conditions", "variable", "time", "relation", "at least", "value", "1:30")
        .row("thenActions", "link", "P", "command", "close");
    run(net, 3);
    assertEquals(55 - 1.5 * FALL, head(hours.get(3), "T"), 1e-6);
  }

  @Test
  void energyIsPaidAtEachHoursPrice() {
    Net net =
        new Net()
            .reservoir("R", 0)
            .junction("J", 0, 20)
            .curve("C", "pump", 20, 30)
            .pump("U", "R", "J")
            .with("curve", "C")
            .add("Pattern", "tariff")
            .with("multipliers", "1 3")
            .on("energy")
            .with("efficiency", 60, "price", 0.1, "pricePattern", "tariff");
    PumpTotals use = run(net, 2).pumps().get(0);
    double kilowatts = 9.81 * 0.02 * 30 / 0.6;
    assertEquals(2 * kilowatts, use.kilowattHours(), 1e-4);
    assertEquals(0.4 * kilowatts, use.cost(), 1e-4);
    assertEquals(144, use.volume(), 1e-6);
  }

  @Test
  void demandThatIsCutOffLaterIsReportedWithItsTime() {
    Period period =
        run(new Net().tank("T", 50, FALL / 2).junction("J", 0, 10).pipe("P", "T", "J"), 1);
    assertEquals(
        List.of(
            "Tank T runs empty, at 0:30",
            "Junction J is cut off from every source, so its demand of 10.00 L/s is not met, at 0:30"),
        period.findings().stream().map(finding -> finding.message().toString()).toList());
    assertTrue(Double.isNaN(head(hours.get(1), "J")));
  }
}
