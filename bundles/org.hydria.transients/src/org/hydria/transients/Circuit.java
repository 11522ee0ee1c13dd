package org.hydria.transients;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.PipeLoss;
import org.hydria.hydraulics.Solution;
import org.hydria.model.AirValve;
import org.hydria.model.Element;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.PumpingRules;
import org.hydria.model.ReliefValve;
import org.hydria.model.SurgeDevice;
import org.hydria.model.SurgeTank;
import org.hydria.model.units.Unit;
import org.hydria.surge.WaveSpeed;
import org.hydria.transients.engine.AirPocket;
import org.hydria.transients.engine.Branch;
import org.hydria.transients.engine.Joint;
import org.hydria.transients.engine.Reach;
import org.hydria.transients.engine.Relief;
import org.hydria.transients.engine.Shaft;
import org.hydria.transients.engine.Vessel;

/** The solver's joints, reaches and branches for one run, with the elements that they stand for. */
final class Circuit {
  /**
   * Friction is fitted at the steady flow, and at this velocity where the steady one is lower, in
   * m/s. A pipe at rest is fitted at this and at its running flow.
   */
  private static final double USUAL_VELOCITY = 0.5;

  /**
   * A length of a pipe between sections or devices, with the level and the steady head by chainage.
   */
  record Piece(
      Stretch stretch,
      double start,
      double end,
      double waveSpeed,
      Reach reach,
      DoubleUnaryOperator level,
      double firstHead,
      double lastHead) {}

  final LoadCase loadCase;
  final Script script;
  final Fluid fluid;
  final List<Piece> pieces = new ArrayList<>();
  final List<Branch> branches = new ArrayList<>();

  /** The joint of each node, and that at which each pump, valve or device is watched. */
  final Map<ElementRef, Joint> joints = new LinkedHashMap<>();

  /** The branch of each pump, valve, vessel and device. */
  final Map<Element, Branch> devices = new LinkedHashMap<>();

  final List<Finding> faults = new ArrayList<>();
  private final PumpingRules air;

  Circuit(LoadCase loadCase, Script script) {
    this.loadCase = loadCase;
    this.script = script;
    fluid = Designs.fluid(loadCase.design());
    air = Works.pumpingRules(loadCase.design());
  }

  /** The pressure at which the water boils, which is negative. */
  double vapourPressure() {
    return (air.getVapourPressure() - air.getAtmosphere()) / fluid.specificWeight();
  }

  Joint joint(double head, double level) {
    return Joint.free(head, level, level + vapourPressure());
  }

  void fail(Message cause) {
    faults.add(
        Finding.error(
            "transient.impossible",
            script.event(),
            Message.of("{0} can't be simulated: {1}", Features.named(script.event()), cause)));
  }

  void add(Element element, Branch branch, Joint watched) {
    branches.add(branch);
    devices.put(element, branch);
    joints.putIfAbsent(ElementRef.of(element), watched);
  }

  /**
   * Lays a pipe between two joints, cut at its sections and devices. The running flow is that which
   * a start leads to.
   */
  void lay(
      Pipe pipe, Joint from, Joint to, double flow, double running, DoubleUnaryOperator level) {
    PipeLoss loss = PipeLoss.of(pipe, loadCase);
    List<SurgeDevice> standing = devicesOn(pipe);
    double length = Pipes.length(pipe);
    double usual =
        Math.max(Math.abs(flow), USUAL_VELOCITY * Fluid.area(Solution.narrowestBore(pipe)));
    DoubleBinaryOperator lostTo =
        (chainage, carried) ->
            carried == 0
                ? 0
                : loss.at(carried)
                    * loss.frictionTo(chainage, carried)
                    / loss.frictionTo(length, carried);
    Joint last = from;
    for (Stretch stretch : Pipes.stretches(pipe)) {
      double speed = WaveSpeed.of(stretch, loadCase).si();
      if (!(speed > 0)) {
        fail(
            Message.of(
                "{0} has no wave speed, nor a wall and a modulus from which it follows",
                Features.named(stretch.barrel())));
      }
      double[] cuts = cuts(stretch, standing);
      for (int i = 1; i < cuts.length; i++) {
        double start = cuts[i - 1];
        double end = cuts[i];
        DoubleUnaryOperator lost =
            carried -> lostTo.applyAsDouble(end, carried) - lostTo.applyAsDouble(start, carried);
        Joint next =
            end >= length - Pipes.LENGTH_TOLERANCE
                ? to
                : joint(
                    last.head() - Math.signum(flow) * lost.applyAsDouble(Math.abs(flow)),
                    level.applyAsDouble(end));
        double low = flow == 0 ? usual : Math.abs(flow);
        double high =
            flow != 0
                ? usual
                : running > 0 && Math.abs(running / usual - 1) > 0.01 ? running : 3 * usual;
        double quadratic =
            flow == 0
                ? (lost.applyAsDouble(high) / high - lost.applyAsDouble(low) / low) / (high - low)
                : lost.applyAsDouble(high) / (high * high);
        var reach =
            new Reach(
                last,
                next,
                speed / (fluid.gravity() * Fluid.area(stretch.diameter())),
                (end - start) / speed,
                flow,
                quadratic,
                lost.applyAsDouble(low) / low - quadratic * low,
                share -> level.applyAsDouble(start + share * (end - start)) + vapourPressure());
        pieces.add(new Piece(stretch, start, end, speed, reach, level, last.head(), next.head()));
        last = next;
      }
    }
    standing.forEach(this::stand);
  }

  private List<SurgeDevice> devicesOn(Pipe pipe) {
    return loadCase.design().getDevices().stream()
        .filter(device -> device.getPipe() != null && pipe.getId().equals(device.getPipe().getId()))
        .toList();
  }

  /** The ends of a stretch, and the devices between. */
  private static double[] cuts(Stretch stretch, List<SurgeDevice> standing) {
    return DoubleStream.concat(
            DoubleStream.of(stretch.start(), stretch.end()),
            standing.stream()
                .mapToDouble(SurgeDevice::getChainage)
                .filter(
                    at ->
                        at > stretch.start() + Pipes.LENGTH_TOLERANCE
                            && at < stretch.end() - Pipes.LENGTH_TOLERANCE))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The bore is that of the connection, unless the vessel gives one. */
  void attach(PressureVessel vessel, Joint joint, double bore) {
    double perCoefficient =
        fluid.velocityHeadFactor(Objects.requireNonNullElse(vessel.getInletBore(), bore));
    double vacuum =
        Objects.requireNonNullElse(vessel.getElevation(), joint.level())
            - air.getAtmosphere() / fluid.specificWeight();
    if (!(Pipes.orNaN(vessel.getAirVolume()) > 0
        && vessel.getAirVolume() < Pipes.orNaN(vessel.getVolume())
        && joint.head() > vacuum)) {
      fail(
          Message.of(
              "{0} needs a volume, a smaller volume of air, and some pressure",
              Features.named(vessel)));
    } else {
      add(
          vessel,
          new Vessel(
              joint,
              vessel.getAirVolume(),
              vacuum,
              vessel.getPolytropic(),
              vessel.getInflowLoss() * perCoefficient,
              vessel.getOutflowLoss() * perCoefficient),
          joint);
    }
  }

  private void stand(SurgeDevice device) {
    Piece piece =
        pieces.stream()
            .filter(
                each ->
                    each.stretch.pipe().getId().equals(device.getPipe().getId())
                        && device.getChainage() <= each.end + Pipes.LENGTH_TOLERANCE)
            .findFirst()
            .orElseThrow();
    Joint joint =
        device.getChainage() - piece.start < piece.end - device.getChainage()
            ? piece.reach.from()
            : piece.reach.to();
    joints.put(ElementRef.of(device), joint);
    if (device instanceof AirValve valve) {
      joint.vent(
          new AirPocket(
              valve.getDischarge() * Fluid.area(valve.getInflowBore()),
              valve.getDischarge() * Fluid.area(valve.getOutflowBore()),
              air.getAtmosphere(),
              fluid.specificWeight()));
    } else if (device instanceof ReliefValve valve) {
      add(
          device,
          new Relief(
              joint,
              valve.getSetting(),
              fluid.velocityHeadFactor(valve.getBore()) / Math.pow(valve.getDischarge(), 2)),
          joint);
    } else if (device instanceof SurgeTank tank) {
      add(
          device,
          new Shaft(
              joint,
              Fluid.area(tank.getDiameter()),
              Objects.requireNonNullElse(tank.getTopLevel(), Double.POSITIVE_INFINITY),
              tank.getMinorLoss()
                  * fluid.velocityHeadFactor(
                      Objects.requireNonNullElse(tank.getBore(), piece.stretch.diameter()))),
          joint);
    }
    double pressure = joint.head() - joint.level();
    if (!joint.isFixed()
        && (device instanceof ReliefValve valve && valve.getSetting() < pressure
            || device instanceof SurgeTank tank && Pipes.orNaN(tank.getTopLevel()) < joint.head()
            || pressure < 0)) {
      fail(
          Message.of(
              "{0} would be open or spilling at the steady pressure of {1}",
              Features.named(device), Quantity.of(pressure, Unit.METRE)));
    }
  }
}
