package org.hydria.storage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.NetworkModel;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;
import org.hydria.model.Link;
import org.hydria.model.Tank;

/**
 * What reaches the tanks through one day of the {@link FillingNetwork}.
 *
 * @param spells the parts of the day, in order; one alone if nothing goes by the clock
 */
record FillingDay(NetworkModel model, List<Spell> spells) {
  private static final Derived<Optional<FillingDay>> DERIVED = FillingDay::solve;

  /** A flow below this, in m³/s, is what the iteration has left of none. */
  private static final double STILL = 1e-7;

  /**
   * A time in which the flows hold.
   *
   * @param start in seconds from the start of the day
   * @param flows those of the links that touch a tank
   * @param direct the demand that is met without coming out of a tank
   */
  record Spell(long start, long seconds, Map<Link, Double> flows, double direct) {}

  /** For a case whose data is sound. Nothing if a moment has no solution. */
  static Optional<FillingDay> of(LoadCase loadCase) {
    return loadCase.derive(DERIVED);
  }

  /** What a link brings to a tank in a spell; zero if it brings none. */
  static double inflow(Spell spell, Link link, Tank tank) {
    double sign =
        link.getTo().getId().equals(tank.getId())
            ? 1
            : link.getFrom().getId().equals(tank.getId()) ? -1 : 0;
    double flow = sign * spell.flows().getOrDefault(link, 0.0);
    return flow > STILL ? flow : 0;
  }

  /** The links that touch a tank, in the design's order. */
  Set<Link> links() {
    return spells.get(0).flows().keySet();
  }

  /** All that a tank and its share of the town get in a spell. */
  double supply(Spell spell, Tank tank, double share) {
    return links().stream().mapToDouble(link -> inflow(spell, link, tank)).sum()
        + share * spell.direct();
  }

  double mean(ToDoubleFunction<Spell> flow) {
    return spells.stream().mapToDouble(spell -> flow.applyAsDouble(spell) * spell.seconds()).sum()
        / Operation.DAY;
  }

  private static Optional<FillingDay> solve(LoadCase loadCase) {
    var model = new NetworkModel(PeakDay.of(loadCase).over(Operation.DAY));
    Network network = FillingNetwork.of(model.network());
    var simulation = new Simulation(network, Hydraulics.accuracyOf(model.design()));
    List<Link> links =
        model.design().getLinks().stream()
            .filter(link -> link.getFrom() instanceof Tank || link.getTo() instanceof Tank)
            .toList();
    boolean steady = !goesByClock(network);
    // The clock's controls and the rules need a day to take effect, unless the day is a single one.
    long start = steady || isSingleDay(network.operation()) ? 0 : Operation.DAY;
    List<Spell> spells = new ArrayList<>();
    while (simulation.time() < start + Operation.DAY) {
      long time = simulation.time();
      if (!simulation.solve(loadCase.analysis().progress()).converged()) {
        return Optional.empty();
      }
      Map<Link, Double> flows = new LinkedHashMap<>();
      links.forEach(link -> flows.put(link, simulation.flow(model.linkAt(link.getId()))));
      double direct = direct(simulation.observer().view(), network, flows);
      if (steady) {
        return Optional.of(
            new FillingDay(model, List.of(new Spell(0, Operation.DAY, flows, direct))));
      }
      simulation.advance(time < start ? start : start + Operation.DAY);
      if (time >= start) {
        spells.add(new Spell(time - start, simulation.time() - time, flows, direct));
      }
    }
    return Optional.of(new FillingDay(model, spells));
  }

  private static double direct(State state, Network network, Map<Link, Double> flows) {
    double demand =
        IntStream.range(0, state.outflow().length)
            .filter(node -> network.nodeColumns().junction[node])
            .mapToDouble(node -> Math.max(0, state.outflow()[node]))
            .sum();
    double fromTanks =
        flows.entrySet().stream()
            .filter(
                each ->
                    (each.getValue() > 0 ? each.getKey().getFrom() : each.getKey().getTo())
                        instanceof Tank)
            .mapToDouble(each -> Math.abs(each.getValue()))
            .sum();
    return demand - fromTanks > STILL ? demand - fromTanks : 0;
  }

  private static boolean goesByClock(Network network) {
    return !network.operation().rules().isEmpty()
        || network.operation().controls().stream().anyMatch(control -> control.node() < 0)
        || network.links().stream()
            .anyMatch(link -> link instanceof LinkSpec.Pump pump && pump.speeds().isPresent())
        || network.nodes().stream()
            .anyMatch(
                node ->
                    node instanceof NodeSpec.Reservoir source
                        && source.pattern().values().length > 1);
  }

  private static boolean isSingleDay(Operation operation) {
    return operation.controls().stream()
        .anyMatch(control -> control.when() == Operation.ControlSpec.When.TIME);
  }
}
