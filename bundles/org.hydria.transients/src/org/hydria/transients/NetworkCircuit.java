package org.hydria.transients;

import static org.hydria.model.HydriaPackage.Literals.LINK__CLOSED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.hydraulics.network.PumpCurve;
import org.hydria.hydraulics.network.Roots;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.Store;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;
import org.hydria.transients.engine.Gate;
import org.hydria.transients.engine.Joint;
import org.hydria.transients.engine.Pumps;

/**
 * Puts the pressure network into a circuit. Tanks keep their levels, valves their openings, and
 * shut links are left out. A station ends at a tank, and has a {@link StationCircuit}.
 */
final class NetworkCircuit {
  /** Below this pressure, in m, a demand is held constant in place of being an orifice. */
  private static final double LEAST_PRESSURE = 1;

  /** A flow below this, in m³/s, is none. */
  private static final double STILL = 1e-9;

  private final Solution solution;
  private final Circuit circuit;
  private final Map<Node, Double> surplus = new HashMap<>();

  private NetworkCircuit(Solution solution, Circuit circuit) {
    this.solution = solution;
    this.circuit = circuit;
  }

  /** What is to be started or opened is shut for the steady flow. */
  static void add(Circuit circuit) {
    LoadCase network = Hydraulics.steady(circuit.loadCase.network());
    List<Link> shut =
        network.design().getLinks().stream().filter(circuit.script::startsShut).toList();
    Hydraulics steady =
        Hydraulics.of(
            shut.isEmpty()
                ? network
                : network.varied(
                    scenario ->
                        shut.forEach(
                            link -> Elements.override(scenario, link, LINK__CLOSED, "true"))));
    if (steady.isSolved()) {
      new NetworkCircuit(steady.solution().orElseThrow(), circuit).add();
    } else {
      circuit.fail(Message.of("the steady flow has no solution"));
      circuit.faults.addAll(steady.remarks().stream().filter(Finding::isError).toList());
    }
  }

  private void add() {
    for (Node node :
        solution.design().getNodes().stream()
            .filter(each -> !Works.isPart(each) && Double.isFinite(solution.head(each)))
            .toList()) {
      circuit.joints.put(
          ElementRef.of(node),
          node instanceof Store
              ? Joint.fixed(solution.head(node))
              : circuit.joint(solution.head(node), node.getElevation()));
    }
    for (Link link :
        solution.design().getLinks().stream().filter(each -> !Works.isPart(each)).toList()) {
      boolean shut =
          solution.status(link) == Status.CLOSED
              && !(link instanceof Pipe pipe && pipe.isCheckValve() && !pipe.isClosed());
      if (Double.isFinite(solution.head(link.getFrom()) + solution.head(link.getTo()))
          && shut == circuit.script.startsShut(link)) {
        double flow = shut || Math.abs(solution.flow(link)) < STILL ? 0 : solution.flow(link);
        surplus.merge(link.getFrom(), -flow, Double::sum);
        surplus.merge(link.getTo(), flow, Double::sum);
        addLink(
            link,
            circuit.joints.get(ElementRef.of(link.getFrom())),
            circuit.joints.get(ElementRef.of(link.getTo())),
            flow);
      } else if (circuit.script.on(link).isPresent()) {
        circuit.fail(
            Message.of(
                "{0} is cut off, or is not in the state that its manoeuvre starts from",
                Features.named(link)));
      }
    }
    addDraws();
  }

  /** What leaves at a junction follows its pressure, unless a manoeuvre cuts it. */
  private void addDraws() {
    surplus.forEach(
        (node, flow) -> {
          Joint joint = circuit.joints.get(ElementRef.of(node));
          Optional<DoubleUnaryOperator> cut = circuit.script.on(node).map(Script::share);
          if (cut.isPresent()) {
            joint.draw(time -> flow * cut.get().applyAsDouble(time));
          } else if (flow > 0 && joint.head() - joint.level() > LEAST_PRESSURE) {
            joint.discharge(flow);
          } else {
            joint.draw(time -> flow);
          }
        });
  }

  private void addLink(Link link, Joint from, Joint to, double flow) {
    if (link instanceof Pipe pipe) {
      double first = level(pipe.getFrom(), pipe.getTo());
      double last = level(pipe.getTo(), pipe.getFrom());
      Joint start =
          pipe.isCheckValve() ? circuit.joint(flow > 0 ? from.head() : to.head(), first) : from;
      if (pipe.isCheckValve()) {
        circuit.branches.add(new Gate(from, start, flow, 0, 0, 0, true));
      }
      circuit.lay(
          pipe,
          start,
          to,
          flow,
          Hydraulics.of(Hydraulics.steady(circuit.loadCase))
              .solution()
              .map(running -> Math.abs(running.flow(pipe)))
              .filter(running -> running > STILL)
              .orElse(0.0),
          chainage -> Pipes.elevationAt(pipe, chainage, first, last));
    } else if (link instanceof Valve valve) {
      addValve(valve, from, to, flow);
    } else if (link instanceof Pump pump) {
      addPump(pump, from, to, flow);
    }
  }

  private void addValve(Valve valve, Joint from, Joint to, double flow) {
    boolean opening = circuit.script.startsShut(valve);
    double jet = circuit.fluid.velocityHeadFactor(valve.getDiameter());
    double drop = from.head() - to.head();
    double steady =
        flow == 0
            ? jet
                * (valve.getKind() == ValveKind.TCV && !valve.isForcedOpen()
                    ? valve.getSetting()
                    : valve.getMinorLoss())
            : Math.max(0, drop / (flow * Math.abs(flow)));
    var gate =
        new Gate(
            from,
            to,
            flow,
            steady,
            jet,
            opening ? 0 : drop - steady * flow * Math.abs(flow),
            flow >= 0 && (valve.getKind() == ValveKind.PRV || valve.getKind() == ValveKind.PSV));
    circuit.script.move(valve, gate);
    circuit.add(valve, gate, flow < 0 || from.isFixed() ? to : from);
  }

  /** A pump of constant power gets the one-point curve through its duty. */
  private void addPump(Pump pump, Joint from, Joint to, double flow) {
    var spec =
        (LinkSpec.Pump)
            solution.model().network().links().get(solution.model().linkAt(pump.getId()));
    double head = to.head() - from.head();
    if (pump.getCurve() == null && !(flow > 0 && head > 0)) {
      circuit.fail(Message.of("{0} needs a curve", Features.named(pump)));
      return;
    }
    PumpCurve curve =
        pump.getCurve() != null
            ? spec.curve()
            : PumpCurve.through(new Polyline(new double[] {flow}, new double[] {head}));
    // A pattern or a control may have set the speed.
    var steady = new Pumps(from, to, flow, curve, 1, 0, time -> 1);
    double speed =
        flow > 0
            ? Roots.between(trial -> steady.gain(flow, trial) - head, 1e-3, 4)
            : pump.getSpeed();
    double power =
        circuit.fluid.specificWeight()
            * flow
            * Math.max(0, head)
            / spec.efficiency().at(flow, speed);
    circuit.add(
        pump,
        new Pumps(
            from,
            to,
            flow,
            curve,
            1,
            0,
            circuit.script.speed(pump, speed, pump.getInertia(), pump.getRatedSpeed(), power)),
        to);
  }

  /** A pipe leaves a reservoir that has no elevation no higher than its other end. */
  private double level(Node node, Node other) {
    return node.getElevation() != null
        ? node.getElevation()
        : Math.min(
            solution.head(node),
            Objects.requireNonNullElse(other.getElevation(), solution.head(other)));
  }
}
