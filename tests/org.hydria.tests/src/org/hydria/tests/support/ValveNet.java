package org.hydria.tests.support;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A network as plain numbers, in m, mm and L/s, which owes nothing to Hydria's model or reader.
 *
 * @param factors of the demands, hour by hour; the period ends at the last
 */
public record ValveNet(
    List<Node> nodes, List<Link> links, boolean pressureDriven, List<Double> factors) {
  /** Every pipe's Hazen–Williams coefficient, every valve's bore and every tank's depth. */
  public static final double ROUGHNESS = 130;

  public static final double VALVE_BORE = 150;
  public static final double TANK_DEPTH = 4;

  /** The pressure at which a pressure-driven demand is met in full. */
  public static final double FULL_PRESSURE = 20;

  /** What a node or a link is. */
  public enum Kind {
    JUNCTION,
    RESERVOIR,
    TANK,
    PIPE,
    CHECK_VALVE,
    PUMP,
    PRV,
    PSV,
    FCV;

    public boolean regulates() {
      return this == PRV || this == PSV || this == FCV;
    }
  }

  /**
   * A node. A reservoir's elevation is its head.
   *
   * @param amount a junction's demand, or a tank's level
   */
  public record Node(String id, Kind kind, double elevation, double amount) {}

  /**
   * A link.
   *
   * @param first a pipe's length, a pump's design flow, or a valve's setting
   * @param second a pipe's bore, a pump's design head, or a valve's loss coefficient
   */
  public record Link(String id, Kind kind, Node from, Node to, double first, double second) {}

  /** A junction's demand at a time in seconds, before its pressure has any say. */
  public double demand(Node node, long time) {
    return node.amount * factors.get((int) (time / 3600));
  }

  /** The parts that no link joins, each as a network of its own. */
  public List<ValveNet> parts() {
    Map<Node, Node> leader = new HashMap<>();
    nodes.forEach(node -> leader.put(node, node));
    for (Link link : links) {
      Node kept = leader.get(link.from);
      Node lost = leader.get(link.to);
      leader.replaceAll((node, old) -> old == lost ? kept : old);
    }
    return nodes.stream()
        .map(leader::get)
        .distinct()
        .map(
            first ->
                new ValveNet(
                    nodes.stream().filter(node -> leader.get(node) == first).toList(),
                    links.stream().filter(link -> leader.get(link.from) == first).toList(),
                    pressureDriven,
                    factors))
        .toList();
  }

  /**
   * The network's start, with demands that give way only at 1,000 m below their junctions. Flows
   * are unique, so if a lawful state of this falls short of the demands, none with real heads meets
   * them.
   */
  public ValveNet yielding() {
    UnaryOperator<Node> sink =
        node ->
            node.kind == Kind.JUNCTION
                ? new Node(node.id, node.kind, node.elevation - 1000, node.amount)
                : node;
    UnaryOperator<Link> follow =
        link ->
            new Link(
                link.id,
                link.kind,
                sink.apply(link.from),
                sink.apply(link.to),
                link.first + (link.kind == Kind.PRV || link.kind == Kind.PSV ? 1000 : 0),
                link.second);
    return new ValveNet(
        nodes.stream().map(sink).toList(),
        links.stream().map(follow).toList(),
        true,
        factors.subList(0, 1));
  }

  /** The network as an EPANET file. */
  public String inp() {
    return nodes.stream().map(ValveNet::entry).collect(Collectors.joining())
        + links.stream().map(ValveNet::entry).collect(Collectors.joining())
        + row(
            "PATTERNS",
            "day %s",
            factors.stream().map(String::valueOf).collect(Collectors.joining(" ")))
        + row("TIMES", "Duration %d:00", factors.size() - 1)
        + row(
            "OPTIONS", "Units LPS\nHeadloss H-W\nAccuracy 0.00001\nTrials 200\nUnbalanced Continue")
        + (pressureDriven
            ? row("OPTIONS", "Demand Model PDA\nRequired Pressure %s", FULL_PRESSURE)
            : "")
        + "[END]\n";
  }

  private static String entry(Node node) {
    return switch (node.kind) {
      case JUNCTION -> row("JUNCTIONS", "%s %s %s day", node.id, node.elevation, node.amount);
      case TANK ->
          row("TANKS", "%s %s %s 0 %s 12 0", node.id, node.elevation, node.amount, TANK_DEPTH);
      default -> row("RESERVOIRS", "%s %s", node.id, node.elevation);
    };
  }

  private static String entry(Link link) {
    String ends = String.join(" ", link.id, link.from.id, link.to.id);
    return switch (link.kind) {
      case PIPE, CHECK_VALVE ->
          row(
              "PIPES",
              "%s %s %s %s 0 %s",
              ends,
              link.first,
              link.second,
              ROUGHNESS,
              link.kind == Kind.PIPE ? "Open" : "CV");
      case PUMP ->
          row("PUMPS", "%s HEAD %s", ends, link.id)
              + row("CURVES", "%s %s %s", link.id, link.first, link.second);
      default ->
          row("VALVES", "%s %s %s %s %s", ends, VALVE_BORE, link.kind, link.first, link.second);
    };
  }

  private static String row(String section, String format, Object... values) {
    return "[" + section + "]\n" + String.format(Locale.ROOT, format, values) + "\n";
  }
}
