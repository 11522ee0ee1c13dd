package org.hydria.tests.files;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydria.core.io.InputException;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input beyond the limits, and damaged input, is refused with a message. */
class LimitsTest {
  private static final List<String> TOKENS =
      List.of("-1", "0", "1e308", "NaN", "99999999999", "", "\"", "<", "[", "\n", "Ω");

  @TempDir Path folder;

  private static void assertRefused(Path file, String cause) {
    String message = assertThrows(InputException.class, () -> Installed.read(file)).getMessage();
    assertTrue(message.contains(cause) && message.contains(file.getFileName().toString()), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hydria", "inp", "dxf", "geojson", "shp", "xlsx"})
  void aFileAboveTheLimitIsNotRead(String extension) throws IOException {
    Path file = folder.resolve("huge." + extension);
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((512L << 20) + 1);
    }
    assertRefused(file, "512 MB");
  }

  @Test
  void tooManyLinksAreRefused() throws IOException {
    assertRefused(
        Files.writeString(
            folder.resolve("a.inp"),
            "[JUNCTIONS]\nA 0\n[PIPES]\n" + "P A A 1 1 1\n".repeat(500_001)),
        "500,000 links");
    assertRefused(within("<links xsi:type=\"hydria:Pipe\"/>\n".repeat(500_001)), "500,000 links");
  }

  private Path within(String content) throws IOException {
    return Files.writeString(
        folder.resolve("a.hydria"), Files.readString(Data.SIKINOS).replace("<criteria/>", content));
  }

  @Test
  void nestingAndOtherFilesAreRefused() throws IOException {
    assertRefused(within("<a>".repeat(100) + "</a>".repeat(100)), "32 deep");
    assertRefused(within("<criteria href=\"other.hydria#/\"/>"), "another file");
    assertRefused(
        Files.writeString(folder.resolve("a.geojson"), "{\"features\":" + "[".repeat(100_000)),
        "JSON");
  }

  @Test
  void aWorkbookThatSwellsIsRefused() throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write(new byte[20 << 20]);
    }
    assertRefused(file, "unpacks");
  }

  @Test
  void aModelRefersToNoServer() throws IOException {
    try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Net net = Net.line();
      net.design().setStandards("http://127.0.0.1:" + server.getLocalPort() + "/standards.hydria");
      assertTrue(net.said("standards.broken").contains("network address"));
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }

  /** Run with -Dfuzz=20000 for a long search. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "format-1.hydria",
        "awkward/times.inp",
        "awkward/psv.inp",
        "maps/plan.dxf",
        "maps/degrees.geojson",
        "maps/grid.shp",
        "maps/grid.dbf",
        "maps/grid.prj",
        "office.xlsx",
        "sikinos/nodes.csv",
        "sikinos/pipes.csv"
      })
  void damageIsReadOrRefusedAndNeverCrashes(String name) throws IOException {
    Path sample = Data.OWN.resolve(name);
    try (Stream<Path> siblings = Files.list(sample.getParent())) {
      for (Path sibling : siblings.filter(Files::isRegularFile).toList()) {
        Files.copy(sibling, folder.resolve(sibling.getFileName()));
      }
    }
    Path damaged = folder.resolve(sample.getFileName());
    Path opened =
        name.endsWith(".csv")
            ? folder
            : name.contains("grid") ? folder.resolve("grid.shp") : damaged;
    byte[] whole = Files.readAllBytes(sample);
    for (int seed = 0; seed < Integer.getInteger("fuzz", 60); seed++) {
      Files.write(damaged, damage(whole, new Random(seed * 7919L)));
      assertDoesNotThrow(() -> readAndCheck(opened), "seed " + seed);
    }
  }

  private static void readAndCheck(Path file) {
    try {
      assertEquals(
          List.of(),
          Installed.analyse(Installed.read(file)).findings().stream()
              .filter(finding -> finding.code().endsWith(".failed"))
              .toList());
    } catch (InputException e) {
      assertFalse(e.getMessage().contains("Exception"), e.getMessage());
    }
  }

  private static byte[] damage(byte[] whole, Random random) {
    var text = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
    for (int left = random.nextInt(1, 4); left > 0 && text.length() > 1; left--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(1, 60));
      Matcher number = Pattern.compile("\\d[\\d.]*").matcher(text);
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3, 4 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> {
          if (number.find(at)) {
            text.replace(number.start(), number.end(), TOKENS.get(random.nextInt(TOKENS.size())));
          }
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
