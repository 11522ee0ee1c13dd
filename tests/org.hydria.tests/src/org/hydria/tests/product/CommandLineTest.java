package org.hydria.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hydria.core.io.DesignFiles;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The names, tables and exit codes on which users' scripts depend. */
class CommandLineTest {
  @TempDir Path folder;

  private Path saved(Net net) throws IOException {
    DesignFiles.save(net.design(), folder.resolve("model.hydria"));
    return folder.resolve("model.hydria");
  }

  private List<String> table(String name) throws IOException {
    return Files.readAllLines(folder.resolve("out/" + name + ".csv"));
  }

  @Test
  void solveWritesItsTablesWithAPointInAnyLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("el-GR"));
    try {
      Path model =
          saved(
              new Net()
                  .tank("T", 50, 4.5)
                  .junction("J", 0, 0)
                  .junction("=1+1", 0, 0)
                  .pipe("P", "T", "J")
                  .row("profile", "chainage", 10, "elevation", 4));
      Run.hydria("solve", model, "--hours", "1", "--out", folder.resolve("out")).expect(0);
    } finally {
      Locale.setDefault(usual);
    }
    assertEquals(
        List.of("id,head_m,pressure_m,demand_lps", "T,54.5,4.5,0", "J,54.5,54.5,0", "'=1+1,,,0"),
        table("nodes"));
    assertEquals(
        List.of("id,flow_lps,velocity_mps,headloss_m,status", "P,0,0,0,open"), table("links"));
    assertEquals(
        List.of("pipe,point,head_m,pressure_m,chainage_m", "P,1,54.5,50.5,10"), table("profile"));
    assertEquals(
        List.of("time_s,id,head_m,level_m", "0,T,54.5,4.5", "3600,T,54.5,4.5"), table("tanks"));
  }

  @Test
  void checkFailsOnErrorsAloneAndPrintsJson() throws IOException {
    Run.hydria("check", Data.SIKINOS).expect(0);
    String json =
        Run.hydria(
                "check",
                saved(Net.line().on("node/J").with("id", "J\"1", "minPressure", 60)),
                "--format",
                "json")
            .expect(1)
            .out();
    assertTrue(
        json.replaceAll("\\s+", " ")
            .startsWith(
                """
        [ { "severity" : "error", "code" : "pressure.low", "element" : "J\\"1", "scenario" : "base", "message" : "Junction J\\"1: pressure 47.36 m"""),
        json);
  }

  @Test
  void oneUnreadableModelDoesNotStopTheOthers() {
    assertTrue(
        Run.hydria("check", folder.resolve("none.inp"), Data.SIKINOS)
            .expect(2)
            .saying("none.inp: there is no such file")
            .out()
            .contains("Κ16"));
  }

  @Test
  void aDesignWithNoSolutionWritesNothing() throws IOException {
    Run.hydria("solve", saved(Net.line().with("diameter", "")), "--out", folder.resolve("out"))
        .expect(1)
        .saying("Pipe P has no bore");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void badUsageIsExplained() throws IOException {
    Run.hydria("solve").expect(2).saying("MODEL");
    Run.hydria("dance", "x").expect(2).saying("dance");
    Run.hydria("solve", Data.SIKINOS, "--scenario", "flood")
        .expect(2)
        .saying("“flood”", "static, peak, fire");
    Run.hydria("solve", Data.SIKINOS, "--hours", "-1").expect(2).saying("Hours can't be negative");
    Run.hydria("convert", Data.SIKINOS, folder.resolve("a.txt"))
        .expect(2)
        .saying(".hydria", ".inp");
    Run.hydria(
            "solve", Files.write(folder.resolve("photo.png"), new byte[] {-119, 80, 78, 71, 0, 1}))
        .expect(2)
        .saying("photo.png: it is in no format that Hydria reads");
  }

  @Test
  void aFileWithAnotherExtensionIsKnownByItsContent() throws IOException {
    assertTrue(
        Run.hydria("solve", Files.copy(Data.awkward("base"), folder.resolve("base.txt")))
            .expect(0)
            .out()
            .contains("97.36"));
  }

  @Test
  void theHelpNamesEveryCommandAndOption() {
    String help = Run.hydria("--help").expect(0).out();
    Stream.of("  check", "  solve", "  convert", "  bench", "-h, --help")
        .forEach(part -> assertTrue(help.contains(part), help));
    assertTrue(Run.hydria("solve", "--help").expect(0).out().contains("--scenario=ID"));
  }
}
