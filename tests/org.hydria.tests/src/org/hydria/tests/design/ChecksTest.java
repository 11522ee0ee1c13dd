package org.hydria.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.hydria.core.analysis.Analysis;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Reservoir;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check finds its fault, says all that an engineer needs, and is silent on a sound design. */
class ChecksTest {
  private static Net sound() {
    return Net.line().add("Criteria", "");
  }

  private static List<String> said(Net net) {
    return net.findings().stream()
        .map(finding -> finding.code() + " | " + finding.message())
        .toList();
  }

  @Test
  void aSoundDesignHasNoFindings() {
    assertEquals(List.of(), said(sound()));
    assertEquals(List.of(), said(new Net()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      link/P;diameter;"";data.missing | Pipe P has no bore
      link/P;length;"";data.missing | Pipe P has no length
      link/P;to;"";data.missing | Pipe P has no “to” node
      link/P;hazenWilliams;"";data.missing | Pipe P has no Hazen–Williams C
      link/P;length;-5;data.impossible | Pipe P: the length is -5 m, but must be above 0 m
      link/P;to;R;data.impossible | Pipe P starts and ends at the same node
      node/J;elevation;"";data.missing | Junction J has no elevation
      node/J;elevation;80;pressure.low | Junction J: pressure 17.36 m is below the lowest allowed, 20 m (scenario base)
      node/J;storeys;10;pressure.low | Junction J: pressure 47.36 m is below the lowest allowed, 48 m (scenario base)
      node/J;elevation;29;pressure.high | Junction J: pressure 71.00 m is above the highest allowed, 70 m (scenario at rest)
      node/J;demand;33;velocity.high | Pipe P: velocity 1.87 m/s is above the highest allowed, 1.85 m/s (scenario base)
      criteria;minVelocity;0.6;velocity.low | Pipe P: velocity 0.57 m/s is below the lowest allowed, 0.6 m/s (scenario base)
      link/P;nominalSize;75;size.small | Pipe P: DN 75 is below the smallest allowed, DN 90
      link/P;pressureClass;6;size.low-class | Pipe P: its class of 6 bar is below the lowest allowed, 10 bar
      link/P;closed;true;network.cut-off | Junction J is cut off from every source, so its demand of 10.00 L/s is not met
      """)
  void oneFaultGivesOneFinding(String part, String property, String value, String finding) {
    assertEquals(List.of(finding), said(sound().on(part).with(property, value)));
  }

  @Test
  void aHighPointOnAProfileMustBeUnderTheGradeLine() {
    assertEquals(
        List.of(
            "pressure.profile-low | Pipe P at point Ridge (chainage 500 m): pressure -0.32 m is below the lowest allowed, 0 m (scenario base)"),
        said(
            sound()
                .on("link/P")
                .row("profile", "name", "Ridge", "chainage", 500, "elevation", 99)));
  }

  @Test
  void theClassIsJudgedAtTheLowestPointWithTheNetworkAtRest() {
    Net net =
        sound()
            .with("maxPressure", 200)
            .on("link/P")
            .with("pressureClass", 10)
            .row("profile", "chainage", 900, "elevation", -3);
    assertEquals(
        List.of(
            "pressure.class | Pipe P at point 1 (chainage 900 m): pressure 103.00 m is above the 101.94 m of its class, PN 10 (scenario at rest)"),
        said(net));
  }

  @Test
  void aRoughnessAboveTheBoreStopsADesignButNotAnEpanetModel() {
    Net net =
        Net.line()
            .with("roughness", 150)
            .on("options")
            .with("frictionLaw", "swamee-jain", "demandFactor", 0.1);
    assertEquals(List.of("warning data.impossible P"), Net.brief(net.findings()));
    assertEquals(List.of("error data.impossible P"), Net.brief(net.add("Criteria", "").findings()));
  }

  @Test
  void aNetworkWithNoSourceIsToldSoOnce() {
    assertEquals(
        List.of("error network.no-source"),
        Net.brief(
            new Net().junction("A", 0, 1).junction("B", 0, 1).pipe("P", "A", "B").findings()));
  }

  @Test
  void impossibleTanksAndCurvesAreFindingsAndNothingIsSolved() {
    Net net =
        sound()
            .tank("T", 90, 1)
            .with("minLevel", 7)
            .curve("C", "pump", 0, 10, 5, 20)
            .curve("spare", "pump")
            .pump("U", "R", "J")
            .with("curve", "C");
    assertEquals(
        Set.of("error data.impossible T", "error data.impossible C", "warning data.missing spare"),
        Set.copyOf(Net.brief(net.findings())));
    assertEquals(List.of(), Hydraulics.solutions(Installed.analyse(net.design())));
  }

  @Test
  void scenariosInheritAndAreEachChecked() {
    Net net =
        sound()
            .add("Scenario", "dry")
            .row("overrides", "element", "R", "feature", "head", "value", "75 m")
            .add("Scenario", "fire")
            .with("parent", "dry", "demandFactor", 0.5)
            .row("draws", "node", "J", "flow", 15);
    String pressure = String.format(Locale.ROOT, "%.2f", 25 - Net.loss(20));
    assertEquals(
        List.of(
            "pressure.low | Junction J: pressure "
                + pressure
                + " m is below the lowest allowed, 20 m (scenario fire)"),
        said(net));
    assertEquals(100, ((Reservoir) Net.find(net.design(), "node/R")).getHead());
    assertEquals(List.of(), said(net.with("minPressure", 10)));
  }

  @Test
  void aBrokenScenarioDoesNotStopTheOthers() {
    Net net =
        sound()
            .add("Scenario", "typo")
            .row("overrides", "element", "P", "feature", "diameter", "value", "wide")
            .add("Scenario", "loop")
            .with("parent", "loop");
    assertEquals(
        List.of("error data.impossible typo", "error data.impossible loop"),
        Net.brief(net.findings()));
    assertEquals(
        List.of("base"),
        Hydraulics.solutions(Installed.analyse(net.design())).stream()
            .map(Solution::scenario)
            .toList());
  }

  @Test
  void aCancelledAnalysisGivesNothing() {
    assertThrows(
        CancellationException.class,
        new Analysis(sound().design(), Installed.ALL, () -> true)::findings);
  }
}
