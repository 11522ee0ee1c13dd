package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.hydraulics.network.Status;

/** A valve whose loss is a function of its flow: TCV, PCV, GPV or PBV. */
final class Throttle extends OpenValve {
  /** The least share of its capacity that a positional valve is taken to have. */
  private static final double LEAST_CAPACITY = 1e-6;

  private double coefficient;

  Throttle(int link, LinkSpec.Valve valve, Fluid fluid) {
    super(link, valve, fluid);
  }

  /** Whether the loss is the same either way and rises smoothly from none, like a pipe's. */
  boolean isPlain() {
    return status == Status.OPEN
        && (valve.kind() == LinkSpec.Valve.Kind.TCV || valve.kind() == LinkSpec.Valve.Kind.PCV);
  }

  @Override
  void obey(Order next) {
    super.obey(next);
    coefficient = valve.minorLoss();
    if (is(LinkSpec.Valve.Kind.TCV)) {
      coefficient = next.setting();
    } else if (is(LinkSpec.Valve.Kind.PCV) && next.setting() < 1) {
      double capacity = valve.curve().map(curve -> curve.at(next.setting())).orElse(next.setting());
      coefficient /= Math.pow(Math.max(LEAST_CAPACITY, Math.min(1, capacity)), 2);
    }
  }

  @Override
  Status orderedStatus() {
    return is(LinkSpec.Valve.Kind.PCV) && order.setting() <= 0
        ? Status.CLOSED
        : super.orderedStatus();
  }

  @Override
  double coefficient() {
    return coefficient;
  }

  @Override
  public void evaluate(double flow, Loss loss) {
    if (valve.kind() == LinkSpec.Valve.Kind.GPV) {
      Polyline curve = valve.curve().orElseThrow();
      loss.set(Math.max(0, curve.at(flow)), Math.max(0, curve.slope(flow)));
    } else {
      super.evaluate(flow, loss);
    }
  }

  @Override
  void linearise(double flow, Loss loss) {
    if (is(LinkSpec.Valve.Kind.PBV) && throttling(Math.max(0, flow)) < order.setting()) {
      loss.set(order.setting() + Losses.LEAST_GRADIENT * flow, Losses.LEAST_GRADIENT);
    } else {
      super.linearise(flow, loss);
    }
  }

  /**
   * A curve that loses head at no flow has a step there, which Newton's method would jump for ever.
   */
  @Override
  double limit(double flow, double proposed) {
    return valve.kind() == LinkSpec.Valve.Kind.GPV
            && flow * proposed < 0
            && Math.abs(flow) > Losses.TRICKLE
        ? 0
        : proposed;
  }

  @Override
  boolean isOneWay() {
    return false;
  }

  @Override
  Status review(double upstream, double downstream, double flow) {
    return status;
  }

  private boolean is(LinkSpec.Valve.Kind kind) {
    return valve.kind() == kind && order.mode() == Order.Mode.SET;
  }
}
