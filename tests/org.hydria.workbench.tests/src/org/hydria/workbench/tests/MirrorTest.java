package org.hydria.workbench.tests;

import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.edit.Elements;
import org.hydria.core.io.DesignFiles;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pattern;
import org.hydria.sirius.Mirror;
import org.hydria.workspace.History;
import org.junit.jupiter.api.Test;

/** The copy that Sirius draws follows the design, and keeps its objects while it does. */
class MirrorTest {
  private static Design chalkida() throws Exception {
    return DesignFiles.load(
        Path.of("chalkida.hydria"),
        WorkbenchCase.example("chalkida").getBytes(StandardCharsets.UTF_8));
  }

  private static <T> T any(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }

  static void editAtRandom(Design design, Random random) {
    Node node = any(design.getNodes(), random);
    Link link = any(design.getLinks(), random);
    switch (random.nextInt(7)) {
      case 0 -> Elements.add(design, HydriaPackage.Literals.JUNCTION);
      case 1 ->
          Elements.connect(
              design,
              HydriaPackage.Literals.PIPE,
              node,
              (Node) Elements.add(design, HydriaPackage.Literals.TANK));
      case 2 -> Elements.delete(design, design.getLinks().size() > 8 ? List.of(node) : List.of());
      case 3 -> Elements.set(node, ELEMENT__ID, "κόμβος " + random.nextInt());
      case 4 -> link.getVertices().add(Elements.vertex(random.nextInt(99), 1));
      case 5 -> link.setTo(node == link.getFrom() ? link.getTo() : node);
      default -> design.getNodes().move(0, node);
    }
  }

  @Test
  void theCopyEqualsTheDesignAfterAnyEditsAndUndo() throws Exception {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      Design design = chalkida();
      Design copy = chalkida();
      var history = new History(design);
      var mirror = new Mirror(design, copy);
      mirror.updateCopy();
      List<Node> nodes = List.copyOf(design.getNodes());
      List<Node> twins = List.copyOf(copy.getNodes());
      for (int step = 0; step < 25; step++) {
        if (random.nextInt(4) == 0) {
          history.undo();
        } else {
          history.edit("Edit", () -> editAtRandom(design, random));
        }
        mirror.updateCopy();
        assertTrue(EcoreUtil.equals(design, copy), "seed " + seed);
      }
      while (history.undoLabel().isPresent()) {
        history.undo();
      }
      mirror.updateCopy();
      assertEquals(twins, nodes.stream().map(node -> mirror.twinOf(node).orElseThrow()).toList());
    }
  }

  @Test
  void whatIsChangedInTheCopyReachesTheDesign() throws Exception {
    var random = new Random(1);
    Design design = chalkida();
    Design copy = chalkida();
    var mirror = new Mirror(design, copy);
    mirror.updateCopy();
    for (int step = 0; step < 50; step++) {
      editAtRandom(copy, random);
      Design wanted = EcoreUtil.copy(copy);
      mirror.updateOriginal();
      assertTrue(EcoreUtil.equals(wanted, design));
    }
  }

  @Test
  void aBrokenReferenceIsNeverClearedInTheDesign() throws Exception {
    Design design = chalkida();
    var junction = (Junction) Elements.add(design, HydriaPackage.Literals.JUNCTION);
    var pattern = (Pattern) Elements.add(design, HydriaPackage.Literals.PATTERN);
    junction.setPattern(pattern);
    var mirror = new Mirror(design, chalkida());
    mirror.updateCopy();
    Elements.delete(design, List.of(pattern));
    mirror.updateCopy();
    assertNull(((Junction) mirror.twinOf(junction).orElseThrow()).getPattern());
    mirror.updateOriginal();
    assertSame(pattern, junction.getPattern());
  }
}
