package org.hydria.hydraulics.engine;

import java.util.Arrays;
import java.util.List;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeColumns;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Order;

/** The demands, reservoir levels and pump speeds that the patterns give at a time. */
final class Loading {
  /** By node. */
  final double[] demand;

  private final Network network;
  private final SteadySolver solver;
  private final int[] node;
  private final int[] pattern;
  private final double[] base;
  private final double[] multiplier;
  private final int[] reservoirs;
  private final RunningPump[] timedPumps;
  private long step = -1;
  private double total;

  Loading(Network network, SteadySolver solver, List<RunningPump> pumps) {
    this.network = network;
    this.solver = solver;
    demand = new double[network.nodes().size()];
    multiplier = new double[network.patterns().size()];
    NodeColumns columns = network.nodeColumns();
    node = columns.demandNode;
    pattern = columns.demandPattern;
    base = columns.demandFlow;
    reservoirs = columns.reservoirs;
    timedPumps =
        pumps.stream().filter(each -> each.pump.speeds().isPresent()).toArray(RunningPump[]::new);
  }

  /** The sum of the demands that are outflows, whether or not they can be met. */
  double total() {
    return total;
  }

  void apply(long time) {
    long now = network.operation().timing().patternIndex(time);
    if (now != step || !network.operation().draws().isEmpty()) {
      step = now;
      scaleDemands();
      openDraws(time);
      for (int i : reservoirs) {
        var reservoir = (NodeSpec.Reservoir) network.nodes().get(i);
        solver.setSource(i, reservoir.head() * reservoir.pattern().at(step), false, false);
      }
    }
    for (RunningPump pump : timedPumps) {
      double speed = pump.pump.speeds().orElseThrow().at(step);
      if (speed != pump.setting()) {
        pump.obey(Order.speed(speed), LinkChange.Cause.PATTERN);
      }
    }
  }

  /** The step, cut short where a draw opens or shuts. */
  long shorten(long time, long longest) {
    long shortest = longest;
    for (Operation.TimedDraw draw : network.operation().draws()) {
      long next = time < draw.start() ? draw.start() : draw.end();
      shortest = next > time ? Math.min(shortest, next - time) : shortest;
    }
    return shortest;
  }

  private void openDraws(long time) {
    for (Operation.TimedDraw draw : network.operation().draws()) {
      if (draw.isOpenAt(time)) {
        demand[draw.node()] += draw.flow();
        total += Math.max(0, draw.flow());
      }
    }
  }

  private void scaleDemands() {
    for (int i = 0; i < multiplier.length; i++) {
      multiplier[i] = network.patterns().get(i).at(step);
    }
    Arrays.fill(demand, 0);
    total = 0;
    for (int i = 0; i < base.length; i++) {
      double flow = base[i] * multiplier[pattern[i]];
      demand[node[i]] += flow;
      total += flow > 0 ? flow : 0;
    }
  }
}
