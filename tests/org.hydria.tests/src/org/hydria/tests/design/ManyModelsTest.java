package org.hydria.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydria.core.io.DesignFiles;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checking a folder, the overview and the difference of two models. */
class ManyModelsTest {
  @TempDir Path folder;

  private Path save(Net net, String name) throws IOException {
    DesignFiles.save(net.design(), folder.resolve(name));
    return folder.resolve(name);
  }

  @Test
  void aFolderIsSearchedAndOneBadFileStopsNoOther() throws IOException {
    save(Net.line().with("price", 20), "a/sound.hydria");
    save(Net.line().with("diameter", ""), "b/c/unfinished.hydria");
    save(Net.line(), ".git/hidden.hydria");
    assertEquals(
        List.of("sound.hydria: 0 errors, 0 warnings", "unfinished.hydria: 1 error, 0 warnings"),
        Run.hydria("check", folder)
            .expect(1)
            .out()
            .lines()
            .filter(line -> line.endsWith("warnings"))
            .map(line -> line.replaceAll(".*/", ""))
            .toList());
    Files.writeString(folder.resolve("a/cut.hydria"), "");
    Run.hydria("overview", folder, "--out", folder.resolve("out"))
        .expect(2)
        .saying("cut.hydria: the file is empty");
    List<Map<String, String>> rows = Data.rows(folder.resolve("out/overview.csv"));
    assertEquals(
        List.of(" ", "0 20000", "1 0"),
        rows.stream().map(row -> row.get("errors") + " " + row.get("cost")).toList());
  }

  @Test
  void diffGivesInputsResultsFindingsAndCost() throws IOException {
    Path before =
        save(
            Net.line()
                .with("price", 20)
                .row("fittings", "name", "bend", "coefficient", 0)
                .add("Criteria", "")
                .with("minPressure", 45),
            "a.hydria");
    Path after =
        save(
            Net.of(before)
                .on("link/P")
                .with("length", 2000)
                .add("Pattern", "N")
                .with("multipliers", "1 2"),
            "b.hydria");
    assertEquals("No input differs.\n", Run.hydria("diff", before, before).expect(0).out());
    Run.hydria("diff", before, after, "--out", folder).expect(0);
    assertEquals(
        List.of("N added  ", "P changed Length 1000 m"),
        Data.rows(folder.resolve("changes.csv")).stream()
            .map(
                row ->
                    String.join(
                        " ",
                        row.get("id"),
                        row.get("change"),
                        row.get("property"),
                        row.get("before")))
            .toList());
    Map<String, String> pressure =
        Data.rows(folder.resolve("results.csv")).stream()
            .filter(row -> row.get("result").equals("Pressure (m)"))
            .findFirst()
            .orElseThrow();
    assertEquals(-Net.loss(10), Data.number(pressure, "change"), 1e-3);
    assertEquals("pressure.low", Data.rows(folder.resolve("findings.csv")).get(0).get("code"));
    assertEquals(20_000, Data.number(Data.rows(folder.resolve("totals.csv")).get(0), "change"));
  }
}
