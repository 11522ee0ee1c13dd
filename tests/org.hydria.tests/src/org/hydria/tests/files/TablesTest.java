package org.hydria.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.edit.Layout;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Polyroute;
import org.hydria.model.Design;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A folder of tables, clean and as spreadsheets save it, and its layout. */
class TablesTest {
  private static final Path CLEAN = Data.OWN.resolve("sikinos");

  @TempDir Path folder;

  private Path resaved(String encoding, UnaryOperator<String> change) throws IOException {
    for (String table : List.of("nodes.csv", "pipes.csv", "profile.csv")) {
      Files.write(
          folder.resolve(table),
          change.apply(Files.readString(CLEAN.resolve(table))).getBytes(encoding));
    }
    return folder;
  }

  @Test
  void aGreekSpreadsheetsTablesGiveTheSameResults() throws IOException {
    String clean = Run.hydria("solve", CLEAN).expect(0).out();
    assertEquals(
        clean,
        Run.hydria(
                "solve",
                resaved(
                    "windows-1253",
                    text ->
                        "Δίκτυο Σικίνου;;\r\n;;\r\n"
                            + text.replace(',', ';').replace('.', ',').replace("\n", "\r\n")
                            + ";;;\r\n"))
            .expect(0)
            .out());
    assertEquals(
        clean,
        Run.hydria(
                "solve",
                resaved(
                    "UTF-16",
                    text ->
                        text.replace(',', '\t')
                            .replace("length_m", "Length (m)")
                            .replace("junction", "JUNCTION")))
            .expect(0)
            .out());
    assertEquals(
        clean,
        Run.hydria(
                "solve",
                resaved("UTF-8", text -> text.replace("622.84", "0.62284 km") + "ΣΥΝΟΛΟ,,,5\n"))
            .saying("taken for a sum")
            .out());
    assertTrue(clean.contains("101.6"), clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      622.84|long|pipes.csv, line 2: “long” in column length_m is not a number
      622.84|622,84|pipes.csv, line 2: the row has 13 cells, but the header has 12
      Κ2,junction|Κ1,junction|nodes.csv, line 4: the id “Κ1” is on an earlier row too
      ΔΞ-Κ1,N170|X,N170|profile.csv, line 2: there is no pipe “X”
      """)
  void aFaultIsNamedWithItsFileAndLine(String old, String replacement, String message)
      throws IOException {
    Path target = folder.resolve("out.hydria");
    Run.hydria("convert", resaved("UTF-8", text -> text.replace(old, replacement)), target)
        .expect(2)
        .saying(message);
    assertFalse(Files.exists(target));
  }

  @Test
  void aConvertedNetworkIsLaidOutWithoutCrossingsOrNewLengths() throws InputException {
    Run.hydria("convert", CLEAN, folder.resolve("town.hydria")).expect(0);
    Design design = Installed.read(folder.resolve("town.hydria"));
    Data.rows(CLEAN.resolve("pipes.csv"))
        .forEach(
            row ->
                assertEquals(
                    Data.number(row, "length_m"),
                    Pipes.length((Pipe) Net.find(design, "link/" + row.get("id")))));
    for (Node one : design.getNodes()) {
      design.getNodes().stream()
          .filter(other -> other != one)
          .forEach(
              other ->
                  assertTrue(
                      Math.hypot(one.getX() - other.getX(), one.getY() - other.getY()) >= 90));
    }
    List<java.awt.geom.Line2D> legs =
        design.getLinks().stream()
            .map(link -> Polyroute.of(link).points())
            .<java.awt.geom.Line2D>flatMap(
                at ->
                    IntStream.range(0, at.length / 2 - 1)
                        .mapToObj(
                            i ->
                                new java.awt.geom.Line2D.Double(
                                    at[2 * i], at[2 * i + 1], at[2 * i + 2], at[2 * i + 3])))
            .toList();
    legs.forEach(
        one ->
            legs.forEach(
                other ->
                    assertTrue(
                        !one.intersectsLine(other)
                            || Stream.of(one.getP1(), one.getP2())
                                .anyMatch(List.of(other.getP1(), other.getP2())::contains))));
  }

  @Test
  void aLargeGridIsLaidOutAsAGrid() {
    int side = 25;
    var net = new Net();
    IntStream.range(0, side * side).forEach(i -> net.junction("N" + i, 0, 0));
    for (int i = 0; i < side * side; i++) {
      for (int next : new int[] {i % side < side - 1 ? i + 1 : -1, i + side}) {
        if (next >= 0 && next < side * side) {
          net.pipe(i + "-" + next, "N" + i, "N" + next);
        }
      }
    }
    assertTrue(Layout.complete(net.design(), Installed.ALL));
    DoubleSummaryStatistics drawn =
        net.design().getLinks().stream()
            .mapToDouble(link -> Polyroute.of(link).length())
            .summaryStatistics();
    assertTrue(drawn.getMax() < 4 * drawn.getMin(), drawn.toString());
  }
}
