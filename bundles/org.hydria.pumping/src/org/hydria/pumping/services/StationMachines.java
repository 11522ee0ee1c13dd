package org.hydria.pumping.services;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.PumpType;
import org.hydria.hydraulics.StationPumps;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.model.Station;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.osgi.service.component.annotations.Component;

/** Gives the solver each station's duty pumps as one machine. */
@Component
public final class StationMachines implements StationPumps.Source {
  /**
   * Pumps that have no curve and no chosen head are given this much more head than they need, in m.
   */
  private static final double SPARE_HEAD = 1;

  /** The point of a curve that stands for pumps that have nothing to pump, in m³/s. */
  private static final double ANY_FLOW = 1e-3;

  @Override
  public Optional<StationPumps> of(ElementRef station, LoadCase loadCase) {
    return Duty.of(station, loadCase).map(StationMachines::machineOf);
  }

  private static StationPumps machineOf(Duty duty) {
    Station station = duty.station();
    int count = station.getDutyPumps();
    DutyPoint point = duty.running();
    double flow = point.flow() > 0 ? point.flow() : ANY_FLOW;
    double fixedLoss = duty.system().stationLoss(0).si();
    boolean held = duty.pumps().isEmpty() || station.isVariableSpeed() && point.speed() < 1;
    // It can deliver no more in its hours than the stations before it bring in a day.
    double available =
        duty.isSwitched() ? Double.NaN : duty.brought() * point.flow() / duty.dailyMean();
    boolean chosen = duty.pumps().isEmpty() && station.getChosenHead() != null;
    double motor = duty.rules().getMotorEfficiency();
    Polyline efficiency =
        duty.pumps()
            .flatMap(PumpType::efficiency)
            .filter(any -> !held)
            .map(curve -> scaled(curve, count, motor))
            .orElse(point(flow, motor * point.efficiency()));
    Polyline head =
        PumpType.lines(station.getCurve())
            .map(curve -> scaled(curve, count, 1))
            .orElse(point(flow, chosen ? point.head() : Math.max(0, point.head()) + SPARE_HEAD));
    return new StationPumps(
        head,
        efficiency,
        available < point.flow() || !held ? available : point.flow(),
        chosen,
        fixedLoss,
        (duty.system().stationLoss(flow / count).si() - fixedLoss) / (flow * flow));
  }

  private static Polyline point(double flow, double value) {
    return new Polyline(new double[] {flow}, new double[] {value});
  }

  private static Polyline scaled(Polyline curve, double flowFactor, double valueFactor) {
    return new Polyline(
        DoubleStream.of(curve.x()).map(flow -> flowFactor * flow).toArray(),
        DoubleStream.of(curve.y()).map(value -> valueFactor * value).toArray());
  }
}
