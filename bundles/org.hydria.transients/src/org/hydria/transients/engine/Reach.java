package org.hydria.transients.engine;

import java.util.function.DoubleUnaryOperator;

/**
 * A uniform length of pipe in steady flow. It loses quadratic × Q|Q| + linear × Q.
 *
 * @param impedance a / gA
 * @param travel the time that a wave takes through it
 * @param vapour the vapour head at a share of the length
 */
public record Reach(
    Joint from,
    Joint to,
    double impedance,
    double travel,
    double flow,
    double quadratic,
    double linear,
    DoubleUnaryOperator vapour) {
  /** The inertia L / gA. */
  double inertia() {
    return impedance * travel;
  }
}
