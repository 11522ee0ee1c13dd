package org.hydria.epanet;

import java.util.Arrays;
import java.util.Optional;

/** EPANET's units of flow, each of which also chooses metres or feet. */
enum FlowUnit {
  LPS(true, 1e-3, 28.317),
  LPM(true, 1e-3 / 60, 1699.0),
  MLD(true, 1e3 / 86_400, 2.4466),
  CMH(true, 1.0 / 3600, 101.94),
  CMD(true, 1.0 / 86_400, 2446.6),
  CMS(true, 1, 0.028317),
  CFS(false, 0.028316846592, 1),
  GPM(false, 3.785411784e-3 / 60, 448.831),
  MGD(false, 3785.411784 / 86_400, 0.64632),
  IMGD(false, 4546.09 / 86_400, 0.5382),
  AFD(false, 43_560 * 0.028316846592 / 86_400, 1.9837);

  final boolean metric;

  /** In m³/s. */
  final double size;

  /**
   * The unit as EPANET takes it, by its rounded number of them in a cubic foot a second, over the
   * true one.
   */
  final double rounding;

  FlowUnit(boolean metric, double size, double inCubicFoot) {
    this.rounding = InpUnits.tidy(0.028316846592 / (inCubicFoot * size));
    this.metric = metric;
    this.size = size;
  }

  static Optional<FlowUnit> named(String name) {
    return name.equalsIgnoreCase("SI")
        ? Optional.of(LPS)
        : Arrays.stream(values()).filter(unit -> unit.name().equalsIgnoreCase(name)).findFirst();
  }
}
