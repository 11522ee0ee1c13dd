package org.hydria.hydraulics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.check.Breaches;
import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.hydraulics.network.PumpCurve;
import org.hydria.hydraulics.network.Roots;
import org.hydria.model.Curve;
import org.hydria.model.Station;

/**
 * One make of pump, by its curves at full speed. At another speed they move by the affinity laws.
 *
 * @param efficiency hydraulic, against flow
 * @param npsh what it requires, against flow
 */
public record PumpType(
    PumpCurve curve, Optional<Polyline> efficiency, Optional<Polyline> npsh, double lastFlow) {
  /**
   * The pump of some points. A lone point stands for a whole curve; otherwise nothing is known
   * beyond the last.
   */
  public static PumpType of(Polyline head, Optional<Polyline> efficiency, Optional<Polyline> npsh) {
    PumpCurve curve = PumpCurve.through(head);
    return new PumpType(
        curve,
        efficiency,
        npsh,
        head.x().length == 1 ? curve.lastFlow() : head.x()[head.x().length - 1]);
  }

  /** A duty point is looked for up to this many times the end of the curve. */
  private static final double REACH = 4;

  /** The pumps of a station whose data is sound; nothing if it has no curve. */
  public static Optional<PumpType> of(Station station) {
    return lines(station.getCurve())
        .map(head -> of(head, lines(station.getEfficiencyCurve()), lines(station.getNpshCurve())));
  }

  /** Nothing if there is no curve. */
  public static Optional<Polyline> lines(@Nullable Curve curve) {
    return curve == null ? Optional.empty() : Optional.of(NetworkModel.polyline(curve));
  }

  /**
   * The NPSH that one pump requires at its flow; NaN without a curve for it. It is never read below
   * the curve's last value.
   */
  public static double npshRequired(Optional<Polyline> npsh, double flow, double speed) {
    double atFullSpeed = flow / speed;
    return npsh.map(
            curve ->
                speed
                    * speed
                    * Math.max(
                        curve.within(atFullSpeed), curve.at(Math.max(atFullSpeed, curve.x()[0]))))
        .orElse(Double.NaN);
  }

  /** The head at one pump's flow. */
  public double head(double flow, double speed) {
    var gain = new Loss();
    curve.evaluate(flow / speed, gain);
    return speed * speed * gain.head;
  }

  /**
   * The whole flow at which some pumps in parallel meet a system curve; zero if they can't reach
   * it.
   */
  public double flowAgainst(DoubleUnaryOperator system, int running, double speed) {
    return speed * speed * curve.shutOffHead() <= system.applyAsDouble(0)
        ? 0
        : Roots.between(
            flow -> system.applyAsDouble(flow) - head(flow / running, speed),
            0,
            REACH * running * curve.lastFlow());
  }

  /** The speed, within limits, at which one pump gives a flow against a head. */
  public double speedFor(double flow, double head, double lowest) {
    return Roots.between(speed -> head(flow, speed) - head, lowest, 1);
  }

  /** Whether one pump's flow lies where its curve is known. */
  public boolean covers(double flow, double speed) {
    double first = curve instanceof PumpCurve.Pointwise points ? points.points().x()[0] : 0;
    return !Breaches.exceeds(flow / speed, lastFlow) && !Breaches.exceeds(first, flow / speed);
  }
}
