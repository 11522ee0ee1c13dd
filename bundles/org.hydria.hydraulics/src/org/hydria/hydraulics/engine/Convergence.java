package org.hydria.hydraulics.engine;

/**
 * How a solve ended.
 *
 * @param energyResidual the largest difference between a link's loss and its ends' heads, in m
 * @param continuityResidual the largest imbalance at a node, in m³/s
 * @param worstLink where the energy residual is, or the link that kept switching; -1 if there is
 *     none
 */
public record Convergence(
    Verdict verdict,
    int iterations,
    double energyResidual,
    double continuityResidual,
    int worstLink) {
  /** Whether the state may be used, and if not, why. */
  public enum Verdict {
    CONVERGED,
    STILL_MOVING,
    KEEPS_SWITCHING
  }

  public boolean converged() {
    return verdict == Verdict.CONVERGED;
  }
}
