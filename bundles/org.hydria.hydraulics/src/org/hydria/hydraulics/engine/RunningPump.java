package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.PumpCurve;
import org.hydria.hydraulics.network.Status;

/** A pump at its speed, by the affinity laws. It shuts rather than run backwards. */
final class RunningPump extends Device {
  final LinkSpec.Pump pump;

  /**
   * Whether a constant-power pump has been found to have nowhere to send its water, in this solve.
   */
  boolean stalled;

  RunningPump(int link, LinkSpec.Pump pump) {
    super(link, pump);
    this.pump = pump;
  }

  @Override
  double setting() {
    return speedOf(order);
  }

  @Override
  boolean isUnder(Order other) {
    return speedOf(other) == setting();
  }

  @Override
  double seepage() {
    return pump.seepage();
  }

  @Override
  void forget() {
    if (stalled) {
      stalled = false;
      status = orderedStatus();
    }
  }

  private static double speedOf(Order order) {
    return switch (order.mode()) {
      case CLOSED -> 0;
      case OPEN -> 1;
      case SET -> order.setting();
    };
  }

  @Override
  void linearise(double flow, Loss loss) {
    double speed = setting();
    pump.curve().evaluate(flow / speed, loss);
    loss.set(-speed * speed * loss.head, speed * loss.gradient + Losses.LEAST_GRADIENT);
  }

  @Override
  double start(Loss loss) {
    double flow = setting() * pump.curve().designFlow();
    linearise(flow, loss);
    return flow;
  }

  /**
   * A tangent of a constant-power or a broken curve can overshoot far to the left, so the flow at
   * most halves.
   */
  @Override
  double limit(double flow, double proposed) {
    if (pump.curve() instanceof PumpCurve.ConstantPower power) {
      return flow > setting() * power.leastFlow() ? Math.max(proposed, flow / 2) : proposed;
    } else if (pump.curve() instanceof PumpCurve.Pointwise curve
        && flow < setting() * curve.points().x()[0]) {
      return Math.min(proposed, setting() * curve.designFlow());
    }
    return proposed;
  }

  /**
   * Shuts a constant-power pump whose converged flow would need an absurd head. Returns whether it
   * did.
   */
  boolean stallIfStarved(double flow) {
    if (running
        && pump.curve() instanceof PumpCurve.ConstantPower power
        && flow < setting() * power.leastFlow()) {
      stalled = true;
      status = Status.CLOSED;
      return true;
    }
    return false;
  }

  @Override
  boolean isOneWay() {
    return true;
  }

  @Override
  Status review(double upstream, double downstream, double flow) {
    if (status == Status.OPEN) {
      return flow < -FLOW_TOLERANCE ? Status.CLOSED : Status.OPEN;
    }
    double shutOff = setting() * setting() * pump.curve().shutOffHead();
    return !stalled && downstream - upstream < shutOff - HEAD_TOLERANCE
        ? Status.OPEN
        : Status.CLOSED;
  }
}
