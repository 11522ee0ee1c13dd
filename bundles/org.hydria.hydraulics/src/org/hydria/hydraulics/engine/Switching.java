package org.hydria.hydraulics.engine;

import org.hydria.hydraulics.network.Status;

/** Decides which devices open, shut or regulate, from the heads and flows of an iteration. */
final class Switching {
  /** The link that changed last; -1 before any has. */
  int lastSwitched = -1;

  private final Device[] devices;
  private final Supply supply;
  private final double[] head;
  private final double[] flow;
  private final Status[] before;

  /** By core node: whether it is a tank that can take, or give, no more. */
  private final boolean[] full;

  private final boolean[] empty;

  Switching(Skeleton skeleton, Supply supply, Newton newton) {
    devices = skeleton.devices;
    this.supply = supply;
    head = newton.head;
    flow = newton.flow;
    before = new Status[devices.length];
    full = new boolean[skeleton.size()];
    empty = new boolean[skeleton.size()];
  }

  void limit(int tank, boolean isFull, boolean isEmpty) {
    full[tank] = isFull;
    empty[tank] = isEmpty;
  }

  /** Whether a full or an empty tank lets nothing pass from a device's first node to its second. */
  boolean barsForward(Device device) {
    return empty[device.from] || full[device.to] || device.stoppedBy >= 0 && full[device.stoppedBy];
  }

  boolean barsBackward(Device device) {
    return full[device.from] || empty[device.to];
  }

  /** Readies the devices for a new solve, in which tanks and orders may have changed. */
  void begin() {
    for (Device device : devices) {
      device.forget();
      device.blocked = isBlocked(device, head[device.from] - head[device.to]);
    }
    supply.settle(head);
  }

  /** Reviews the devices, and returns whether any changed. */
  boolean review() {
    for (int i = 0; i < devices.length; i++) {
      before[i] = devices[i].actual();
    }
    boolean proposed = false;
    for (Device device : devices) {
      proposed |=
          review(
              device, supply.apparentHead(device.from, head), supply.apparentHead(device.to, head));
    }
    return proposed && settle();
  }

  /**
   * Shuts the constant-power pumps that a converged state leaves without a duty point. Returns
   * whether there were any.
   */
  boolean stallStarvedPumps() {
    boolean stalled = false;
    for (Device device : devices) {
      stalled |= device instanceof RunningPump pump && pump.stallIfStarved(flow[pump.branch]);
    }
    if (stalled) {
      supply.settle(head);
    }
    return stalled;
  }

  /** The supply may overrule a change, so only what stands after it counts. */
  private boolean settle() {
    for (int i = 0; i < devices.length; i++) {
      if (before[i] == Status.OPEN && devices[i].actual() == Status.ACTIVE) {
        supply.probe(head);
        relieve(devices[i]);
      }
    }
    supply.settle(head);
    for (int i = 0; i < devices.length; i++) {
      if (devices[i].actual() != before[i]) {
        lastSwitched = devices[i].link;
        return true;
      }
    }
    return false;
  }

  /**
   * If a valve that starts to throttle is all that gives one side a head, that side would fall, or
   * rise, until something shut opens to take over. This opens it.
   */
  private void relieve(Device valve) {
    for (Device device : devices) {
      double upstream = headOnceThrottled(device.from, valve);
      double downstream = headOnceThrottled(device.to, valve);
      if (device.actual() == Status.CLOSED
          && (Double.isInfinite(upstream) || Double.isInfinite(downstream))) {
        review(device, upstream, downstream);
      }
    }
  }

  private double headOnceThrottled(int node, Device valve) {
    if (supply.areAdriftTogether(node, valve.to)) {
      return Double.NEGATIVE_INFINITY;
    }
    return supply.areAdriftTogether(node, valve.from)
        ? Double.POSITIVE_INFINITY
        : supply.apparentHead(node, head);
  }

  private boolean review(Device device, double upstream, double downstream) {
    if (device.orderedStatus() == Status.CLOSED
        || Double.isInfinite(upstream) && upstream == downstream) {
      return false;
    }
    Status was = device.actual();
    if (was == Status.ACTIVE && ((Regulator) device).watch(downstream)) {
      device.status = Status.OPEN;
    } else if (!device.blocked) {
      device.status = device.review(upstream, downstream, flow[device.branch]);
    }
    device.blocked = isBlocked(device, upstream - downstream);
    return device.actual() != was;
  }

  private boolean isBlocked(Device device, double drop) {
    boolean noForward = barsForward(device);
    if (device.isOneWay() || noForward == barsBackward(device)) {
      return noForward;
    }
    double allowed = noForward ? -1 : 1;
    return device.blocked
        ? allowed * drop <= Device.HEAD_TOLERANCE
        : allowed * flow[device.branch] < -Device.FLOW_TOLERANCE;
  }
}
