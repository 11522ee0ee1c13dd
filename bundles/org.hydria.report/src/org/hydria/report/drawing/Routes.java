package org.hydria.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.report.Block;
import org.hydria.core.results.LongSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Reservoir;
import org.hydria.model.RisingMain;
import org.hydria.model.Sewer;
import org.hydria.model.Store;

/**
 * Chooses the long sections worth drawing: every rising main and run of sewers, and the longest
 * branches of each network.
 */
public final class Routes {
  private static final int MOST_BRANCHES = 6;

  private record Arrival(Node node, Optional<Node> from, double distance) {}

  private Routes() {}

  public static List<Block.Profile> all(Analysis analysis) {
    Design design = analysis.design();
    List<List<Node>> ends = new ArrayList<>(branches(analysis.network().design()));
    List<Sewer> sewers =
        Designs.only(Sewer.class, design.getLinks()).stream()
            .filter(
                sewer ->
                    Works.length(sewer) > 0 && sewer.getFrom() != null && sewer.getTo() != null)
            .toList();
    Map<Node, Node> next =
        sewers.stream()
            .collect(
                Collectors.toMap(
                    Link::getFrom, Link::getTo, (first, other) -> first, LinkedHashMap::new));
    for (Node head : next.keySet().stream().filter(node -> !next.containsValue(node)).toList()) {
      Node end = head;
      while (next.containsKey(end)) {
        end = next.remove(end);
      }
      ends.add(List.of(head, end));
    }
    Designs.only(RisingMain.class, design.getLinks()).stream()
        .filter(main -> main.getFrom() != null && main.getTo() != null)
        .forEach(main -> ends.add(List.of(main.getFrom(), main.getTo())));
    return ends.stream()
        .flatMap(
            pair ->
                between(ElementRef.of(pair.get(0)).id(), ElementRef.of(pair.get(1)).id(), analysis)
                    .stream())
        .toList();
  }

  static Optional<Block.Profile> between(String from, String to, Analysis analysis) {
    return analysis.contributions().all(LongSection.Surveyor.class).stream()
        .findFirst()
        .flatMap(surveyor -> surveyor.between(analysis, from, to, analysis.cases()))
        .filter(section -> !section.lines().isEmpty() && !section.stations().isEmpty())
        .map(section -> new Block.Profile(Message.of("From {0} to {1}", from, to), section));
  }

  /** Each branch leads from what is drawn already to the node that is furthest from it. */
  private static List<List<Node>> branches(Design design) {
    Map<Node, Arrival> tree = tree(design);
    Set<Node> drawn = new HashSet<>();
    List<List<Node>> branches = new ArrayList<>();
    while (branches.size() < MOST_BRANCHES) {
      Map<Node, Node> roots = new LinkedHashMap<>();
      tree.values()
          .forEach(
              each ->
                  roots.put(
                      each.node,
                      drawn.contains(each.node)
                          ? each.node
                          : each.from.map(roots::get).orElse(each.node)));
      ToDoubleFunction<Node> reach =
          node -> tree.get(node).distance - tree.get(roots.get(node)).distance;
      Optional<Node> tip =
          roots.keySet().stream()
              .filter(node -> reach.applyAsDouble(node) > 0)
              .max(Comparator.comparingDouble(reach));
      if (tip.isEmpty()) {
        break;
      }
      branches.add(List.of(roots.get(tip.get()), tip.get()));
      Optional<Node> at = tip;
      while (at.filter(drawn::add).isPresent()) {
        at = tree.get(at.get()).from;
      }
    }
    return branches;
  }

  /** The shortest ways from the highest source of each part, the nearest nodes first. */
  private static Map<Node, Arrival> tree(Design design) {
    Map<Node, List<Link>> touching = new HashMap<>();
    design.getLinks().stream()
        .filter(link -> link.getFrom() != null && link.getTo() != null)
        .forEach(
            link ->
                Stream.of(link.getFrom(), link.getTo())
                    .forEach(
                        end -> touching.computeIfAbsent(end, key -> new ArrayList<>()).add(link)));
    Map<Node, Arrival> tree = new LinkedHashMap<>();
    for (Node source :
        design.getNodes().stream()
            .filter(Store.class::isInstance)
            .sorted(
                Comparator.comparingDouble(
                    node ->
                        -Pipes.orNaN(
                            node instanceof Reservoir own ? own.getHead() : node.getElevation())))
            .toList()) {
      var open = new PriorityQueue<Arrival>(Comparator.comparingDouble(Arrival::distance));
      open.add(new Arrival(source, Optional.empty(), 0));
      while (!open.isEmpty()) {
        Arrival here = open.remove();
        if (!tree.containsKey(here.node)) {
          tree.put(here.node, here);
          touching
              .getOrDefault(here.node, List.of())
              .forEach(
                  link ->
                      open.add(
                          new Arrival(
                              link.getFrom() == here.node ? link.getTo() : link.getFrom(),
                              Optional.of(here.node),
                              here.distance + (Works.length(link) > 0 ? Works.length(link) : 0))));
        }
      }
    }
    return tree;
  }
}
