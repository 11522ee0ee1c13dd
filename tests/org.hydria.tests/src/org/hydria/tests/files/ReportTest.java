package org.hydria.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.hydria.core.io.Backdrop;
import org.hydria.core.io.DesignFiles;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The report in each format, read back by other code than wrote it. */
class ReportTest {
  private static final List<String> HOSTILE =
      List.of("=1+1", "<script>alert(1)</script>", "a&b{0}%%d");

  @TempDir Path folder;

  private Path report(Path model, String extension, String language) {
    Path out = folder.resolve("report." + extension);
    Run.hydria("report", model, "--out", out, "--lang", language).expect(0);
    return out;
  }

  private static org.w3c.dom.Document xml(InputStream in) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(in);
  }

  private static List<Cell> cells(Path book) throws IOException {
    List<Cell> cells = new ArrayList<>();
    try (var read = new ReadableWorkbook(book.toFile())) {
      for (Sheet sheet : read.getSheets().toList()) {
        sheet.read().stream().flatMap(Row::stream).filter(Objects::nonNull).forEach(cells::add);
      }
    }
    return cells;
  }

  private static String textOf(Path file) throws Exception {
    if (file.toString().endsWith("pdf")) {
      try (var pdf = Loader.loadPDF(file.toFile())) {
        return new PDFTextStripper().getText(pdf);
      }
    } else if (file.toString().endsWith("docx")) {
      try (var zip = new ZipFile(file.toFile())) {
        return xml(zip.getInputStream(zip.getEntry("word/document.xml")))
            .getDocumentElement()
            .getTextContent();
      }
    }
    return file.toString().endsWith("xlsx")
        ? cells(file).stream().map(Cell::getText).collect(Collectors.joining("\n"))
        : xml(new ByteArrayInputStream(Files.readAllBytes(file)))
            .getDocumentElement()
            .getTextContent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "docx", "html", "xlsx"})
  void namesStayTextAndTheWaiverAndTheChecksumArePrinted(String extension) throws Exception {
    Path model = folder.resolve("m.hydria");
    DesignFiles.save(
        new Net()
            .reservoir(HOSTILE.get(0), 100)
            .junction(HOSTILE.get(1), 90, 10)
            .pipe(HOSTILE.get(2), HOSTILE.get(0), HOSTILE.get(1))
            .add("Criteria", "")
            .design(),
        model);
    Run.hydria("waive", model, "--code", "pressure.low", "--reason", "A trough", "--save", model)
        .expect(0);
    String text = textOf(report(model, extension, "en"));
    Stream.concat(
            HOSTILE.stream(),
            Stream.of(
                "A trough",
                HexFormat.of()
                    .formatHex(
                        MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(model)))))
        .forEach(part -> assertTrue(text.contains(part), part));
    assertFalse(text.contains("Pumping Stations"));
    assertFalse(
        new String(
                Files.readAllBytes(folder.resolve("report." + extension)),
                StandardCharsets.ISO_8859_1)
            .contains("<script"));
  }

  /** The head and the length of the Anthidona main are the study's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "html|en|58.97|4,230.6|Bill of quantities",
        "pdf|el|58,97|4.230,6|Προμέτρηση",
        "docx|el|58,97|4.230,6|Προμέτρηση"
      })
  void eachLanguageHasItsWordsAndNumbers(
      String extension, String language, String head, String length, String chapter)
      throws Exception {
    String text = textOf(report(Data.CHALKIDA, extension, language));
    Stream.of(head, length, chapter, "ρ g Q H / η")
        .forEach(part -> assertTrue(text.contains(part), part));
  }

  @Test
  void theWorkbookHasNumbersAndNoFormula() throws Exception {
    List<Cell> cells =
        cells(report(Data.ROOT.resolve("examples/karditsa/karditsa.hydria"), "xlsx", "el"));
    assertTrue(
        cells.stream()
            .anyMatch(
                cell ->
                    cell.getType() == CellType.NUMBER
                        && Math.abs(cell.asNumber().doubleValue() - 3_370_749) < 5));
    assertTrue(cells.stream().allMatch(cell -> cell.getFormula() == null));
  }

  @Test
  void thePdfEmbedsItsFonts() throws Exception {
    try (var pdf = Loader.loadPDF(report(Data.VILLAGE, "pdf", "el").toFile())) {
      PDResources resources = pdf.getPage(2).getResources();
      assertTrue(resources.getFontNames().iterator().hasNext());
      for (var name : resources.getFontNames()) {
        assertTrue(resources.getFont(name).isEmbedded());
      }
    }
  }

  @Test
  void aModelWithNoSolutionGetsNoResults() throws Exception {
    DesignFiles.save(Net.line().with("diameter", "").design(), folder.resolve("m.hydria"));
    String text = textOf(report(folder.resolve("m.hydria"), "html", "en"));
    assertTrue(
        text.contains("does not pass its checks")
            && text.contains("There is no solution")
            && !text.contains("Pressure (m)"),
        text);
  }

  @Test
  void thePlanIsInTheMapsCoordinatesAndSectionsStateTheirScales() throws Exception {
    Path model = folder.resolve("m.hydria");
    DesignFiles.save(
        Net.line()
            .on("node/R")
            .with("x", 476_000, "y", 4_205_000)
            .on("node/J")
            .with("x", 476_300, "y", 4_205_400)
            .design(),
        model);
    Run.hydria("convert", model, folder.resolve("plan.dxf")).expect(0);
    assertArrayEquals(
        new double[] {476_000, 4_205_000, 476_300, 4_205_400},
        Backdrop.of(folder.resolve("plan.dxf"), "", Installed.ALL).lines().get(0),
        1e-5);
    Run.hydria("convert", model, folder.resolve("section.svg"), "--profile", "R,J").expect(0);
    assertTrue(textOf(folder.resolve("section.svg")).contains("Lengths 1:2500"));
    Run.hydria("convert", model, folder.resolve("section.svg"), "--profile", "R,X")
        .expect(2)
        .saying("There is no long section");
  }
}
