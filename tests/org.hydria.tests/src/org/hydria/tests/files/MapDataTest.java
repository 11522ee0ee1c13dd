package org.hydria.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Backdrop;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.model.Design;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks from drawings and GIS files. Lengths on the ellipsoid are those that PROJ gives. */
class MapDataTest {
  private static final Path MAPS = Data.OWN.resolve("maps");

  @TempDir Path folder;

  private static Pipe pipe(Design design, String id) {
    return (Pipe) Net.find(design, "link/" + id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"degrees.geojson", "web.shp"})
  void otherSystemsComeToTheGreekGridInTrueMetres(String file) throws InputException {
    Design design = Installed.read(MAPS.resolve(file));
    assertEquals("EPSG:2100", design.getMap().getSystem());
    assertEquals(3, design.getNodes().size());
    assertEquals(476_000, design.getNodes().get(0).getX(), 0.01);
    assertEquals(4_205_000, design.getNodes().get(0).getY(), 0.01);
    assertEquals(600.233, Pipes.length((Pipe) design.getLinks().get(0)), 0.005);
    assertEquals(1000.388, Pipes.length((Pipe) design.getLinks().get(1)), 0.005);
  }

  @Test
  void aShapefileGivesIdsBoresLevelsAndLengthsAlongTheSlope() throws InputException {
    Pipe hill = pipe(Installed.read(MAPS.resolve("grid.shp")), "Α1");
    assertEquals(
        List.of("Χυτοσίδηρος", 0.141, 100.0, 130.0),
        List.of(
            hill.getMaterial(),
            hill.getDiameter(),
            hill.getFrom().getElevation(),
            hill.getProfile().get(0).getElevation()));
    assertEquals(2 * Math.hypot(600.233 / 2, 30), hill.getLength(), 0.005);
    assertEquals(600.233, hill.getPlanLength(), 0.005);
  }

  @Test
  void aDrawingIsSnappedCutAndItsNearMissesListed() {
    Design design = Designs.fresh("");
    Calculated made =
        Calculated.of(
            design,
            "import-lines",
            "file",
            MAPS.resolve("plan.dxf").toString(),
            "layers",
            "αγωγοι");
    double[] lengths =
        made.cells("pipes", "length_m").stream().mapToDouble(Double.class::cast).toArray();
    assertArrayEquals(new double[] {50, 50 + 50 * Math.PI, 40.05, 59.4, 100, 40}, lengths, 0.02);
    assertEquals(List.of("dead end", "dead end", "crossing"), made.cells("near-misses", "kind"));
    assertEquals(0.6, made.number("near-misses", "gap_m"), 0.001);
    assertEquals(
        List.of("import.dropped", "import.parts"),
        made.outcome().findings().stream().map(Finding::code).skip(1).limit(2).toList());
    assertEquals(
        List.of("crossing"),
        Calculated.of(
                design,
                "import-lines",
                "file",
                MAPS.resolve("plan.dxf").toString(),
                "layers",
                "ΑΓΩΓΟΙ",
                "tolerance",
                "0.7")
            .cells("near-misses", "kind"));
  }

  @Property(tries = 20, seed = "91")
  void aShakenGridOfLongLinesComesBackWhole(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    DoubleSupplier shake = () -> 0.06 * random.nextDouble() - 0.03;
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < 4; row++) {
      lines.add("[[1000," + 100 * row + "],[1300," + 100 * row + "]]");
      for (int column = 0; row < 3 && column < 4; column++) {
        lines.add(
            "[["
                + (1000 + 100 * column + shake.getAsDouble())
                + ","
                + (100 * row + shake.getAsDouble())
                + "],["
                + (1000 + 100 * column + shake.getAsDouble())
                + ","
                + (100 * row + 100 + shake.getAsDouble())
                + "]]");
      }
    }
    Collections.shuffle(lines, random);
    Path file =
        Files.writeString(
            Files.createTempFile("grid", ".geojson"),
            "{\"type\":\"MultiLineString\",\"coordinates\":" + lines + "}");
    Design design = Installed.read(file);
    Files.delete(file);
    assertEquals(List.of(16, 24), List.of(design.getNodes().size(), design.getLinks().size()));
    design.getLinks().forEach(link -> assertEquals(100, Works.length(link), 0.13));
  }

  /** Each source describes the plane z = 10 + x / 10 + y / 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dem.asc|NCOLS 2/nrows 2/xllcorner -50/yllcorner -50/cellsize 100/NODATA_value -9999/30 40/10 20
      points.csv|Αποτύπωση/Σημείο;Χ;Ψ;Υψόμετρο/a;0;0;10,0/b;100;0;20/c;0;100;30/d;100;100;40
      points.txt|1 0 0 10/2 100 0 20/3 0 100 30/4 100 100 40
      """)
  void levelsComeFromAGridOrFromPoints(String name, String rows) throws IOException {
    Design design =
        Net.line()
            .on("node/R")
            .with("x", 0, "y", 0)
            .on("node/J")
            .with("x", 70, "y", 20, "elevation", "")
            .junction("far", 0, 0)
            .with("x", 900, "y", 0, "elevation", "")
            .design();
    Outcome outcome =
        Calculated.of(
                design,
                "import-levels",
                "file",
                Files.writeString(folder.resolve(name), rows.replace('/', '\n')).toString())
            .outcome();
    outcome.edit().orElseThrow().accept(design);
    assertEquals(21, ((Node) Net.find(design, "node/J")).getElevation(), 1e-9);
    assertEquals(
        "No level is known at these nodes: far", outcome.findings().get(0).message().toString());
  }

  @Test
  void backgroundsAreInTheMapsCoordinates() throws Exception {
    Backdrop.Picture photo =
        Backdrop.of(MAPS.resolve("photo.tif"), "", Installed.ALL).picture().orElseThrow();
    assertArrayEquals(new double[] {10, 0, 0, -10, 476_000, 4_205_020}, photo.placement());
    assertEquals(0xFFFF0000, photo.pixels()[7]);
    Path png = folder.resolve("scan.png");
    ImageIO.write(new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB), "png", png.toFile());
    assertTrue(
        assertThrows(InputException.class, () -> Backdrop.of(png, "", Installed.ALL))
            .getMessage()
            .contains("its place is not known"));
    Files.writeString(folder.resolve("scan.pgw"), "10,0\r\n0\r\n0\r\n-10\r\n476005\r\n4205015\r\n");
    assertArrayEquals(
        photo.placement(), Backdrop.of(png, "", Installed.ALL).picture().orElseThrow().placement());
    List<double[]> lines = Backdrop.of(MAPS.resolve("plan.dxf"), "", Installed.ALL).lines();
    assertArrayEquals(new double[] {10, 20, 10, 26}, lines.get(lines.size() - 1), 1e-9);
  }

  @Test
  void geoJsonHasLongitudeLatitudeAndResults() throws Exception {
    Design design =
        Net.line()
            .on("node/R")
            .with("x", 476_000, "y", 4_205_000)
            .on("node/J")
            .with("x", 476_300, "y", 4_205_000)
            .add("MapSettings", "")
            .with("system", "EPSG:2100")
            .design();
    new Formats(Installed.ALL)
        .write(Installed.analyse(design), folder.resolve("n.geojson"), Arguments.NONE);
    String text = Files.readString(folder.resolve("n.geojson"));
    assertTrue(
        text.contains("[[23.7283669,37.99493557],[23.73178357,37.99494341]]")
            && text.contains("\"flow_lps\":10.0"),
        text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e308", "99999999999"})
  void anAbsurdMeridianIsRefused(String degrees) {
    assertThrows(
        UsageException.class,
        () ->
            Calculated.of(
                Designs.fresh(""),
                "import-lines",
                "file",
                MAPS.resolve("grid.shp").toString(),
                "crs",
                "+proj=tmerc +ellps=GRS80 +lon_0=" + degrees));
  }
}
