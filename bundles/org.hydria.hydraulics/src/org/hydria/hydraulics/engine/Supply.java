package org.hydria.hydraulics.engine;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.hydraulics.network.Status;
import org.hydria.hydraulics.sparse.DisjointSets;

/**
 * Which core nodes water can reach as the devices now stand. Closed links are truly absent from the
 * equations, so a part with no source has no heads, and a valve can't regulate into a part that
 * nothing else gives a head. The chains never switch, so the work is on the zones that they join.
 */
final class Supply {
  /** For each core node: whether no source reaches it, and whether its head is not an unknown. */
  final boolean[] cutOff;

  final boolean[] held;

  /** For each core node: whether it is cut off, but its outflows keep it at a known head. */
  private final boolean[] standing;

  private final Skeleton skeleton;
  private final Regulator[] regulators;
  private final int[] zoneOf;
  private final DisjointSets parts;
  private final boolean[] hasSource;
  private final Outflow[] outflows;
  private final boolean[] hasOutflow;
  private final double[] zoneLoad;

  /** The most that the outflows of each zone can take. */
  private final double[] zoneCapacity;

  /** By the root of each part. */
  private final boolean[] anchored;

  private final boolean[] draining;
  private final double[] partLoad;
  private final double[] partCapacity;
  private final @Nullable Regulator[] pinnedBy;

  Supply(Skeleton skeleton, Regulator[] regulators, Outflow[] outflows) {
    this.skeleton = skeleton;
    this.regulators = regulators;
    this.outflows = outflows;
    int size = skeleton.size();
    var joined = new DisjointSets(size);
    for (int chain = 0; chain < skeleton.chains.count(); chain++) {
      joined.join(skeleton.from[chain], skeleton.to[chain]);
    }
    zoneOf = new int[size];
    int zones = 0;
    for (int node = 0; node < size; node++) {
      zoneOf[node] = joined.root(node) == node ? zones++ : -1;
    }
    hasSource = new boolean[zones];
    for (int node = 0; node < size; node++) {
      zoneOf[node] = zoneOf[joined.root(node)];
      hasSource[zoneOf[node]] |= skeleton.source[node];
    }
    hasOutflow = new boolean[zones];
    for (Outflow outflow : outflows) {
      hasOutflow[zoneOf[outflow.node]] = true;
    }
    parts = new DisjointSets(zones);
    zoneLoad = new double[zones];
    anchored = new boolean[zones];
    draining = new boolean[zones];
    partLoad = new double[zones];
    zoneCapacity = new double[zones];
    partCapacity = new double[zones];
    cutOff = new boolean[size];
    held = new boolean[size];
    standing = new boolean[size];
    pinnedBy = new @Nullable Regulator[size];
  }

  /**
   * Takes in the core's fixed loads, by which a cut-off part is told to want water or to have too
   * much.
   */
  void load(double[] load) {
    Arrays.fill(standing, false);
    Arrays.fill(zoneLoad, 0);
    for (int node = 0; node < load.length; node++) {
      zoneLoad[zoneOf[node]] += load[node];
    }
    Arrays.fill(zoneCapacity, 0);
    for (Outflow outflow : outflows) {
      zoneCapacity[zoneOf[outflow.node]] += outflow.cap();
    }
  }

  /** Settles which valves can regulate, sets the heads that they hold, and marks the nodes. */
  void settle(double[] head) {
    do {
      probe(head);
    } while (releaseOne());
    join(true);
    for (int node = 0; node < held.length; node++) {
      cutOff[node] = !anchored[part(node)];
      standing[node] &= cutOff[node];
      held[node] = cutOff[node] || skeleton.source[node];
    }
    for (Regulator valve : regulators) {
      if (valve.isPinning()) {
        held[valve.heldNode()] = true;
        head[valve.heldNode()] = valve.heldHead();
      }
    }
  }

  /**
   * Finds the parts that have a head if every valve that wants to regulate does. A valve gives one
   * to the side that it holds once its other side has one. Outflows give one to a part that a
   * sustaining or a flow valve feeds.
   */
  void probe(double[] head) {
    pin(head);
    join(false);
    boolean spreading = true;
    while (spreading) {
      spreading = false;
      for (Regulator valve : regulators) {
        spreading |= valve.actual() == Status.ACTIVE && anchorAcross(valve);
      }
    }
  }

  /**
   * Takes the present heads of the cut-off parts with outflows as true. An emitter that lets water
   * in keeps such a part from falling, so a device at its edge may rightly stay shut.
   */
  void trustCutOffHeads() {
    for (int node = 0; node < standing.length; node++) {
      standing[node] = cutOff[node] && draining[part(node)];
    }
  }

  /** One node of each zone that has no source of its own. */
  int[] sourcelessZones() {
    int[] node = new int[hasSource.length];
    for (int each = 0; each < zoneOf.length; each++) {
      node[zoneOf[each]] = each;
    }
    return Arrays.stream(node).filter(each -> !hasSource[zoneOf[each]]).toArray();
  }

  /** The fixed load of the whole zone in which a node lies. */
  double loadAround(int node) {
    return zoneLoad[zoneOf[node]];
  }

  /** Whether a part that is cut off has a demand or an inflow. */
  boolean strandsALoad() {
    for (int zone = 0; zone < anchored.length; zone++) {
      if (!anchored[zone] && Math.abs(partLoad[zone]) > Device.FLOW_TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /** After a probe: whether two nodes lie in one part that has no head. */
  boolean areAdriftTogether(int one, int other) {
    return part(one) == part(other) && !anchored[part(one)];
  }

  /** The head by which a device is judged: a cut-off part would fall, or rise, without limit. */
  double apparentHead(int node, double[] head) {
    if (!cutOff[node] || standing[node]) {
      return head[node];
    }
    return partLoad[part(node)] < -Device.FLOW_TOLERANCE
        ? Double.POSITIVE_INFINITY
        : Double.NEGATIVE_INFINITY;
  }

  /**
   * Lets one valve hold each node: the highest reducing valve, or else the lowest sustaining one.
   */
  private void pin(double[] head) {
    for (Regulator valve : regulators) {
      pinnedBy[valve.heldNode()] = null;
    }
    for (Regulator valve : regulators) {
      int node = valve.heldNode();
      Regulator rival = pinnedBy[node];
      if (valve.isPinning() && skeleton.source[node]) {
        valve.yieldTo(head[node]);
      } else if (valve.isPinning() && (rival == null || outranks(valve, rival, head))) {
        pinnedBy[node] = valve;
      }
    }
    for (Regulator valve : regulators) {
      Regulator holder = pinnedBy[valve.heldNode()];
      if (valve.isPinning() && holder != null && holder != valve) {
        valve.yieldTo(holder.heldHead());
      }
    }
  }

  private static boolean outranks(Regulator valve, Regulator rival, double[] head) {
    if (valve.reduces() != rival.reduces()) {
      return valve.reduces();
    } else if (!valve.reduces() && valve.heldHead() == rival.heldHead()) {
      // The loser opens, which makes least difference to the one that throttles less.
      return head[valve.to] < head[rival.to];
    }
    return valve.reduces()
        ? valve.heldHead() > rival.heldHead()
        : valve.heldHead() < rival.heldHead();
  }

  /**
   * Joins zones across open devices, and across regulating ones too if asked, and finds the parts
   * with a head.
   */
  private void join(boolean acrossActive) {
    parts.reset();
    for (Device device : skeleton.devices) {
      if (device.actual() == Status.OPEN || acrossActive && device.actual() == Status.ACTIVE) {
        parts.join(zoneOf[device.from], zoneOf[device.to]);
      }
    }
    Arrays.fill(anchored, false);
    Arrays.fill(draining, false);
    Arrays.fill(partLoad, 0);
    Arrays.fill(partCapacity, 0);
    for (int zone = 0; zone < anchored.length; zone++) {
      int part = parts.root(zone);
      anchored[part] |= hasSource[zone];
      draining[part] |= hasOutflow[zone];
      partLoad[part] += zoneLoad[zone];
      partCapacity[part] += zoneCapacity[zone];
    }
    for (int part = 0; part < anchored.length; part++) {
      // An inflow raises the head until the outflows take it, helped by any regulating valves.
      anchored[part] |=
          draining[part]
              && partLoad[part] < -Device.FLOW_TOLERANCE
              && (!acrossActive || partLoad[part] + partCapacity[part] >= 0);
    }
  }

  /** Opens one regulating valve that has no head on one side, and returns whether there was one. */
  private boolean releaseOne() {
    Regulator weakest = null;
    for (Regulator valve : regulators) {
      boolean adrift =
          valve.actual() == Status.ACTIVE && anchored[part(valve.from)] != anchored[part(valve.to)];
      if (adrift && (weakest == null || isLooser(valve, weakest))) {
        weakest = valve;
      }
    }
    if (weakest != null) {
      weakest.status = Status.OPEN;
    }
    return weakest != null;
  }

  /** Of flow valves in series or side by side, the one with the larger setting gives way first. */
  private static boolean isLooser(Regulator valve, Regulator other) {
    return valve.holdsFlow() && other.holdsFlow() && valve.setting() > other.setting();
  }

  private boolean anchorAcross(Regulator valve) {
    int upstream = part(valve.from);
    int downstream = part(valve.to);
    boolean forward =
        !anchored[downstream]
            && (valve.reduces()
                ? anchored[upstream]
                : draining[downstream] && !valve.isOverdrawn());
    boolean backward =
        anchored[downstream] && !anchored[upstream] && valve.isPinning() && !valve.reduces();
    if (forward || backward) {
      anchored[forward ? downstream : upstream] = true;
    }
    return forward || backward;
  }

  private int part(int node) {
    return parts.root(zoneOf[node]);
  }
}
