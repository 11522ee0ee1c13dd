package org.hydria.tests.hydraulics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.ECollections;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.sparse.ConductanceMatrix;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Reservoir;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.RandomNets;

/** What must hold in any network, checked from the outside on random ones. */
class PhysicalLawsTest {
  @Property(tries = 150, seed = "11")
  void waterIsConservedAndEachPipeLosesTheHeadBetweenItsEnds(@ForAll long seed) {
    Solution solution = RandomNets.of(seed).solve();
    Design design = solution.design();
    FrictionLaw law =
        FrictionLaw.find(Installed.ALL, design.getOptions().getFrictionLaw()).orElseThrow();
    Map<Node, Double> entering = new HashMap<>();
    for (Pipe pipe : Designs.only(Pipe.class, design.getLinks())) {
      double flow = solution.flow(pipe);
      entering.merge(pipe.getFrom(), -flow, Double::sum);
      entering.merge(pipe.getTo(), flow, Double::sum);
      double velocity = flow / (Math.PI / 4 * Math.pow(pipe.getDiameter(), 2));
      double friction =
          law.resistance(
                  pipe.getLength(),
                  pipe.getDiameter(),
                  (Double) pipe.eGet(Stretch.attributeOf(law.coefficient())),
                  new Fluid(1.004e-6, 1000, 9.81))
              .headLoss(flow);
      assertEquals(
          friction + pipe.getMinorLoss() * velocity * Math.abs(velocity) / (2 * 9.81),
          solution.head(pipe.getFrom()) - solution.head(pipe.getTo()),
          2e-5,
          pipe.getId());
    }
    entering.forEach(
        (node, flow) ->
            assertEquals(
                node instanceof Junction junction ? junction.getDemand() : solution.outflow(node),
                flow,
                2e-8,
                node.getId()));
  }

  @Property(tries = 60, seed = "12")
  void neitherTheOrderNorTheDirectionsNorTheDatumMatter(@ForAll long seed) {
    Solution plain = RandomNets.of(seed).solve();
    Design other = RandomNets.of(seed).design();
    var random = new Random(seed);
    Map<Object, Double> lots = new HashMap<>();
    ECollections.sort(
        other.getNodes(),
        Comparator.comparing(node -> lots.computeIfAbsent(node, key -> random.nextDouble())));
    ECollections.reverse(other.getLinks());
    for (Link link : other.getLinks()) {
      Node from = link.getFrom();
      link.setFrom(link.getTo());
      link.setTo(from);
    }
    Designs.only(Reservoir.class, other.getNodes())
        .forEach(source -> source.setHead(source.getHead() + 2000));
    Solution changed = Installed.solve(other);
    other
        .getNodes()
        .forEach(node -> assertEquals(plain.head(node) + 2000, changed.head(node), 1e-4));
    other.getLinks().forEach(link -> assertEquals(-plain.flow(link), changed.flow(link), 1e-5));
  }

  @Property(tries = 60, seed = "13")
  void moreDemandRaisesNoHead(@ForAll long seed) {
    Solution usual = RandomNets.of(seed).solve();
    Solution loaded = RandomNets.of(seed).on("options").with("demandFactor", 1.5).solve();
    usual
        .design()
        .getNodes()
        .forEach(node -> assertTrue(loaded.head(node) <= usual.head(node) + 1e-5));
  }

  @Property(tries = 60, seed = "14")
  void theSparseFactorSolvesAnyConnectedSystem(@ForAll long seed) {
    var random = new Random(seed);
    int size = random.nextInt(2, 150);
    int[] to =
        IntStream.range(1, 4 * size)
            .map(edge -> edge < size ? edge : random.nextInt(1, size))
            .toArray();
    int[] from = IntStream.of(to).map(random::nextInt).toArray();
    double[] potentials = random.doubles(size).toArray();
    double[] currents = new double[size];
    var matrix = new ConductanceMatrix(size, from, to);
    matrix.ground(0, 1);
    currents[0] = potentials[0];
    for (int edge = 0; edge < to.length; edge++) {
      double conductance = Math.pow(10, random.nextDouble(-2, 2));
      matrix.connect(edge, conductance);
      currents[from[edge]] += conductance * (potentials[from[edge]] - potentials[to[edge]]);
      currents[to[edge]] -= conductance * (potentials[from[edge]] - potentials[to[edge]]);
    }
    matrix.factorise();
    matrix.solve(currents);
    assertArrayEquals(potentials, currents, 1e-9);
  }
}
