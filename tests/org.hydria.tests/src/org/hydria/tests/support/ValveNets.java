package org.hydria.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hydria.tests.support.ValveNet.Kind;
import org.hydria.tests.support.ValveNet.Link;
import org.hydria.tests.support.ValveNet.Node;

/**
 * Small networks crowded with regulating valves, made from a seed. Settings and demands are whole
 * numbers, so that valves often tie.
 */
public final class ValveNets {
  /** How the valves are laid out. */
  public enum Shape {
    /** Two to four valves in series between two sources, or before a dead end. */
    LINE,
    /** Stages in series, each of up to three devices side by side. */
    PARALLEL,
    /** A random tree with links across it, with check valves, pumps and tanks. */
    LOOPS,
    /** Loops whose valves share nodes. EPANET refuses many of these. */
    CROWDED,
    /** Fifty lines in one network. */
    FIFTY_LINES
  }

  private final SplittableRandom random;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  private ValveNets(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A third are pressure-driven, and half run for some hours with changing demands. */
  public static ValveNet of(Shape shape, long seed) {
    var maker = new ValveNets(seed);
    switch (shape) {
      case LINE -> maker.line(1, true);
      case PARALLEL -> maker.line(3, true);
      case LOOPS -> maker.loops(true);
      case CROWDED -> maker.loops(false);
      case FIFTY_LINES -> {
        for (int line = 0; line < 50; line++) {
          maker.line(1, false);
        }
      }
    }
    return new ValveNet(maker.nodes, maker.links, maker.oneIn(3), maker.factors());
  }

  private List<Double> factors() {
    List<Double> factors = new ArrayList<>(List.of(1.0));
    for (int hours = oneIn(2) ? 3 : 0; hours > 0; hours--) {
      factors.add(random.nextInt(7) / 2.0);
    }
    return factors;
  }

  private void line(int widest, boolean mayEnd) {
    Node last = junction();
    pipe(Kind.PIPE, node(Kind.RESERVOIR, random.nextInt(85, 121), 0), last);
    for (int stages = random.nextInt(2, 5); stages > 0; stages--) {
      Node next = junction();
      valve(last, next, true);
      for (int more = random.nextInt(widest); more > 0; more--) {
        anyLink(last, next, true);
      }
      last = next;
    }
    if (!mayEnd || !oneIn(4)) {
      pipe(Kind.PIPE, last, source(10, 60));
    }
  }

  private void loops(boolean apart) {
    List<Node> junctions = new ArrayList<>(List.of(junction()));
    pipe(Kind.PIPE, node(Kind.RESERVOIR, random.nextInt(70, 121), 0), junctions.get(0));
    for (int count = random.nextInt(3, 14); count > 0; count--) {
      Node next = junction();
      anyLink(pick(junctions), next, apart);
      junctions.add(next);
    }
    for (int across = random.nextInt(1, 7); across > 0; across--) {
      Node from = pick(junctions);
      anyLink(from, pick(junctions.stream().filter(node -> node != from).toList()), apart);
    }
    for (int sources = random.nextInt(3); sources > 0; sources--) {
      pipe(Kind.PIPE, pick(junctions), source(20, 100));
    }
  }

  private void anyLink(Node from, Node to, boolean apart) {
    switch (random.nextInt(10)) {
      case 0, 1, 2 -> pipe(Kind.PIPE, from, to);
      case 3 -> pipe(Kind.CHECK_VALVE, from, to);
      case 4 -> link(Kind.PUMP, from, to, random.nextInt(5, 30), random.nextInt(10, 40));
      default -> valve(from, to, apart);
    }
  }

  /** A valve that is kept apart has a pipe at each end, as EPANET asks of neighbouring valves. */
  private void valve(Node from, Node to, boolean apart) {
    Node inlet = apart ? node(Kind.JUNCTION, from.elevation(), 0) : from;
    Node outlet = apart ? node(Kind.JUNCTION, to.elevation(), 0) : to;
    if (apart) {
      pipe(Kind.PIPE, from, inlet);
      pipe(Kind.PIPE, outlet, to);
    }
    Kind kind = pick(List.of(Kind.PRV, Kind.PSV, Kind.FCV));
    int setting = kind == Kind.FCV ? random.nextInt(3, 31) : random.nextInt(20, 86);
    link(kind, inlet, outlet, setting, oneIn(3) ? random.nextInt(1, 20) : 0);
  }

  private void pipe(Kind kind, Node from, Node to) {
    link(kind, from, to, 50 * random.nextInt(1, 16), pick(List.of(100, 150, 150, 200)));
  }

  private void link(Kind kind, Node from, Node to, double first, double second) {
    links.add(new Link("L" + links.size(), kind, from, to, first, second));
  }

  /** Half draw water, and a few put some in. */
  private Node junction() {
    int demand = oneIn(2) ? random.nextInt(1, 7) : 0;
    return node(Kind.JUNCTION, random.nextInt(20), oneIn(25) ? -demand : demand);
  }

  /** A reservoir, or a tank that is empty, half full or full. */
  private Node source(int lowest, int highest) {
    int elevation = random.nextInt(lowest, highest);
    return oneIn(3)
        ? node(Kind.TANK, elevation, ValveNet.TANK_DEPTH * random.nextInt(3) / 2)
        : node(Kind.RESERVOIR, elevation, 0);
  }

  private Node node(Kind kind, double elevation, double amount) {
    var node = new Node("N" + nodes.size(), kind, elevation, amount);
    nodes.add(node);
    return node;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
