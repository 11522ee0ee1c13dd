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

  /** Whether it has been found, in this solve, that it must give up its setting. */
  boolean excused;

  /** How many reviews in a row have found an absurd head beyond it. */
  private int sinkings;

  Regulator(int link, LinkSpec.Valve valve, Fluid fluid) {
    super(link, valve, fluid);
  }

  @Override
  void forget() {
    sinkings = 0;
    excused = false;
  }

  /** Whether it has a setting to keep. */
  boolean isBound() {
    return order.mode() == Order.Mode.SET && !excused;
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
    } else if (excused) {
      return isOneWay() ? asCheckValve(upstream - downstream, flow) : Status.OPEN;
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

  /** Whether it passes water in breach of its setting. */
  boolean breaksSetting(double upstream, double downstream, double flow) {
    return order.mode() == Order.Mode.SET
        && flow > FLOW_TOLERANCE
        && margin(upstream, downstream, flow) < -1;
  }

  /**
   * Whether heads and a flow obey its law, whatever its status: it adds no head, passes nothing in
   * breach of its setting, and throttles only as far as that calls for.
   *
   * @param residual the most by which the solve lets a loss differ from the heads, in m
   */
  boolean isLawful(double upstream, double downstream, double flow, double residual) {
    if (order.mode() != Order.Mode.SET) {
      return true;
    } else if (flow < -FLOW_TOLERANCE) {
      return holdsFlow();
    }
    double throttled = upstream - downstream - throttling(flow) - BARE_GRADIENT * flow;
    double tolerance = 2 * HEAD_TOLERANCE + residual;
    if (throttled > tolerance && margin(upstream, downstream, flow) > 1) {
      return false;
    }
    return flow <= FLOW_TOLERANCE
        || throttled >= -tolerance && (excused || !breaksSetting(upstream, downstream, flow));
  }

  /** How far what it controls is on the allowed side of the setting, in tolerances. */
  private double margin(double upstream, double downstream, double flow) {
    return holdsFlow()
        ? (order.setting() - flow) / FLOW_TOLERANCE
        : slack(reduces() ? downstream : upstream) / HEAD_TOLERANCE;
  }

  private Status asCheckValve(double drop, double flow) {
    boolean shut = status == Status.CLOSED ? drop <= HEAD_TOLERANCE : flow < -FLOW_TOLERANCE;
    return shut ? Status.CLOSED : Status.OPEN;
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
