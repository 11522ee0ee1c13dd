package org.hydria.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydria.core.values.ElementIndex;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;

/**
 * A breadth-first walk of a network from some of its nodes, and then of each part that they don't
 * reach.
 */
final class SpanningTree {
  private final Map<Node, List<Node>> neighbours = new HashMap<>();

  private final Map<Node, Integer> depths = new HashMap<>();
  private final List<Node> order = new ArrayList<>();
  private int walked;

  SpanningTree(Design design, Predicate<Node> isRoot) {
    for (Link link : design.getLinks()) {
      if (isWhole(link)) {
        neighbours.computeIfAbsent(link.getFrom(), node -> new ArrayList<>()).add(link.getTo());
        neighbours.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link.getFrom());
      }
    }
    design.getNodes().stream().filter(isRoot).forEach(root -> reach(root, 0));
    walk();
    for (Node node : design.getNodes()) {
      reach(node, 0);
      walk();
    }
  }

  /** Whether a link joins two different nodes of the design. */
  static boolean isWhole(Link link) {
    return link.getFrom() != link.getTo()
        && Stream.of(link.getFrom(), link.getTo())
            .allMatch(end -> end != null && !ElementIndex.isMissing(end));
  }

  /** Every node, each after the one from which it was reached. */
  List<Node> order() {
    return order;
  }

  int depth(Node node) {
    return depths.getOrDefault(node, 0);
  }

  List<Node> neighbours(Node node) {
    return neighbours.getOrDefault(node, List.of());
  }

  private void reach(Node node, int depth) {
    if (!depths.containsKey(node)) {
      depths.put(node, depth);
      order.add(node);
    }
  }

  private void walk() {
    for (; walked < order.size(); walked++) {
      Node node = order.get(walked);
      for (Node next : neighbours(node)) {
        reach(next, depth(node) + 1);
      }
    }
  }
}
