package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Fluid;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Status;

/** A valve that holds a head or a flow when it can: PRV, PSV or FCV. */
final class Regulator extends OpenValve {
  /**
   * Pressure-driven demands need a few steps to give way, so it takes this many to show that they
   * can't.
   */
  private static final int HOPELESS = 5;

  /** The elevation of the node whose pressure it holds. */
  double datum;

  /** How many reviews in a row have found an absurd head beyond it. */
  private int sinkings;

  Regulator(int link, LinkSpec.Valve valve, Fluid fluid) {
    super(link, valve, fluid);
  }

  @Override
  void forget() {
    sinkings = 0;
  }

  /** Notes the head beyond the active valve, and returns whether it {@link #isOverdrawn}. */
  boolean watch(double downstream) {
    sinkings = Double.isFinite(downstream) && downstream < -ABSURD_HEAD ? sinkings + 1 : 0;
    return isOverdrawn();
  }

  /**
   * Whether the part beyond it has been found to draw more than it passes, at any pressure, in this
   * solve.
   */
  boolean isOverdrawn() {
    return sinkings >= HOPELESS;
  }

  boolean holdsFlow() {
    return valve.kind() == LinkSpec.Valve.Kind.FCV;
  }

  boolean reduces() {
    return valve.kind() == LinkSpec.Valve.Kind.PRV;
  }

  /** Whether it now fixes the head of a node. */
  boolean isPinning() {
    return actual() == Status.ACTIVE && !holdsFlow();
  }

  /** The core node whose head it holds. */
  int heldNode() {
    return reduces() ? to : from;
  }

  double heldHead() {
    return datum + order.setting();
  }

  /** Gives way to a head that something else fixes at its node. */
  void yieldTo(double head) {
    status = reduces() == head < heldHead() ? Status.OPEN : Status.CLOSED;
  }

  @Override
  Status orderedStatus() {
    return order.mode() == Order.Mode.SET ? Status.ACTIVE : super.orderedStatus();
  }

  @Override
  boolean isOneWay() {
    return order.mode() == Order.Mode.SET && !holdsFlow();
  }

  @Override
  Status review(double upstream, double downstream, double flow) {
    if (order.mode() != Order.Mode.SET) {
      return status;
    }
    boolean starved = upstream - downstream < throttling(flow) - HEAD_TOLERANCE;
    if (holdsFlow()) {
      boolean regulates =
          status == Status.ACTIVE ? !starved : flow > order.setting() + FLOW_TOLERANCE;
      return regulates ? Status.ACTIVE : Status.OPEN;
    } else if (status == Status.CLOSED) {
      return reopened(upstream, downstream);
    } else if (flow < -FLOW_TOLERANCE) {
      return Status.CLOSED;
    } else if (status == Status.ACTIVE) {
      return starved ? Status.OPEN : Status.ACTIVE;
    }
    return slack(reduces() ? downstream : upstream) < -HEAD_TOLERANCE ? Status.ACTIVE : Status.OPEN;
  }

  /**
   * Whether it stands open and breaks its setting, because the demand beyond it leaves it no
   * choice.
   */
  boolean isOverruled(double upstream, double downstream, double flow) {
    return actual() == Status.OPEN && review(upstream, downstream, flow) == Status.ACTIVE;
  }

  private Status reopened(double upstream, double downstream) {
    if (upstream <= downstream + HEAD_TOLERANCE
        || slack(reduces() ? downstream : upstream) <= HEAD_TOLERANCE) {
      return Status.CLOSED;
    }
    return slack(reduces() ? upstream : downstream) > 0 ? Status.OPEN : Status.ACTIVE;
  }

  /** How far a head is on the allowed side of the setting. */
  private double slack(double head) {
    return reduces() ? heldHead() - head : head - heldHead();
  }
}
