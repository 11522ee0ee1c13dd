package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.Loss;
import org.hydria.core.friction.Resistance;
import org.hydria.hydraulics.network.LinkSpec;

/** What valves share: a loss ζ V²/2g while they are open. */
abstract class OpenValve extends Device implements Resistance {
  /**
   * The loss of a valve whose ζ is zero, in m per m³/s. It decides how parallel valves share a
   * flow.
   */
  static final double BARE_GRADIENT = 1e-5;

  final LinkSpec.Valve valve;
  private final double velocityHead;

  OpenValve(int link, LinkSpec.Valve valve, Fluid fluid) {
    super(link, valve);
    this.valve = valve;
    this.velocityHead = fluid.velocityHeadFactor(valve.diameter());
  }

  /** The loss coefficient as the valve now stands. */
  double coefficient() {
    return valve.minorLoss();
  }

  /** The loss at a flow, by the coefficient alone. */
  final double throttling(double flow) {
    return coefficient() * velocityHead * flow * flow;
  }

  @Override
  public void evaluate(double flow, Loss loss) {
    double head = throttling(flow);
    if (head > 0) {
      loss.set(head, 2 * head / flow);
    } else {
      loss.set(BARE_GRADIENT * flow, BARE_GRADIENT);
    }
  }

  @Override
  void linearise(double flow, Loss loss) {
    Losses.signed(this, flow, loss);
  }

  @Override
  double start(Loss loss) {
    Losses.linear(this, Losses.startFlow(valve.diameter()), 0, loss);
    return 0;
  }
}
