package org.hydria.tests.design;

import static org.hydria.model.HydriaPackage.Literals.CURVE__KIND;
import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.hydria.model.HydriaPackage.Literals.PATTERN__MULTIPLIERS;
import static org.hydria.model.HydriaPackage.Literals.VALVE__KIND;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.edit.Elements;
import org.hydria.core.edit.Topology;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.model.CurveKind;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pattern;
import org.hydria.model.Pipe;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;
import org.hydria.model.units.Unit;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.workspace.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits, their undoing, and values as users type them. */
class EditingTest {
  private static void randomEdit(Design design, Random random) {
    List<EObject> parts = new ArrayList<>();
    design.eAllContents().forEachRemaining(parts::add);
    Collections.shuffle(parts, random);
    List<EClass> kinds = Features.concreteKinds(HydriaPackage.Literals.ELEMENT);
    switch (random.nextInt(9)) {
      case 0 -> Elements.add(design, kinds.get(random.nextInt(kinds.size())));
      case 1 ->
          Elements.delete(design, parts.subList(0, Math.min(parts.size(), random.nextInt(1, 20))));
      case 2 ->
          Designs.only(Element.class, parts).stream()
              .limit(1)
              .forEach(element -> Elements.set(element, ELEMENT__ID, "Ε" + random.nextInt()));
      case 3 ->
          Designs.only(Pipe.class, parts).stream()
              .limit(3)
              .forEach(pipe -> pipe.getProfile().clear());
      case 4 ->
          design
              .getPatterns()
              .forEach(
                  pattern ->
                      pattern.eSet(
                          PATTERN__MULTIPLIERS,
                          random.ints(random.nextInt(5), 0, 3).asDoubleStream().boxed().toList()));
      case 5 ->
          Designs.only(Link.class, parts).stream()
              .filter(Topology::canSplit)
              .limit(1)
              .forEach(
                  link ->
                      Topology.split(
                          link, (Node) Elements.add(design, HydriaPackage.Literals.JUNCTION), 0.4));
      case 6 -> Designs.only(Link.class, parts).stream().limit(1).forEach(Topology::reverse);
      case 7 -> {
        List<Junction> two = Designs.only(Junction.class, parts);
        if (two.size() > 1) {
          Topology.merge(two.get(0), two.get(1));
        }
      }
      default -> ECollections.reverse(design.getLinks());
    }
  }

  @Property(tries = 25, seed = "31")
  void undoingAndRedoingRandomEditsRestoresTheSameBytes(@ForAll long seed) throws Exception {
    Design design = Installed.read(Data.SIKINOS);
    var history = new History(design);
    var random = new Random(seed);
    for (int i = 0; i < 25; i++) {
      history.edit("Edit", () -> randomEdit(design, random));
    }
    byte[] edited = DesignFiles.bytes(design);
    assertTrue(history.isDirty());
    IntStream.range(0, 25).forEach(i -> history.undo());
    assertArrayEquals(Files.readAllBytes(Data.SIKINOS), DesignFiles.bytes(design));
    assertFalse(history.isDirty());
    IntStream.range(0, 25).forEach(i -> history.redo());
    assertArrayEquals(edited, DesignFiles.bytes(design));
  }

  @Test
  void anEditThatFailsHalfWayLeavesNoTrace() {
    Net net = Net.line();
    var history = new History(net.design());
    assertThrows(
        IllegalArgumentException.class,
        () -> history.edit("Edit", () -> net.with("length", 5, "diameter", "wide")));
    assertTrue(EcoreUtil.equals(Net.line().design(), net.design()));
    assertEquals(Optional.empty(), history.undoLabel());
  }

  @Test
  void deletingANodeTakesItsLinksAndTheirControls() {
    Net net = Net.line().add("Control", "C").with("link", "P");
    Elements.delete(net.design(), List.of(Net.find(net.design(), "node/J")));
    assertEquals(
        List.of(1, 0, 0),
        List.of(
            net.design().getNodes().size(),
            net.design().getLinks().size(),
            net.design().getControls().size()));
  }

  @Test
  void aBrokenReferenceIsMendedByARenameAndNeverByChance() {
    Net net = Net.line().add("Pattern", "PAT1").on("node/J").with("pattern", "PAT1");
    Elements.delete(net.design(), net.design().getPatterns());
    var fresh = (Pattern) Elements.add(net.design(), HydriaPackage.Literals.PATTERN);
    assertEquals("PAT2", fresh.getId());
    Elements.set(fresh, ELEMENT__ID, "PAT1");
    assertSame(fresh, ((Junction) Net.find(net.design(), "node/J")).getPattern());
  }

  @Test
  void aSettingNeverChangesItsUnit() {
    Design design =
        Net.line()
            .valve("V", "R", "J", "PRV", 30)
            .add("Control", "C")
            .with("link", "V", "command", "set", "setting", 25)
            .curve("K", "pump", 2, 40)
            .design();
    var valve = (Valve) Net.find(design, "link/V");
    Elements.set(valve, VALVE__KIND, ValveKind.FCV);
    assertNull(valve.getSetting());
    assertNull(design.getControls().get(0).getSetting());
    Elements.set(design.getCurves().get(0), CURVE__KIND, CurveKind.VOLUME);
    assertEquals(2, design.getCurves().get(0).getPoints().get(0).getX());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "12.5;0.0125",
        "12,5;0.0125",
        "1.234,5;1.2345",
        "1,234.5;1.2345",
        "36 m3/h;0.01",
        "0,5 m³/s;0.5",
        "2 l/s;0.002"
      })
  void flowsAreTypedWithEitherMarkAndAnyUnit(String typed, double si) {
    assertEquals(si, Values.quantity(typed, Unit.LITRE_PER_SECOND));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "1e999", "12 m", "1.2.3", "5 5"})
  void otherTextIsRefused(String typed) {
    assertThrows(
        IllegalArgumentException.class, () -> Values.quantity(typed, Unit.LITRE_PER_SECOND));
  }

  @Test
  void everyClassAndFeatureIsDocumented() {
    List<EObject> bare = new ArrayList<>();
    HydriaPackage.eINSTANCE.eAllContents().forEachRemaining(bare::add);
    assertEquals(
        List.of(),
        Designs.only(ENamedElement.class, bare).stream()
            .filter(each -> each instanceof EClass || each instanceof EStructuralFeature)
            .filter(each -> Features.documentation(each).isBlank())
            .map(ENamedElement::getName)
            .toList());
  }
}
