package org.hydria.tests.supply;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.results.LongSection;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.RandomNets;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios made in one step and compared, profiles, and derivations. */
class ScenariosTest {
  @Test
  void theUsualScenariosAreAddedAndCompared(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("town.hydria");
    DesignFiles.save(
        Net.line()
            .pipe("Twin", "R", "J")
            .reservoir("Old", 80)
            .pipe("Q", "Old", "J")
            .with("closed", true)
            .design(),
        file);
    Run.hydria("add-scenarios", file, "--save", file).expect(0);
    Run.hydria("add-fire", file, "--node", "J", "--flow", "8", "--save", file).expect(0);
    Run.hydria("add-outage", file, "--link", "Twin", "--save", file).expect(0);
    Run.hydria("add-source", file, "--node", "Old", "--save", file).expect(0);
    Run.hydria("add-fire", file, "--node", "R", "--save", file)
        .expect(2)
        .saying("There is no junction “R”");

    Calculated compared = Calculated.of(Installed.read(file), "compare");
    Map.of(
            "static",
            50.0,
            "peak-hour",
            50 - Net.loss(5),
            "fire-J",
            50 - Net.loss(9),
            "out-Twin",
            50 - Net.loss(10),
            "from-Old",
            30 - Net.loss(10))
        .forEach(
            (scenario, pressure) ->
                assertEquals(
                    pressure, compared.number("pressures", scenario + "_m", "J"), 1e-4, scenario));
    assertEquals(List.of("from-Old"), compared.cells("pressures", "lowest_in", "J"));
    assertEquals(List.of("out-Twin"), compared.cells("velocities", "highest_in", "P"));
  }

  @Test
  void aProfileFollowsTheShortestRouteAndMarksViolations() {
    Net net =
        Net.line()
            .with("pressureClass", 10)
            .row("profile", "chainage", 250, "elevation", 99.5)
            .pipe("Long", "R", "J")
            .with("length", 5000, "closed", true);
    Analysis analysis = Installed.analyse(net.design());
    LongSection section =
        Installed.ALL
            .all(LongSection.Surveyor.class)
            .get(0)
            .between(analysis, "J", "R", analysis.cases())
            .orElseThrow();
    Map<LongSection.Kind, double[]> levels =
        section.lines().stream()
            .collect(Collectors.toMap(LongSection.Line::kind, LongSection.Line::level));
    assertArrayEquals(new double[] {0, 750, 1000}, section.lines().get(0).chainage());
    assertArrayEquals(new double[] {49, 98.5, 99}, levels.get(LongSection.Kind.PIPE));
    assertArrayEquals(
        new double[] {100 - Net.loss(10), 100 - Net.loss(10) / 4, 100},
        levels.get(LongSection.Kind.GRADE),
        1e-4);
    assertEquals(50 + 1e6 / 9810, levels.get(LongSection.Kind.CLASS_LIMIT)[0], 1e-9);
    assertEquals(
        List.of(750.0), section.violations().stream().map(LongSection.Mark::chainage).toList());
  }

  @Property(tries = 25, seed = "43")
  void theStepsOfAHeadAddUpToIt(@ForAll long seed) {
    Design design = RandomNets.of(seed).on("options").with("localLossShare", 5).design();
    LoadCase base = Installed.analyse(design).base();
    for (Derivation step :
        design.getNodes().stream()
            .flatMap(node -> Calculated.steps(Explainer.all(base, ElementRef.of(node))))
            .toList()) {
      double sum = step.basis().stream().mapToDouble(Derivation::si).sum();
      if (step.how().toString().startsWith("the head upstream")) {
        assertEquals(2 * step.basis().get(0).si() - sum, step.si(), 1e-6);
      } else if (step.how().toString().equals("the sum")) {
        assertEquals(sum, step.si(), 1e-4);
      }
    }
  }

  @Test
  void aFindingIsExplainedByItsRuleAndItsScenariosNumbers() {
    String text = Run.hydria("explain", Data.SIKINOS, "Κ16").expect(0).out();
    String finding = text.substring(text.indexOf("Finding (warning)"));
    Stream.of("Rule  [No pressure may pass", "Pressure = 112.800 m  [H − z]", "Elevation z = 2.2 m")
        .forEach(part -> assertTrue(finding.contains(part), finding));
    Stream.of("Friction factor f", "Mean flow = 32.08 L/s", "θ = ")
        .forEach(part -> assertTrue(text.contains(part), text));
  }
}
