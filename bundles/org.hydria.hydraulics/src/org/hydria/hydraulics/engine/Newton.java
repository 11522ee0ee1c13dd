package org.hydria.hydraulics.engine;

import java.util.Arrays;
import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.network.Status;
import org.hydria.hydraulics.sparse.ConductanceMatrix;

/**
 * The global gradient method on the skeleton. Each step solves for the changes of head, not for the
 * heads, so rounding shrinks with the error and very wide or very short links stay accurate.
 */
final class Newton {
  /** By core node. */
  final double[] head;

  final double[] load;

  /** What enters each core node and doesn't leave; at a source, what it takes from the network. */
  final double[] excess;

  /** By branch. */
  final double[] flow;

  /** The largest errors at the last linearisation: in m, and in m³/s. */
  double energyError;

  double continuityError;
  int worstBranch;

  private final Skeleton skeleton;
  private final Supply supply;
  private final Outflow[] outflows;
  private final ValveFlows valveFlows;
  private final ConductanceMatrix matrix;
  private final int[] from;
  private final int[] to;

  /**
   * The flow of a branch after a step is {@code base + conductance × change of its head
   * difference}.
   */
  private final double[] base;

  private final double[] conductance;
  private final double[] change;
  private final Loss loss = new Loss();

  Newton(Skeleton skeleton, Supply supply, Outflow[] outflows, Regulator[] regulators) {
    this.skeleton = skeleton;
    this.supply = supply;
    this.outflows = outflows;
    matrix = skeleton.matrix();
    from = skeleton.from;
    to = skeleton.to;
    head = new double[skeleton.size()];
    load = new double[head.length];
    excess = new double[head.length];
    change = new double[head.length];
    flow = new double[from.length];
    base = new double[from.length];
    conductance = new double[from.length];
    valveFlows = new ValveFlows(regulators, supply, skeleton.size());
  }

  /** Linearises every loss, and measures the errors. From cold, the chains are taken as linear. */
  void linearise(boolean cold, double headTolerance) {
    energyError = 0;
    Chains chains = skeleton.chains;
    if (!cold) {
      chains.evaluate(flow);
    }
    for (int chain = 0; chain < chains.count(); chain++) {
      if (supply.cutOff[from[chain]]) {
        fix(chain, 0);
        continue;
      }
      if (cold) {
        chains.estimate(chain, flow[chain], loss);
      } else {
        chains.total(chain, loss);
      }
      conduct(chain);
    }
    for (Device device : skeleton.devices) {
      linearise(device);
    }
    continuityError = 0;
    for (Outflow outflow : outflows) {
      if (!supply.cutOff[outflow.node]) {
        continuityError =
            Math.max(continuityError, outflow.linearise(head[outflow.node], headTolerance));
      }
    }
  }

  /** Adds up the flows at each node, and takes the largest imbalance into the continuity error. */
  void measureContinuity() {
    balance();
    for (int node = 0; node < excess.length; node++) {
      if (!skeleton.source[node] && !supply.cutOff[node]) {
        continuityError = Math.max(continuityError, Math.abs(excess[node]));
      }
    }
  }

  /**
   * Takes one step, and returns how far the flows moved, as {@link Accuracy} measures it.
   *
   * @param exact whether to pay for the valves' effect on each other within the step
   */
  double step(boolean exact) {
    assemble();
    matrix.factorise();
    if (exact) {
      valveFlows.anticipate(this, matrix, change);
    }
    matrix.solve(change);
    for (int node = 0; node < head.length; node++) {
      head[node] += supply.held[node] ? 0 : change[node];
    }
    return advance();
  }

  /** What would enter each node if the heads changed by so much, over what enters if they don't. */
  void respond(double[] headChange, double[] entering) {
    Arrays.fill(entering, 0);
    for (int branch = 0; branch < from.length; branch++) {
      double extra = conductance[branch] * (headChange[from[branch]] - headChange[to[branch]]);
      entering[from[branch]] -= extra;
      entering[to[branch]] += extra;
    }
  }

  /** Moves a regulating valve's flow within a step that is being set up. */
  void shift(Device valve, double extra) {
    base[valve.branch] += extra;
    change[valve.from] -= supply.held[valve.from] ? 0 : extra;
    change[valve.to] += supply.held[valve.to] ? 0 : extra;
  }

  private void linearise(Device device) {
    int branch = device.branch;
    boolean wasRunning = device.running;
    device.running = device.actual() != Status.CLOSED && !supply.cutOff[device.from];
    if (!device.running) {
      double drop = head[device.from] - head[device.to];
      boolean seeps =
          !supply.cutOff[device.from]
              && !supply.cutOff[device.to]
              && Math.abs(drop) < Device.ABSURD_HEAD;
      fix(branch, seeps ? device.seepage() * drop : 0);
    } else if (device.status == Status.ACTIVE) {
      fix(branch, ((Regulator) device).holdsFlow() ? device.setting() : flow[branch]);
    } else if (wasRunning) {
      device.linearise(flow[branch], loss);
      conduct(branch);
    } else {
      flow[branch] = device.start(loss);
      conduct(branch);
    }
  }

  private void fix(int branch, double value) {
    flow[branch] = value;
    base[branch] = value;
    conductance[branch] = 0;
  }

  private void conduct(int branch) {
    double error = loss.head - (head[from[branch]] - head[to[branch]]);
    conductance[branch] = 1 / loss.gradient;
    base[branch] = flow[branch] - conductance[branch] * error;
    if (!(Math.abs(error) <= energyError)) {
      energyError = Double.isNaN(error) ? Double.POSITIVE_INFINITY : Math.abs(error);
      worstBranch = branch;
    }
  }

  /** Fills the matrix, and leaves in {@link #excess} the imbalances if no head were to change. */
  private void assemble() {
    boolean[] held = supply.held;
    matrix.clear();
    for (int node = 0; node < head.length; node++) {
      excess[node] = -load[node];
    }
    for (int branch = 0; branch < from.length; branch++) {
      int first = from[branch];
      int second = to[branch];
      if (first != second) {
        excess[first] -= base[branch];
        excess[second] += base[branch];
        if (held[first] || held[second]) {
          matrix.ground(held[first] ? second : first, conductance[branch]);
        } else {
          matrix.connect(branch, conductance[branch]);
        }
      }
    }
    for (Outflow outflow : outflows) {
      excess[outflow.node] -= outflow.base;
      matrix.ground(outflow.node, outflow.conductance);
    }
    for (int node = 0; node < head.length; node++) {
      change[node] = held[node] ? 0 : excess[node];
      if (held[node]) {
        matrix.ground(node, 1);
      }
    }
  }

  private double advance() {
    double moved = 0;
    double total = 0;
    double largest = 0;
    int chains = skeleton.chains.count();
    for (int branch = 0; branch < from.length; branch++) {
      double next =
          base[branch] + conductance[branch] * (change[from[branch]] - change[to[branch]]);
      int links = branch < chains ? skeleton.chains.steps(branch) : 1;
      moved += links * Math.abs(next - flow[branch]);
      largest = Math.max(largest, Math.abs(next - flow[branch]));
      total += links * Math.abs(next);
      boolean limited = branch >= chains && conductance[branch] > 0;
      flow[branch] = limited ? skeleton.devices[branch - chains].limit(flow[branch], next) : next;
    }
    for (Outflow outflow : outflows) {
      if (!supply.cutOff[outflow.node]) {
        moved += outflow.advance(change[outflow.node]);
        total += Math.abs(outflow.flow);
      }
    }
    if (valveFlows.any()) {
      balance();
      moved += valveFlows.follow(excess, flow);
    }
    return Math.max(
        moved / Math.max(total, Accuracy.LEAST_TOTAL_FLOW), largest / Accuracy.MOST_SINGLE_FLOW);
  }

  private void balance() {
    for (int node = 0; node < head.length; node++) {
      excess[node] = -load[node];
    }
    for (int branch = 0; branch < from.length; branch++) {
      excess[from[branch]] -= flow[branch];
      excess[to[branch]] += flow[branch];
    }
    for (Outflow outflow : outflows) {
      excess[outflow.node] -= outflow.flow;
    }
  }
}
