package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Status;

/** A pipe that has a check valve, or that a control or a tank can shut. */
final class SwitchedPipe extends Device {
  private final LinkSpec.Pipe pipe;

  SwitchedPipe(int link, LinkSpec.Pipe pipe) {
    super(link, pipe);
    this.pipe = pipe;
  }

  @Override
  void linearise(double flow, Loss loss) {
    Losses.signed(pipe.resistance(), flow, loss);
  }

  @Override
  double start(Loss loss) {
    Losses.linear(pipe.resistance(), Losses.startFlow(pipe.diameter()), 0, loss);
    return 0;
  }

  @Override
  boolean isOneWay() {
    return pipe.checkValve();
  }

  @Override
  Status review(double upstream, double downstream, double flow) {
    if (pipe.checkValve() && flow < -FLOW_TOLERANCE) {
      return Status.CLOSED;
    }
    return upstream - downstream > HEAD_TOLERANCE ? Status.OPEN : status;
  }
}
