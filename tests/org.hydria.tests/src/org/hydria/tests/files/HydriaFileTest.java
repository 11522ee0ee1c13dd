package org.hydria.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.Progress;
import org.hydria.core.edit.Elements;
import org.hydria.core.edit.PluginValues;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Pipe;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.tests.support.RandomNets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our own file: whole, stable under git, and never mistaken when damaged. */
class HydriaFileTest {
  @TempDir Path folder;

  private static List<String> lines(Design design) throws IOException {
    return new String(DesignFiles.bytes(design), StandardCharsets.UTF_8).lines().toList();
  }

  private static Design reopened(Design design) throws Exception {
    Path file = Files.createTempFile("design", ".hydria");
    try {
      DesignFiles.save(design, file);
      return DesignFiles.load(file);
    } finally {
      Files.delete(file);
    }
  }

  private String refusal(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.hydria"), text);
    String message = assertThrows(InputException.class, () -> DesignFiles.load(file)).getMessage();
    assertTrue(message.startsWith(file.toString()), message);
    assertEquals(text, Files.readString(file));
    return message;
  }

  @Test
  void aFileOfFormatOneWithEveryKindOfElementOpensWhole() throws Exception {
    Path file = Data.OWN.resolve("format-1.hydria");
    Design design = DesignFiles.load(file);
    assertArrayEquals(Files.readAllBytes(file), DesignFiles.bytes(design));
    assertEquals(0.0768, ((Pipe) Net.find(design, "link/Α1")).getDiameter());
    assertEquals(
        Optional.of("7"),
        new PluginValues("com.example.absent").get((Pipe) Net.find(design, "link/Α1"), "trench"));
  }

  @Test
  void theDefaultsThatFormatOneLeavesOutNeverChange() throws Exception {
    List<String> defaults =
        Designs.only(EClass.class, HydriaPackage.eINSTANCE.getEClassifiers()).stream()
            .flatMap(type -> type.getEAttributes().stream())
            .map(
                feature ->
                    feature.getEContainingClass().getName()
                        + "."
                        + feature.getName()
                        + " = "
                        + feature.getDefaultValue())
            .toList();
    for (String file : List.of("format-1-defaults.txt", "format-1-full-defaults.txt")) {
      Files.readAllLines(Data.OWN.resolve(file))
          .forEach(line -> assertTrue(defaults.contains(line), line));
    }
  }

  @Property(tries = 40, seed = "21")
  void anyDesignComesBackExactly(@ForAll long seed) throws Exception {
    Design design = RandomNets.of(seed).design();
    var random = new Random(seed);
    Designs.only(Pipe.class, design.getLinks())
        .forEach(pipe -> pipe.setDiameter(random.nextDouble()));
    assertTrue(EcoreUtil.equals(design, reopened(design)));
  }

  @Property(tries = 150, seed = "22")
  void anyTextMayBeAnId(@ForAll("ids") String id) throws Exception {
    Design design = Net.line().design();
    design.getNodes().get(1).setId(id);
    Design again = reopened(design);
    assertEquals(id, again.getNodes().get(1).getId());
    assertSame(again.getNodes().get(1), again.getLinks().get(0).getTo());
  }

  @Provide
  Arbitrary<String> ids() {
    return Arbitraries.strings()
        .withChars("Κάa1 \t\n/#%:?~&<>\"'=@.;\\[]")
        .ofMinLength(1)
        .ofMaxLength(8);
  }

  @Test
  void oneValueIsOneLineAndReferencesDoNotGoByPosition() throws Exception {
    Design design = Installed.read(Data.SIKINOS);
    List<String> before = lines(design);
    assertEquals(Files.readAllLines(Data.SIKINOS), before);
    ((Pipe) Net.find(design, "link/Κ2-Κ6")).setDiameter(0.0768);
    design.getNodes().move(0, 20);
    List<String> changed = lines(design).stream().filter(line -> !before.contains(line)).toList();
    assertEquals(1, changed.size());
    assertTrue(changed.get(0).contains("diameter=\"76.8 mm\""));
  }

  @Test
  void anUnfinishedDesignKeepsItsGapsItsTwinsAndItsBrokenReferences() throws Exception {
    Net net =
        Net.line()
            .add("Junction", "J")
            .add("Pump", "")
            .add("Pattern", "gone")
            .on("node/R")
            .with("pattern", "gone");
    net.design().getLinks().get(1).setFrom(net.design().getNodes().get(2));
    Elements.delete(net.design(), net.design().getPatterns());
    Design again = reopened(net.design());
    assertSame(again.getNodes().get(2), again.getLinks().get(1).getFrom());
    assertEquals(net.findings(), Installed.analyse(again).findings());
    assertTrue(
        Net.brief(net.findings())
            .containsAll(List.of("error data.duplicate-id J", "error data.broken-reference R")));
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    String whole = Files.readString(Data.OWN.resolve("format-1.hydria")).strip();
    for (int length = 0; length < whole.length(); length += 7) {
      String message = refusal(whole.substring(0, length));
      assertTrue(length < 60 || message.contains("cut short"), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      model:1|model:99|line 2: it is in format 99, from a newer Hydria
      hydria:Design|hydria:Sketch|it is not a Hydria model
      <criteria/>|<<<<<<< HEAD|line 4: it has the marks of a merge conflict
      <criteria/>|<criteria colour="red"/>|line 4: “colour” is not a property
      head="113 m"|head="high"|line 15: the water level of Reservoir ΔΞ can't be “high”
      head="113 m"|head="113 L/s"|can't be “113 L/s”
      hydria:Reservoir|hydria:Well|line 15: “Well” is not a kind of element
      <hydria:Design|<!DOCTYPE a [<!ENTITY b "c">]><hydria:Design|it has a DOCTYPE
      """)
  void damageIsNamedWithItsLine(String old, String replacement, String cause) throws IOException {
    String message = refusal(Files.readString(Data.SIKINOS).replace(old, replacement));
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aFileResavedByAWindowsEditorIsTheSame() throws Exception {
    for (String encoding : List.of("UTF-8", "UTF-16LE")) {
      Path file =
          Files.write(
              folder.resolve("notepad.hydria"),
              ("\uFEFF" + Files.readString(Data.SIKINOS).replace("\n", "\r\n")).getBytes(encoding));
      assertArrayEquals(
          Files.readAllBytes(Data.SIKINOS), DesignFiles.bytes(DesignFiles.load(file)));
    }
  }

  @Test
  void aSaveThatFailsLeavesTheOldFileAndNothingElse() throws Exception {
    Path file = Files.copy(Data.SIKINOS, folder.resolve("town.hydria"));
    Design design = DesignFiles.load(file);
    design.getNodes().get(5).setElevation(Double.NaN);
    assertThrows(IOException.class, () -> DesignFiles.save(design, file));
    assertEquals(-1, Files.mismatch(Data.SIKINOS, file));
    assertArrayEquals(new String[] {"town.hydria"}, folder.toFile().list());
  }

  @Test
  void aFileWithEveryValueSetOpensWholeAndIsCopiedWhole() throws Exception {
    Path file = Data.OWN.resolve("format-1-full.hydria");
    Design design = DesignFiles.load(file);
    assertArrayEquals(Files.readAllBytes(file), DesignFiles.bytes(design));
    Design copy = Designs.copy(design, Progress.NONE);
    assertArrayEquals(Files.readAllBytes(file), DesignFiles.bytes(copy));
    assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(copy));
  }
}
