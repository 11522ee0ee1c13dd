package org.hydria.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.engine.Convergence;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.hydraulics.network.PumpCurve;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;
import org.hydria.model.units.Unit;

/** Puts what the solver reports into words, about the model's elements. */
final class SolverFindings {
  /** In m. */
  private static final double BEYOND_REASON = 1e6;

  private SolverFindings() {}

  static Finding failure(NetworkModel model, Convergence convergence) {
    Link link = model.linkOf(Math.max(0, convergence.worstLink()));
    Message cause =
        convergence.verdict() == Convergence.Verdict.KEEPS_SWITCHING
            ? Message.of("{0} keeps opening and closing", Features.named(link))
            : Message.of(
                "heads are still {0} out of balance at {1}, and flows {2} at a node",
                new Quantity(convergence.energyResidual(), Unit.METRE, 6),
                Features.named(link),
                new Quantity(convergence.continuityResidual(), Unit.LITRE_PER_SECOND, 6));
    if (convergence.verdict() == Convergence.Verdict.STILL_MOVING
        && convergence.energyResidual() > BEYOND_REASON) {
      cause =
          Message.of(
              "no real head could drive the flow that {0} must carry. Check its size, and the demands beyond it",
              Features.named(link));
    }
    return Finding.error(
        "solver.unconverged",
        link,
        Message.of(
            "No solution was found in {0} iterations: {1}", convergence.iterations(), cause));
  }

  /** A finding for each node that no source reaches, or one for all if there is no source. */
  static List<Finding> cutOff(NetworkModel model, Simulation simulation, State state) {
    List<Node> nodes = model.design().getNodes();
    if (!nodes.isEmpty() && Arrays.stream(state.head()).allMatch(Double::isNaN)) {
      return List.of(
          Finding.error(
              Hydraulics.NO_SOURCE,
              null,
              Message.of("The network has no reservoir or tank, so nothing gives it a head")));
    }
    return IntStream.range(0, nodes.size())
        .filter(i -> Double.isNaN(state.head()[i]) && !(nodes.get(i) instanceof Station))
        .mapToObj(i -> cutOff(nodes.get(i), simulation.unserved(i)))
        .toList();
  }

  static Finding cutOff(Node node, double unserved) {
    return unserved > 0
        ? Finding.error(
            "network.cut-off",
            node,
            Message.of(
                "{0} is cut off from every source, so its demand of {1} is not met",
                Features.named(node), Quantity.against(unserved, 0, Unit.LITRE_PER_SECOND)))
        : Finding.warning(
            "network.cut-off",
            node,
            Message.of(
                "{0} is cut off from every source, so it has no head", Features.named(node)));
  }

  /** Nothing for a station's parts, since its own checks speak of those. */
  static Optional<Finding> notice(NetworkModel model, State.Notice notice) {
    Link link = model.linkOf(notice.link());
    return link instanceof RisingMain ? Optional.empty() : Optional.of(notice(link, notice.kind()));
  }

  /**
   * Whether a valve that is taken as open fails the design. A real flow valve would starve what
   * lies beyond it. How far a pressure may be given up matters only once the design has criteria.
   */
  private static boolean isStarved(Valve valve) {
    return valve.getKind() == ValveKind.FCV
        || Designs.of(valve).map(design -> design.getCriteria() != null).orElse(false);
  }

  private static Finding notice(Link link, State.Kind kind) {
    Message title = Features.named(link);
    return switch (kind) {
      case VALVE_OVERRULED ->
          Finding.of(
              isStarved((Valve) link) ? Severity.ERROR : Severity.WARNING,
              "valve.overruled",
              link,
              Message.of(
                  "{0} can't hold its setting and also feed the demand beyond it, so it is taken as open",
                  title));
      case PUMP_CANNOT_LIFT ->
          Finding.warning(
              "pump.cannot-lift",
              link,
              Message.of("{0} delivers nothing: the lift is above its shut-off head", title));
      case PUMP_WITHOUT_DUTY ->
          Finding.error(
              "pump.no-duty-point",
              link,
              Message.of(
                  "{0} has no duty point: at constant power, so little flow would need a head above {1}. It is taken as stopped",
                  title, Quantity.given(PumpCurve.ConstantPower.HIGHEST_HEAD, Unit.METRE)));
      case PUMP_BEYOND_CURVE ->
          Finding.warning(
              "pump.beyond-curve",
              link,
              Message.of(
                  "{0} runs beyond the end of its curve, so its head is extrapolated", title));
    };
  }
}
