package org.hydria.hydraulics.network;

import org.hydria.core.friction.Loss;
import org.hydria.core.friction.Resistance;

/**
 * A pipe's loss as a few constants and a kernel that all pipes share, so that the constants of a
 * whole network can lie side by side in memory.
 *
 * @param first a factor of the loss
 * @param second another; the loss doubles if both do
 * @param local what the square of the flow is multiplied by, for local losses
 */
public record Formula(
    Kernel kernel, double first, double second, double third, double fourth, double local)
    implements Resistance {
  /** The friction at a flow, given a pipe's constants. */
  @FunctionalInterface
  public interface Kernel {
    void evaluate(double first, double second, double third, double fourth, double flow, Loss loss);
  }

  /** The same friction times a factor, with local losses. */
  public Formula with(double factor, double localLoss) {
    return new Formula(kernel, factor * first, factor * second, third, fourth, localLoss);
  }

  @Override
  public void evaluate(double flow, Loss loss) {
    kernel.evaluate(first, second, third, fourth, flow, loss);
    addLocal(local, flow, loss);
  }

  /** Adds a local loss to a loss. */
  public static void addLocal(double local, double flow, Loss loss) {
    loss.set(loss.head + local * flow * flow, loss.gradient + 2 * local * flow);
  }
}
