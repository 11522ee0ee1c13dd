package org.hydria.hydraulics;

import java.util.Optional;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;

/**
 * How a running pump stands at one moment.
 *
 * @param efficiency of pump and motor together
 * @param inputPower what its motor draws, in W
 * @param suctionHead the head before it, above its own level
 * @param npshRequired NaN without a curve for it
 */
public record PumpPoint(
    long time,
    double flow,
    double head,
    double speed,
    double efficiency,
    double inputPower,
    double suctionHead,
    double npshRequired) {
  /** A flow below this, in m³/s, is none. */
  private static final double STILL = 1e-6;

  /** For a pump of the solution's own design; nothing if it stands or delivers nothing. */
  public static Optional<PumpPoint> of(Pump pump, Solution moment) {
    int at = moment.model().linkAt(pump.getId());
    double flow = moment.state().flow()[at];
    if (!(flow > STILL)) {
      return Optional.empty();
    }
    var spec = (LinkSpec.Pump) moment.model().network().links().get(at);
    double before = moment.state().head()[spec.from()];
    double head = moment.state().head()[spec.to()] - before;
    double speed = moment.speed(pump);
    double efficiency = spec.efficiency().at(flow, speed);
    return Optional.of(
        new PumpPoint(
            moment.time(),
            flow,
            head,
            speed,
            efficiency,
            moment.model().fluid().specificWeight() * flow * Math.max(0, head) / efficiency,
            before - levelOf(pump, before),
            PumpType.npshRequired(PumpType.lines(pump.getNpshCurve()), flow, speed)));
  }

  private static double levelOf(Pump pump, double suctionHead) {
    if (pump.getPumpLevel() != null) {
      return pump.getPumpLevel();
    } else if (pump.getFrom() instanceof Tank tank) {
      return tank.getElevation() + tank.getMinLevel();
    }
    return pump.getFrom() instanceof Reservoir ? suctionHead : pump.getFrom().getElevation();
  }

  /**
   * The suction head less any NPSH required. The air's pressure, which is the same at all times, is
   * left out.
   */
  double suctionToSpare() {
    return suctionHead - (Double.isNaN(npshRequired) ? 0 : npshRequired);
  }
}
