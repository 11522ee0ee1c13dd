package org.hydria.core.friction;

/** The head that one pipe loses, as a function of its flow. Several threads may call it at once. */
@FunctionalInterface
public interface Resistance {
  /** Fills in the loss at a flow above zero, in m³/s. The loss must rise with the flow. */
  void evaluate(double flow, Loss loss);

  /** The loss at a flow of either sign. */
  default double headLoss(double flow) {
    var loss = new Loss();
    if (flow != 0) {
      evaluate(Math.abs(flow), loss);
    }
    return Math.copySign(loss.head, flow);
  }
}
