package org.hydria.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;

/**
 * Lengths along a network, by the positions of its nodes. Separate parts are tied together, so
 * every length is finite.
 */
final class Distances {
  /**
   * No link counts as shorter than this share of the median pipe, so that its ends can be told
   * apart.
   */
  private static final double SHORTEST = 0.5;

  /** A way to a node. */
  record Way(int node, double length) {}

  private final List<List<Way>> ways = new ArrayList<>();

  Distances(Design design) {
    Map<Node, Integer> positions = new HashMap<>();
    for (Node node : design.getNodes()) {
      positions.put(node, ways.size());
      ways.add(new ArrayList<>());
    }
    double[] lengths =
        Designs.only(Pipe.class, design.getLinks()).stream()
            .mapToDouble(Pipes::length)
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    double median = lengths.length == 0 ? 1 : lengths[lengths.length / 2];
    for (Link link : design.getLinks()) {
      if (SpanningTree.isWhole(link)) {
        double relative =
            link instanceof Pipe pipe && Pipes.length(pipe) > 0 ? Pipes.length(pipe) / median : 1;
        join(
            positions.get(link.getFrom()),
            positions.get(link.getTo()),
            LayeredDrawing.SPACING * Math.max(SHORTEST, relative));
      }
    }
    var tree = new SpanningTree(design, node -> false);
    List<Node> order = tree.order();
    for (int i = 1; i < order.size(); i++) {
      if (tree.depth(order.get(i)) == 0) {
        join(
            positions.get(order.get(i)),
            positions.get(order.get(i - 1)),
            3 * LayeredDrawing.SPACING);
      }
    }
  }

  int size() {
    return ways.size();
  }

  /** The ways from a node to its neighbours. */
  List<Way> around(int node) {
    return ways.get(node);
  }

  /** The shortest length from a node to each other, by Dijkstra's method. */
  double[] from(int start) {
    double[] lengths = new double[size()];
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    lengths[start] = 0;
    var queue = new PriorityQueue<Way>(Comparator.comparingDouble(Way::length));
    queue.add(new Way(start, 0));
    while (!queue.isEmpty()) {
      Way here = queue.remove();
      for (Way way : around(here.node())) {
        if (here.length() + way.length() < lengths[way.node()]) {
          lengths[way.node()] = here.length() + way.length();
          queue.add(new Way(way.node(), lengths[way.node()]));
        }
      }
    }
    return lengths;
  }

  private void join(int one, int other, double length) {
    ways.get(one).add(new Way(other, length));
    ways.get(other).add(new Way(one, length));
  }
}
