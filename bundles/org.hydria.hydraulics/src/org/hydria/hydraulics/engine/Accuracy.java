package org.hydria.hydraulics.engine;

/**
 * When a solve may stop. The flows must have settled, and the residuals of energy and continuity
 * must then be within limits that shrink with the accuracy.
 *
 * @param relativeChange the sum of the last step's changes of flow over the sum of the flows
 */
public record Accuracy(double relativeChange) {
  /** The loosest accuracy at which results are shown unless the user asks otherwise. */
  public static final Accuracy STANDARD = new Accuracy(1e-6);

  /** In a network at rest the changes are judged against this flow, in m³/s. */
  static final double LEAST_TOTAL_FLOW = 1e-3;

  /**
   * Each single change is judged against this flow, in m³/s, so that a large network can't hide a
   * small loop.
   */
  static final double MOST_SINGLE_FLOW = 1;

  private static final double TIGHTEST = 1e-9;

  public Accuracy {
    relativeChange = Math.max(relativeChange, TIGHTEST);
  }

  /** The most by which a link's loss may differ from the heads at its ends, in m. */
  public double energyLimit() {
    return Math.min(0.01, 10 * relativeChange);
  }

  /** The most by which the flows at a node may fail to add up, in m³/s. */
  public double continuityLimit() {
    return Math.max(1e-9, Math.min(1e-5, 0.01 * relativeChange));
  }
}
