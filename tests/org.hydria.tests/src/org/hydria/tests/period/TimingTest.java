package org.hydria.tests.period;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.explain.Explainer;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.impl.NodeImpl;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which scenarios are snapshots and which are periods, and what each is judged at. */
class TimingTest {
  private static final long HOUR = 3600;

  /** J takes 10 L/s times a pattern of three 8-hour steps, whose peak is at 8:00. */
  private static Net day() {
    return Net.line()
        .add("Criteria", "")
        .add("Pattern", "day")
        .with("multipliers", "0.5 2 0.5")
        .on("node/J")
        .with("pattern", "day")
        .on("times")
        .with("patternStep", 8, "duration", 24);
  }

  private static LoadCase caseOf(Net net, String id) {
    return Installed.analyse(net.design()).find(id).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "description, plain, 24",
    "demandFactor, 1.2, 24",
    "demandLevel, peak day, 24",
    "tankLevels, highest, 24",
    "timing, period, 24",
    "demandFactor, 0, 0",
    "demandLevel, peak hour, 0",
    "tankLevels, lowest, 0",
    "timing, snapshot, 0"
  })
  void aScenarioGetsTheSensibleTimingAndHandsItOn(String feature, String value, long hours) {
    Net net =
        day()
            .add("Scenario", "s")
            .with(feature, value)
            .add("Scenario", "child")
            .with("parent", "s");
    assertEquals(hours * HOUR, caseOf(net, "s").duration());
    assertEquals(hours * HOUR, caseOf(net, "child").duration());
  }

  @Test
  void aFireIsASnapshotOfThePeakUntilItsDrawHasTimes() {
    Net net = day().add("Scenario", "fire").row("draws", "node", "J", "flow", 30);
    Finding atPeak = VerdictsTest.find(net, "pressure.low", "J", "fire");
    assertEquals(50 - Net.loss(50), atPeak.figures().get(0).si(), 1e-3);
    assertEquals(8 * HOUR, atPeak.time());

    net =
        day()
            .add("Scenario", "fire")
            .row("draws", "node", "J", "flow", 40, "start", "17:20", "duration", "0:25");
    Finding inPeriod = VerdictsTest.find(net, "pressure.low", "J", "fire");
    assertEquals(50 - Net.loss(45), inPeriod.figures().get(0).si(), 1e-3);
    assertEquals(17 * HOUR + 1200, inPeriod.time());
  }

  @Test
  void aTimedDrawTakesItsVolumeFromTheTankEvenAfterTheDesignsDuration() {
    Net net =
        new Net()
            .tank("T", 50, 5)
            .junction("J", 0, 0)
            .pipe("P", "T", "J")
            .on("times")
            .with("duration", 6);
    Calculated.of(
            net.design(), "add-fire", "node", "J", "flow", "10", "start", "7:10", "hours", "2")
        .outcome()
        .edit()
        .orElseThrow()
        .accept(net.design());
    assertEquals(
        5 - 72 / (Math.PI * 25),
        Calculated.of(net.design(), "period", "scenario", "fire-J")
            .number("tank-extremes", "min_level_m", "T"),
        1e-6);
  }

  @Test
  void aPeakHourAboveThePatternsPeakIsJudgedBesideThePeriod() {
    Net net =
        day()
            .on("node/J")
            .with("demand", 0)
            .on("link/P")
            .row("frontages")
            .add("Use", "town")
            .with("meanFlow", 10, "hourlyPeak", 5, "pattern", "day");
    Finding low = VerdictsTest.find(net, "pressure.low", "J", "base");
    assertEquals(50 - Net.loss(50), low.figures().get(0).si(), 1e-3);
    assertTrue(low.message().toString().contains("in the peak hour"), low.toString());
    assertTrue(
        Explainer.of(low, Installed.analyse(net.design()))
            .lines()
            .anyMatch(line -> line.contains("Flow Q = 50.0")));
  }

  @Test
  void whatNoPeriodCoversIsSaidAndMended() {
    assertEquals(List.of(), day().findings());
    Net steady = day().with("duration", 0);
    assertTrue(steady.said("period.unjudged").contains("not followed through a day: day."));
    assertEquals(1, steady.mend("period.unjudged").size());
    assertEquals(List.of(), steady.findings());
    assertEquals(
        "The period ends at 6:00, but the patterns and controls run to 16:00. What comes between went unjudged",
        day().with("duration", 6).said("period.unjudged"));
    assertEquals(
        List.of(),
        day().with("duration", 0).add("Scenario", "s").with("timing", "period").findings());
    assertEquals(
        List.of("warning period.unjudged T"),
        Net.line()
            .on("node/R")
            .with("head", 80)
            .tank("T", 77, 3)
            .pipe("Q", "T", "J")
            .found("period."));
  }

  @Test
  void aNewPatternLeavesTheModelSolved() {
    Net net = day().add("Pattern", "new");
    assertEquals(List.of("warning data.missing new"), Net.brief(net.findings()));
    assertEquals(5, Net.flow(net.solve(), "P"), 1e-9);
  }

  @Test
  void aFirstLookJudgesTheStartAlone() {
    Analysis analysis = Installed.analyse(day().on("node/J").with("demand", 30).design());
    assertEquals(List.of(), analysis.startOnly().findings());
    assertEquals(
        List.of("error pressure.low J", "warning velocity.high P"), Net.brief(analysis.findings()));
  }

  @Test
  void aPipeIsSlowOnlyIfItNeverRunsFastEnough() {
    assertEquals(List.of(), day().on("criteria").with("minVelocity", 1).found("velocity."));
    assertEquals(
        8 * HOUR,
        VerdictsTest.find(
                day().on("criteria").with("minVelocity", 1.2), "velocity.low", "P", "base")
            .time());
  }

  @Test
  void aLowPressureIsMendedForItsWorstMoment() {
    Net net = day().on("node/J").with("demand", 25);
    assertEquals(1, net.mend("pressure.low").size());
    assertEquals(List.of(), net.found("pressure."));
  }

  /** The flow in L/s that loses 30 m in pipe P. */
  private static double mostFlow() {
    return Math.pow(30 / Net.loss(1), 1 / 1.852);
  }

  @Test
  void fireFlowCriticalityAndCompareTakeTheWorstMomentOrAChosenOne() {
    Design design = day().design();
    Calculated worst = Calculated.of(design, "fireflow");
    assertEquals(mostFlow() - 20, worst.number("fireflow", "available_lps", "J"), 0.05);
    assertEquals(8 * HOUR, worst.number("fireflow", "time_s", "J"));
    assertEquals(
        mostFlow() - 5,
        Calculated.of(design, "fireflow", "time", "17:00").number("fireflow", "available_lps", "J"),
        0.05);
    assertEquals(
        20, Calculated.of(design, "criticality").number("criticality", "unserved_lps", "P"), 1e-9);
    assertEquals(
        5,
        Calculated.of(design, "criticality", "time", "1")
            .number("criticality", "unserved_lps", "P"),
        1e-9);
    Calculated compared = Calculated.of(design, "compare");
    assertEquals(50 - Net.loss(20), compared.number("pressures", "base_m", "J"), 1e-3);
    assertEquals(8 * HOUR, compared.number("pressures", "lowest_time_s", "J"));
    assertEquals(
        5, Calculated.of(design, "compare", "time", "20").number("flows", "base_lps", "P"), 1e-9);
    assertThrows(UsageException.class, () -> Calculated.of(design, "compare", "time", "25"));
  }

  @Test
  void aHydrantIsTriedWhileItsSecondSupplyIsShut() {
    Net net = secondSupply(16, 0).on("node/J").with("fireFlow", 45, "pattern", "");
    Finding low = VerdictsTest.find(net, "fire.low", "J", "");
    assertEquals(mostFlow() - 10, 1000 * low.figures().get(1).si(), 0.05);
    assertEquals(16 * HOUR, low.time());
  }

  @Test
  void aHydrantIsTriedAtAQuietHourWhenASupplyIsShut() {
    Net net = secondSupply(1, 3).on("node/J").with("fireFlow", 45, "demand", 20);
    assertEquals(HOUR, VerdictsTest.find(net, "fire.low", "J", "").time());
    assertEquals(
        HOUR,
        Calculated.of(net.design(), "criticality", "min-pressure", "0")
            .number("criticality", "time_s", "P"));
  }

  @Test
  void aUsesPeakHourHasTheLinksAsTheyStandAtItsPatternsPeak() {
    Net net =
        secondSupply(8, 16)
            .on("node/J")
            .with("demand", 0)
            .on("link/P")
            .row("frontages")
            .add("Use", "town")
            .with("meanFlow", 25, "pattern", "day")
            .add("Scenario", "peak")
            .with("demandLevel", "peak hour");
    assertEquals(
        50 - Net.loss(50),
        VerdictsTest.find(net, "pressure.low", "J", "peak").figures().get(0).si(),
        1e-3);
  }

  @Test
  void aControlAfterThePeriodsEndIsSaidToBeUnjudged() {
    assertTrue(
        day()
            .add("Control", "late")
            .with("link", "P", "command", "close", "trigger", "time", "time", 25)
            .said("period.unjudged")
            .contains("run to 25:00"));
  }

  /** Pipe Q doubles P, but for some hours of the day. */
  private static Net secondSupply(int shutAt, int openAt) {
    return day()
        .pipe("Q", "R", "J")
        .add("Control", "off")
        .with("link", "Q", "command", "close", "trigger", "clock time", "time", shutAt)
        .add("Control", "on")
        .with("link", "Q", "trigger", "clock time", "time", openAt);
  }

  @Test
  void aKindThatTheSolverDoesNotKnowIsAFinding() {
    EPackage plugIn = EcoreFactory.eINSTANCE.createEPackage();
    EClass fountain = EcoreFactory.eINSTANCE.createEClass();
    fountain.setName("Fountain");
    fountain.getESuperTypes().add(HydriaPackage.Literals.NODE);
    plugIn.getEClassifiers().add(fountain);
    Net net = Net.line();
    var node =
        new NodeImpl() {
          @Override
          public EClass eClass() {
            return fountain;
          }
        };
    node.setId("F");
    node.setElevation(0.0);
    net.design().getNodes().add(node);
    List<Finding> findings = new ArrayList<>();
    Installed.ALL
        .all(InputCheck.class)
        .forEach(check -> check.inspect(net.design(), Installed.ALL, findings::add));
    assertEquals(List.of("error data.unknown-kind F"), Net.brief(findings));
  }
}
