package org.hydria.hydraulics.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hydria.core.Progress;

/**
 * Finds the states in which all devices obey their laws together, by the Josephy–Newton method:
 * each round balances the {@link Tangents}, corners and all, and draws them again at the new flows.
 * It guesses no state, so it succeeds where switching device by device goes round in circles or
 * ends with a valve that breaks its setting.
 *
 * <p>Water is forced through a valve only if no lawful state exists. That valve is then excused
 * from its setting, and the search goes on with the others still bound by theirs.
 */
final class StateSearch {
  private static final int MOST_ROUNDS = 80;

  /** After this many rounds the flows go half way, which ends a swing across a bend in a curve. */
  private static final int BOLD_ROUNDS = 25;

  /**
   * The load of each zone without a source is eased by this flow, in m³/s. A valve that is set to
   * exactly the load beyond it is then found open, which gives that part a head.
   */
  private static final double EASING = 2e-7;

  private final Skeleton skeleton;
  private final Outflow[] outflows;
  private final Regulator[] regulators;
  private final Supply supply;
  private final Newton newton;
  private final Tangents tangents;
  private final PiecewiseNetwork network;

  /** By core node, and one more for the outflows to lead to. */
  private final double[] head;

  private final double[] load;

  /** By branch, and then by outflow. */
  private final double[] flow;

  StateSearch(
      Skeleton skeleton,
      Outflow[] outflows,
      Regulator[] regulators,
      Supply supply,
      Switching switching,
      Newton newton) {
    this.skeleton = skeleton;
    this.outflows = outflows;
    this.regulators = regulators;
    this.supply = supply;
    this.newton = newton;
    tangents = new Tangents(skeleton, outflows, supply, switching);
    boolean[] fixed = Arrays.copyOf(skeleton.source, skeleton.size() + 1);
    fixed[skeleton.size()] = true;
    network = new PiecewiseNetwork(tangents.all, fixed);
    head = new double[fixed.length];
    load = new double[fixed.length];
    flow = new double[skeleton.from.length + outflows.length];
  }

  /**
   * Leaves the devices in the states that it finds, and the iteration at their heads and flows.
   * Returns how many linear systems it solved.
   *
   * @param warm whether the iteration's heads and flows are fit to start from
   */
  int run(boolean warm, Progress progress) {
    start(warm);
    int steps = 0;
    do {
      steps += converge(progress);
    } while (excuseForcedValves());
    handOver();
    return steps;
  }

  private void start(boolean warm) {
    for (Regulator valve : regulators) {
      valve.forget();
    }
    System.arraycopy(newton.load, 0, load, 0, skeleton.size());
    for (int node : supply.sourcelessZones()) {
      load[node] -= Math.max(-EASING, Math.min(EASING, supply.loadAround(node)));
    }
    for (int node = 0; node < skeleton.size(); node++) {
      double guess = warm ? withinReason(newton.head[node]) : 0;
      head[node] = skeleton.source[node] ? newton.head[node] : guess;
    }
    Arrays.fill(flow, 0);
    if (warm) {
      System.arraycopy(newton.flow, 0, flow, 0, newton.flow.length);
    }
    for (int i = 0; i < outflows.length; i++) {
      flow[newton.flow.length + i] = warm ? outflows[i].flow : 0;
    }
  }

  private int converge(Progress progress) {
    int steps = 0;
    double moved = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && moved > Device.FLOW_TOLERANCE; round++) {
      tangents.touch(flow, head);
      steps += network.balance(head, load, progress);
      moved = follow(round < BOLD_ROUNDS ? 1 : 0.5);
    }
    return steps;
  }

  /** Moves the flows by a share of the way to those of the heads, and returns the longest way. */
  private double follow(double share) {
    double moved = 0;
    int chains = skeleton.chains.count();
    for (int i = 0; i < flow.length; i++) {
      double way = tangents.all.get(i).flow(head) - flow[i];
      moved = Math.max(moved, Math.abs(way));
      double next = flow[i] + share * way;
      boolean isDevice = i >= chains && i < newton.flow.length;
      flow[i] = isDevice ? skeleton.devices[i - chains].limit(flow[i], next) : next;
    }
    return moved;
  }

  /**
   * Excuses one forced valve in each independent part, and returns whether there was any. It is the
   * one with the highest head before it, since opening that may relieve those beyond it.
   */
  private boolean excuseForcedValves() {
    Map<Integer, Regulator> chosen = new HashMap<>();
    for (Regulator valve : regulators) {
      if (valve.isBound() && tangents.isForced(valve, head)) {
        chosen.merge(
            network.partOf(tangents.all.get(valve.branch)),
            valve,
            (one, other) -> head[other.from] > head[one.from] ? other : one);
      }
    }
    chosen.values().forEach(valve -> valve.excused = true);
    return !chosen.isEmpty();
  }

  private void handOver() {
    for (Device device : skeleton.devices) {
      tangents.impose(device, head);
      device.running = flow[device.branch] != 0;
    }
    for (int node = 0; node < skeleton.size(); node++) {
      newton.head[node] = skeleton.source[node] ? head[node] : withinReason(head[node]);
    }
    System.arraycopy(flow, 0, newton.flow, 0, newton.flow.length);
    for (int i = 0; i < outflows.length; i++) {
      outflows[i].flow = flow[newton.flow.length + i];
    }
    supply.settle(newton.head);
    supply.trustCutOffHeads();
  }

  /** A head that forces no valve. */
  private static double withinReason(double level) {
    return Math.max(-Tangents.FORCING_DROP / 2, Math.min(Tangents.FORCING_DROP / 2, level));
  }
}
