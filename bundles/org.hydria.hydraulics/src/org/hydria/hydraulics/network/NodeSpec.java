package org.hydria.hydraulics.network;

import java.util.List;

/** A node. Its pressure is its head less its elevation. */
public sealed interface NodeSpec {
  double elevation();

  /** A flow in m³/s, and the position of its pattern in the network's list. */
  record Demand(double flow, int pattern) {}

  /**
   * A node whose head is unknown. Beside its demands it loses {@code emitter × pⁿ} and leaks {@code
   * fixedLeak × p^0.5 + growingLeak × p^1.5} at a pressure p.
   */
  record Junction(
      double elevation, List<Demand> demands, double emitter, double fixedLeak, double growingLeak)
      implements NodeSpec {}

  /** A fixed head. */
  record Reservoir(double elevation, double head, Multipliers pattern) implements NodeSpec {}

  /**
   * A head that follows the volume stored. Levels are depths above the elevation.
   *
   * @param volume against depth
   * @param spills whether it goes on taking water when it is full
   */
  record Tank(
      double elevation,
      double level,
      double minLevel,
      double maxLevel,
      Polyline volume,
      boolean spills)
      implements NodeSpec {}
}
