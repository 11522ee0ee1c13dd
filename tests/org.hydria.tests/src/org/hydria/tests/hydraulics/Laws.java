package org.hydria.tests.hydraulics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.hydria.tests.support.Moment;
import org.hydria.tests.support.ValveNet;
import org.hydria.tests.support.ValveNet.Kind;
import org.hydria.tests.support.ValveNet.Link;
import org.hydria.tests.support.ValveNet.Node;

/**
 * Judges anyone's answer for a network by its heads and flows alone, with the textbook's formulas
 * and none of the solver's code.
 *
 * @param trickle the flow, in L/s, by which the answer may be out
 */
record Laws(ValveNet net, long time, Moment answer, double trickle) {
  /** In m. */
  private static final double HEAD = 0.002;

  /** EPANET rounds its constants, so a loss may be out by this share. */
  private static final double ROUNDING = 1e-3;

  /** A tank this near a limit, in m, may be shut as being at it. */
  private static final double BRIM = 0.05;

  /** The nodes and links that break their laws. A valve said to be overruled must be fully open. */
  List<String> breaches() {
    List<String> breaches = new ArrayList<>();
    Map<Node, Double> entering = new HashMap<>();
    for (Link link : net.links()) {
      entering.merge(link.from(), -flow(link), Double::sum);
      entering.merge(link.to(), flow(link), Double::sum);
      if (!isLawful(link)) {
        breaches.add(link.id());
      }
    }
    entering.forEach(
        (node, flow) -> {
          if (node.kind() == Kind.JUNCTION && !isServed(node, flow)) {
            breaches.add(node.id());
          }
        });
    return breaches;
  }

  /**
   * The nodes whose heads the laws fix. Those of the others, such as between two shut valves or two
   * flow valves that tie, may lie anywhere in a range.
   */
  Set<Node> determined() {
    return reached(node -> node.kind() != Kind.JUNCTION || isPartlyServed(node), this::carriesHead);
  }

  /** Whether the head at one end of a link fixes that at the other. */
  private boolean carriesHead(Link link, boolean forward) {
    if (Math.abs(flow(link)) <= trickle) {
      return link.kind() == Kind.PIPE && link.to().kind() != Kind.TANK;
    }
    return !link.kind().regulates()
        || !isAtSetting(link)
        || link.kind() == (forward ? Kind.PRV : Kind.PSV);
  }

  /**
   * Whether a lawful state is sure to exist: every fixed demand can be fed, and every inflow led
   * away, along links that put no limit on it.
   */
  boolean isSurelySolvable() {
    Set<Node> fed =
        reached(
            node -> node.kind() != Kind.JUNCTION && !isNear(node, 0),
            (link, forward) ->
                forward ? link.kind() != Kind.FCV && link.kind() != Kind.PSV : isTwoWay(link));
    Set<Node> drained =
        reached(
            node -> node.kind() != Kind.JUNCTION && !isNear(node, ValveNet.TANK_DEPTH),
            (link, forward) ->
                forward ? isTwoWay(link) : link.kind() != Kind.FCV && link.kind() != Kind.PRV);
    return net.nodes().stream()
        .filter(node -> node.kind() == Kind.JUNCTION && net.demand(node, time) != 0)
        .allMatch(
            node ->
                node.amount() < 0
                    ? drained.contains(node)
                    : net.pressureDriven() || fed.contains(node));
  }

  /** The valves that are said to be overruled. */
  List<Link> overruled() {
    return net.links().stream().filter(link -> answer.overruled().contains(link.id())).toList();
  }

  /** Whether a fixed demand or an inflow is left without a head. */
  boolean strandsALoad() {
    return net.nodes().stream()
        .filter(node -> Double.isNaN(head(node)))
        .mapToDouble(node -> net.demand(node, time))
        .anyMatch(demand -> demand < 0 || demand > 0 && !net.pressureDriven());
  }

  private Set<Node> reached(Predicate<Node> start, BiPredicate<Link, Boolean> passable) {
    Set<Node> reached = new HashSet<>(net.nodes().stream().filter(start).toList());
    int before = -1;
    while (reached.size() > before) {
      before = reached.size();
      for (Link link : net.links()) {
        if (reached.contains(link.from()) && passable.test(link, true)) {
          reached.add(link.to());
        } else if (reached.contains(link.to()) && passable.test(link, false)) {
          reached.add(link.from());
        }
      }
    }
    return reached;
  }

  private boolean isServed(Node node, double flow) {
    double demand = net.demand(node, time);
    if (Double.isNaN(head(node))) {
      return flow == 0;
    } else if (!net.pressureDriven() || demand <= 0) {
      return Math.abs(flow - demand) <= trickle;
    }
    return flow >= demand * share(node, -HEAD) - trickle
        && flow <= demand * share(node, HEAD) + trickle;
  }

  private boolean isPartlyServed(Node node) {
    return net.pressureDriven()
        && net.demand(node, time) > 0
        && share(node, -HEAD) > 0
        && share(node, HEAD) < 1;
  }

  private double share(Node node, double extraHead) {
    double pressure = head(node) + extraHead - node.elevation();
    return Math.sqrt(Math.max(0, Math.min(1, pressure / ValveNet.FULL_PRESSURE)));
  }

  private boolean isLawful(Link link) {
    double flow = flow(link);
    if (Double.isNaN(head(link.from()) - head(link.to()))) {
      return flow == 0;
    } else if (flow < -trickle && !isTwoWay(link) || passesALimit(link)) {
      return false;
    }
    double throttled = throttled(link);
    if (link.kind().regulates() && flow > trickle && breaksSetting(link)) {
      return throttled == 0 && answer.overruled().contains(link.id());
    }
    return throttled == 0 || mayHoldBack(link, throttled > 0);
  }

  /** Whether a link has cause to lose more head, forwards or backwards, than it does when open. */
  private boolean mayHoldBack(Link link, boolean forward) {
    boolean still = Math.abs(flow(link)) <= trickle;
    if (still && isNear(link.to(), forward ? ValveNet.TANK_DEPTH : 0)) {
      return true;
    }
    return forward ? link.kind().regulates() && margin(link) <= 1 : still && !isTwoWay(link);
  }

  /** Whether water enters a full tank or leaves an empty one. A tank is always a pipe's end. */
  private boolean passesALimit(Link link) {
    double level = head(link.to()) - link.to().elevation();
    return link.to().kind() == Kind.TANK
        && (flow(link) > trickle && level >= ValveNet.TANK_DEPTH
            || flow(link) < -trickle && level <= 0);
  }

  /** The drop of head beyond the open link's loss; 0 if it is within the tolerance. */
  private double throttled(Link link) {
    double loss = loss(link, flow(link));
    double beyond = head(link.from()) - head(link.to()) - loss;
    return Math.abs(beyond) <= HEAD + ROUNDING * Math.abs(loss) ? 0 : beyond;
  }

  private static double loss(Link link, double litres) {
    double flow = Math.abs(litres) / 1000;
    if (link.kind() == Kind.PUMP) {
      return -link.second() * (4 - Math.pow(litres / link.first(), 2)) / 3;
    } else if (link.kind().regulates()) {
      double velocity = flow / (Math.PI / 4 * Math.pow(ValveNet.VALVE_BORE / 1000, 2));
      return Math.copySign(link.second() * velocity * velocity / (2 * 9.81), litres);
    }
    double gradient =
        10.667 * Math.pow(flow / ValveNet.ROUGHNESS, 1.852) / Math.pow(link.second() / 1000, 4.871);
    return Math.copySign(gradient * link.first(), litres);
  }

  private boolean breaksSetting(Link valve) {
    return margin(valve) < -1;
  }

  private boolean isAtSetting(Link valve) {
    return Math.abs(margin(valve)) <= 1;
  }

  /** How far a valve is on the allowed side of its setting, in tolerances. */
  private double margin(Link valve) {
    return switch (valve.kind()) {
      case PRV -> (valve.to().elevation() + valve.first() - head(valve.to())) / HEAD;
      case PSV -> (head(valve.from()) - valve.from().elevation() - valve.first()) / HEAD;
      default -> (valve.first() - flow(valve)) / trickle;
    };
  }

  private boolean isNear(Node node, double level) {
    return node.kind() == Kind.TANK && Math.abs(head(node) - node.elevation() - level) <= BRIM;
  }

  private static boolean isTwoWay(Link link) {
    return link.kind() == Kind.PIPE || link.kind() == Kind.FCV;
  }

  private double head(Node node) {
    return answer.head().get(node.id());
  }

  private double flow(Link link) {
    return answer.flow().get(link.id());
  }
}
