package org.hydria.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.hydria.core.io.Formats;
import org.hydria.core.io.Reading;
import org.hydria.core.review.Difference;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.hydria.model.Pipe;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that make a model or update one, as CSV and as workbooks. */
class ImportTest {
  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("data.csv"), text);
  }

  private Design updated(Design design, String text, String... arguments) throws IOException {
    Calculated.of(
            design,
            "import-tables",
            Stream.concat(Stream.of("file", table(text).toString()), Stream.of(arguments))
                .toArray(String[]::new))
        .outcome()
        .edit()
        .orElseThrow()
        .accept(design);
    return design;
  }

  @Test
  void aGreekWorkbookIsAModel() throws Exception {
    Reading reading = new Formats(Installed.ALL).read(Data.OWN.resolve("office.xlsx"));
    Solution solution = Installed.solve(reading.design());
    assertEquals(100 - Net.loss(10) - 1.234, solution.value(Solution.PRESSURE, "Κ1"), 1e-3);
    assertEquals(10, Net.flow(solution, "7"), 1e-6);
    assertTrue(
        reading.notes().get(0).message().toString().contains("“Σημειώσεις” is not recognised"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"village", "sikinos", "chalkida", "karditsa", "valve-closure"})
  void aWorkbookOfInputsComesBackAsTheSameModel(String name) throws Exception {
    Path model = Data.ROOT.resolve("examples/" + name + "/" + name + ".hydria");
    Run.hydria("convert", model, folder.resolve("m.xlsx")).expect(0);
    assertEquals(
        List.of(),
        Difference.inputs(Installed.read(model), Installed.read(folder.resolve("m.xlsx")))
            .rows()
            .stream()
            .filter(row -> !row.get(4).equals(row.get(5)))
            .toList());
  }

  @Test
  void knownIdsAreUpdatedAndEmptyCellsLeftAlone() throws IOException {
    var pipe =
        (Pipe)
            Net.find(
                updated(Net.line().design(), "Έργο\n\nΚωδικός;Μήκος;Διάμετρος (in)\nP;4.230,6;\n"),
                "link/P");
    assertEquals(List.of(4230.6, 0.15), List.of(pipe.getLength(), pipe.getDiameter()));
    assertEquals(
        0.2032,
        ((Pipe) Net.find(updated(Net.line().design(), "id,diameter (in)\nP,8\n"), "link/P"))
            .getDiameter(),
        1e-12);
  }

  @Test
  void aNewSizeBringsItsBore() throws IOException {
    var pipe =
        (Pipe)
            Net.find(
                updated(Net.line().design(), "pipe;Υλικό;DN;PN;roughness\nP;HDPE;Φ160;16;0,5\n"),
                "link/P");
    assertEquals(0.1308, pipe.getDiameter(), 1e-9);
    assertEquals(0.0005, pipe.getRoughness());
  }

  @Test
  void columnsAndTheDecimalMarkCanBeGiven() throws IOException {
    Design design =
        updated(
            Net.line().design(),
            "A;B\nP;1.250\n",
            "kind",
            "pipes",
            "columns",
            "A=id; B=length (km)",
            "decimal",
            "point");
    assertEquals(1250, ((Pipe) Net.find(design, "link/P")).getLength());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id;demand/Κ1;1/K15;2|line 3: there is no node “K15”. Did you mean “Κ15”, in Greek letters?
      id;from;to/new;Κ1;K2|line 2: there is no node “K2”. Did you mean “Κ2”, in Greek letters?
      id;elevation/Κ1;50/Κ2;1.234|line 3: “1.234” in column elevation may have a decimal mark or a thousands mark
      id;kind/Κ1;tank|line 2: Junction Κ1 can't become another kind of element
      """)
  void aFailedImportNamesItsCauseAndChangesNothing(String rows, String message) throws IOException {
    Path model = Files.copy(Data.SIKINOS, folder.resolve("m.hydria"));
    Run.hydria("import-tables", model, "--file", table(rows.replace('/', '\n')), "--save", model)
        .expect(2)
        .saying(message);
    assertEquals(-1, Files.mismatch(model, Data.SIKINOS));
  }

  @Test
  void aDateInAWorkbookIsNamedByItsCell() throws IOException {
    try (var out = Files.newOutputStream(folder.resolve("d.xlsx"));
        var book = new org.dhatim.fastexcel.Workbook(out, "test", null)) {
      var sheet = book.newWorksheet("Pipes");
      sheet.value(0, 1, "id");
      sheet.value(0, 2, "length");
      sheet.value(1, 1, LocalDate.of(2026, 2, 1));
      sheet.style(1, 1).format("d-mmm").set();
    }
    Run.hydria("import-tables", "--file", folder.resolve("d.xlsx"))
        .expect(2)
        .saying("sheet Pipes, cell B2: the spreadsheet has made a date of it");
  }

  @Test
  void aUnitInTheHeaderAndAgainUnderItIsOneUnit() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("nodes.csv"), "id,elevation_m,demand_lps\n,m,-\nJ,12.5,1\n");
    Design design = Net.line().design();
    Calculated.of(design, "import-tables", "file", file.toString())
        .outcome()
        .edit()
        .orElseThrow()
        .accept(design);
    assertEquals(12.5, design.getNodes().get(1).getElevation());
  }
}
