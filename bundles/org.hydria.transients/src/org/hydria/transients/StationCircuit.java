package org.hydria.transients;

import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.PumpType;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.hydraulics.network.PumpCurve;
import org.hydria.model.Station;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.pumping.SystemCurve;
import org.hydria.transients.engine.Gate;
import org.hydria.transients.engine.Joint;
import org.hydria.transients.engine.Pumps;

/** Puts a station and its main into a circuit. The wet well and the outlet keep their levels. */
final class StationCircuit {
  private StationCircuit() {}

  /**
   * Pumps with no curve get the one-point curve through the design flow and the head that it needs.
   */
  static void add(Duty duty, Circuit circuit) {
    Station station = duty.station();
    DutyPoint point = duty.fastest();
    if (!(point.flow() > 0 && duty.system().head(point.flow(), point.running()) > 0)) {
      circuit.fail(Message.of("{0} pumps nothing", Features.named(station)));
      return;
    }
    double head = duty.system().head(point.flow(), point.running());
    double delivery = SystemCurve.deliveryLevel(duty.main()).si();
    double flow =
        circuit.script.startsShut(station) || circuit.script.startsShut(duty.main())
            ? 0
            : point.flow();
    PumpCurve curve =
        duty.pumps()
            .map(PumpType::curve)
            .orElseGet(
                () ->
                    PumpCurve.through(
                        new Polyline(new double[] {point.flowOfOne()}, new double[] {head})));
    double outletHead =
        circuit.script.startsShut(duty.main()) && !circuit.script.startsShut(station)
            ? station.getSuctionLevel() + curve.shutOffHead()
            : delivery;
    Joint header =
        circuit.joint(outletHead + duty.system().loss().at(flow), duty.system().level(0));
    Joint outlet = Joint.fixed(delivery);
    double power = circuit.fluid.specificWeight() * point.flowOfOne() * head / point.efficiency();
    circuit.add(
        station,
        new Pumps(
            Joint.fixed(station.getSuctionLevel()),
            header,
            flow,
            curve,
            point.running(),
            duty.system().stationLoss(point.flowOfOne()).si() / Math.pow(point.flow(), 2),
            circuit.script.speed(station, 1, station.getInertia(), station.getRatedSpeed(), power)),
        header);
    if (circuit.script.on(duty.main()).isPresent()) {
      Joint valve = circuit.joint(outletHead, duty.system().level(Pipes.length(duty.main())));
      var gate =
          new Gate(
              valve,
              outlet,
              flow,
              0,
              circuit.fluid.velocityHeadFactor(Solution.narrowestBore(duty.main())),
              0,
              false);
      circuit.script.move(duty.main(), gate);
      circuit.add(duty.main(), gate, valve);
      outlet = valve;
    }
    circuit.lay(duty.main(), header, outlet, flow, point.flow(), duty.system()::level);
  }
}
