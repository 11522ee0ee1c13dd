package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Status;

/**
 * A link that can switch, or that adds or holds a head. It keeps its order and its status during a
 * run.
 */
abstract class Device {
  /** Heads, in m, and flows, in m³/s, that differ by less than these don't switch a link. */
  static final double HEAD_TOLERANCE = 1.5e-4;

  static final double FLOW_TOLERANCE = 2.8e-6;

  /**
   * No real head comes near this, in m. An iteration that reaches it has a part whose flows can't
   * balance.
   */
  static final double ABSURD_HEAD = 1e5;

  final int link;
  final LinkSpec spec;

  /** Its place in the skeleton, and its ends there. */
  int branch;

  int from;
  int to;

  Order order;

  /** What gave it its order. */
  LinkChange.Cause orderedBy = LinkChange.Cause.WATER;

  /** The core position of a tank, at neither end, that shuts it by being full; -1 if none does. */
  int stoppedBy = -1;

  Status status = Status.CLOSED;

  /** Whether a full or an empty tank at one end has shut it. */
  boolean blocked;

  /** Whether it carried water in the last iteration, so that its flow is worth starting from. */
  boolean running;

  Device(int link, LinkSpec spec) {
    this.link = link;
    this.spec = spec;
    this.order = spec.initial();
  }

  static Device of(int link, LinkSpec spec, Fluid fluid) {
    Device device;
    if (spec instanceof LinkSpec.Pipe pipe) {
      device = new SwitchedPipe(link, pipe);
    } else if (spec instanceof LinkSpec.Pump pump) {
      device = new RunningPump(link, pump);
    } else {
      var valve = (LinkSpec.Valve) spec;
      device =
          switch (valve.kind()) {
            case PRV, PSV, FCV -> new Regulator(link, valve, fluid);
            case PBV, TCV, GPV, PCV -> new Throttle(link, valve, fluid);
          };
    }
    device.obey(spec.initial());
    return device;
  }

  void obey(Order next) {
    order = next;
    status = orderedStatus();
    blocked = false;
  }

  final void obey(Order next, LinkChange.Cause cause) {
    obey(next);
    orderedBy = cause;
  }

  /** Whether an order would tell it nothing new. */
  boolean isUnder(Order other) {
    return order.equals(other);
  }

  /** Forgets what one solve found that the next, with other demands, need not. */
  void forget() {}

  /** The status that the order asks for. */
  Status orderedStatus() {
    return order.mode() == Order.Mode.CLOSED ? Status.CLOSED : Status.OPEN;
  }

  final Status actual() {
    return blocked ? Status.CLOSED : status;
  }

  /** The speed or setting that rules see; NaN if it has none. */
  double setting() {
    return order.setting();
  }

  /** Fills in the loss of the open link. */
  abstract void linearise(double flow, Loss loss);

  /**
   * Fills in the loss from which to start when the link has just opened, and returns the flow to
   * start at.
   */
  abstract double start(Loss loss);

  /** What passes the shut link for each metre of head across it, in m³/s. */
  double seepage() {
    return 0;
  }

  /** The flow to go on with, when Newton's step leads from one flow to another. */
  double limit(double flow, double proposed) {
    return proposed;
  }

  /** Whether water can pass from the first node to the second only. */
  abstract boolean isOneWay();

  /** The status that these heads and this flow call for. A cut-off end has an infinite head. */
  abstract Status review(double upstream, double downstream, double flow);
}
