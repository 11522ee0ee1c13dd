package org.hydria.fireflow.services;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.Progress;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.hydraulics.network.Network;
import org.hydria.model.Pipe;

/**
 * What is lost while one pipe is out, beyond what was lost with it. Flows are demands, in m³/s, and
 * NaN if there is no solution.
 *
 * @param cutOff of junctions that no source then reaches
 * @param starved of junctions that fall below the required pressure; where demand is
 *     pressure-driven, what is no longer delivered
 * @param junctions the ids of those that have a demand and are affected
 * @param time of the moment that is taken, in seconds from the start
 */
record Outage(double cutOff, double starved, List<String> junctions, long time) {
  private static final double MARGIN = 1e-4;
  private static final double LEAST_FLOW = 1e-7;

  static Outage of(Solution whole, Pipe pipe, double required, Progress progress) {
    Network network = whole.network();
    var simulation =
        new Simulation(network.without(whole.model().linkAt(pipe.getId())), Accuracy.STANDARD);
    if (!simulation.solve(progress).converged()) {
      return new Outage(Double.NaN, Double.NaN, List.of(), whole.time());
    }
    State before = whole.state();
    State after = simulation.state();
    double cutOff = 0;
    double starved = 0;
    List<String> junctions = new ArrayList<>();
    for (int node = 0; node < after.head().length; node++) {
      double drawn = network.nodeColumns().junction[node] ? before.outflow()[node] : 0;
      if (drawn > 0) {
        boolean dry = Double.isNaN(after.head()[node]);
        double floor = network.nodes().get(node).elevation() + required - MARGIN;
        double lost =
            dry
                ? drawn
                : shortfall(
                    network,
                    drawn - after.outflow()[node],
                    after.head()[node] < floor && before.head()[node] >= floor ? drawn : 0);
        if (lost > LEAST_FLOW) {
          cutOff += dry ? lost : 0;
          starved += dry ? 0 : lost;
          junctions.add(whole.design().getNodes().get(node).getId());
        }
      }
    }
    return new Outage(cutOff, starved, junctions, whole.time());
  }

  /** The worse of two moments. One that has no solution is the worse. */
  Outage orWorse(Outage other) {
    return Double.isNaN(other.unserved()) || other.unserved() > unserved() + LEAST_FLOW
        ? other
        : this;
  }

  double unserved() {
    return cutOff + starved;
  }

  private static double shortfall(Network network, double undelivered, double belowPressure) {
    return network.outflow().delivery().isPresent() ? undelivered : belowPressure;
  }
}
