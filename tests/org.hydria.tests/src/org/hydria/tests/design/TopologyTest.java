package org.hydria.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydria.core.edit.Clipping;
import org.hydria.core.edit.Topology;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;

/** Reshaping a network on the map changes none of its hydraulics. */
class TopologyTest {
  private static Net line() {
    return Net.line()
        .on("node/R")
        .with("x", 0, "y", 0, "elevation", 90)
        .on("node/J")
        .with("x", 100, "y", 0)
        .on("link/P")
        .with("minorLoss", 4)
        .row("profile", "chainage", 700, "elevation", 30)
        .on("link/P")
        .row("sections", "length", 450, "diameter", 100);
  }

  private static Junction split(Net net, double share) {
    var node =
        (Junction)
            Net.find(net.add("Junction", "M").with("x", 100 * share, "y", 0).design(), "node/M");
    Topology.split((Link) Net.find(net.design(), "link/P"), node, share);
    return node;
  }

  @Property(tries = 20, seed = "111")
  void aSplitAndItsJoiningKeepTheHead(@ForAll long seed) {
    Net net = line();
    double head = Net.head(net.solve(), "J");
    Junction node = split(net, new Random(seed).nextDouble(0.05, 0.95));
    assertEquals(head, Net.head(net.solve(), "J"), 1e-4);
    assertEquals(1000, Pipes.length(Topology.dissolve(node)), 1e-3);
    assertEquals(head, Net.head(net.solve(), "J"), 1e-4);
  }

  @Test
  void aSplitTakesItsLevelFromTheProfile() {
    assertEquals(60, split(line(), 0.35).getElevation(), 1e-6);
  }

  @Test
  void aReversedPipeKeepsItsPointsWhereTheyWere() {
    Net net = line();
    var pipe = (Pipe) Net.find(net.design(), "link/P");
    double before = net.solve().headAlong(pipe, 700);
    Topology.reverse(pipe);
    assertEquals(300, pipe.getProfile().get(0).getChainage(), 1e-9);
    assertEquals(-10, Net.flow(net.solve(), "P"), 1e-6);
    assertEquals(before, net.solve().headAlong(pipe, 300), 0.1);
  }

  @Test
  void mergedNodesKeepBothDemands() {
    Net net = Net.line().junction("K", 0, 5).pipe("Q", "J", "K");
    Topology.merge(
        (Node) Net.find(net.design(), "node/K"), (Node) Net.find(net.design(), "node/J"));
    assertEquals(100 - Net.loss(15), Net.head(net.solve(), "J"), 1e-3);
  }

  @Test
  void aPasteBringsItsEndsAndTakesFreshIds() throws IOException {
    Design from = line().design();
    Net into = line();
    double head = Net.head(into.solve(), "J");
    List<Element> pasted =
        Clipping.paste(
            Clipping.parse(Clipping.copy(from, from.getLinks())).orElseThrow(),
            into.design(),
            0,
            50);
    assertEquals(
        head, Net.head(into.solve(), Designs.only(Junction.class, pasted).get(0).getId()), 1e-6);
    assertEquals(4, into.design().getNodes().stream().map(Node::getId).distinct().count());
    assertEquals(Optional.empty(), Clipping.parse("J1\t5"));
  }
}
