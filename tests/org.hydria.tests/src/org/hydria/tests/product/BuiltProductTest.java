package org.hydria.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The product as it is built, run by its own script with no display and a plain locale. */
@Tag("product")
@EnabledOnOs(OS.LINUX)
class BuiltProductTest {
  @TempDir Path folder;

  private Run hydria(String... arguments) throws Exception {
    return Run.product(Data.PRODUCT, folder, Map.of(), (Object[]) arguments);
  }

  @Test
  void convertsChecksAndSolvesUnderGreekRelativePaths() throws Exception {
    hydria("convert", Data.OWN.resolve("sikinos").toString(), "η Σίκινος.hydria").expect(0);
    assertTrue(
        hydria("check", "η Σίκινος.hydria")
            .expect(0)
            .out()
            .contains("Junction Κ16: pressure 110.80 m is above"));
    assertEquals(new Run(0, "", ""), hydria("solve", "η Σίκινος.hydria", "--out", "πίνακες"));
    assertEquals(
        101.61, Data.number(Data.rows(folder.resolve("πίνακες/nodes.csv")).get(1), "head_m"), 0.15);
  }

  @Test
  void passesOnTheExitCodesWithNoStackTrace() throws Exception {
    Files.writeString(
        folder.resolve("cut.hydria"),
        Files.readString(Data.SIKINOS).lines().limit(30).collect(Collectors.joining("\n")));
    assertEquals(
        new Run(
            2,
            "",
            "hydria: cut.hydria, line 30: the file is cut short: it ends before the design does\n"),
        hydria("solve", "cut.hydria"));
    assertEquals("", hydria("check", Data.awkward("closed-off").toString()).expect(1).err());
    hydria().expect(2).saying("there is no display");
  }

  @Test
  void theDesignBundlesAndTheirCataloguesAreInstalled() throws Exception {
    assertTrue(hydria("storage", Data.VILLAGE.toString()).expect(0).out().contains("147.8"));
    assertTrue(
        hydria("pipe", "--length", "1000", "--roughness", "0.1", "--flow", "10", "--loss", "5")
            .expect(0)
            .out()
            .contains("HDPE DN 160 PN 10"));
  }

  @Test
  void benchPrintsItsThreeTimes() throws Exception {
    String json = hydria("bench", Data.awkward("times").toString()).expect(0).out();
    Stream.of("read_ms", "first_solve_ms", "period_ms")
        .forEach(key -> assertTrue(json.matches("(?s)\\{.*\"" + key + "\" : \\d.*}\n"), json));
  }
}
