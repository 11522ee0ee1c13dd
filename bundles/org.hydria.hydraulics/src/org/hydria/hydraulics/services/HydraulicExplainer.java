package org.hydria.hydraulics.services;

import static org.hydria.model.HydriaPackage.Literals.PROFILE_POINT__ELEVATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.PipeLoss;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Convergence;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.Pump;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Explains pressures, heads, flows, velocities and losses. */
@Component
public final class HydraulicExplainer implements Explainer {
  /** A longer way from the source is summed, not listed. */
  private static final int MOST_LINKS = 60;

  @Override
  public boolean isOfNetwork() {
    return true;
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    Optional<Solution> solved = Hydraulics.of(loadCase).solution();
    if (solved.isPresent() && part instanceof Node node) {
      return ofNode(solved.get(), node);
    }
    return solved.isPresent() && part instanceof Link link ? ofLink(solved.get(), link) : List.of();
  }

  private static List<Derivation> ofNode(Solution solution, Node node) {
    if (Double.isNaN(solution.head(node))) {
      return List.of(
          Derivation.note("Head", "none: no open link leads here from a source", List.of()));
    }
    Derivation head = head(solution, node);
    Derivation demand =
        Derivation.of(
            "Demand",
            solution.outflow(node),
            Unit.LITRE_PER_SECOND,
            node instanceof Store
                ? "the flow in, less the flow out"
                : "its demands times their patterns at this moment, with any draw, emitter and leaks",
            demands(solution, node));
    return List.of(
        Derivation.of(
            "Pressure",
            solution.pressure(node),
            Unit.METRE,
            "H − z",
            head,
            Derivation.given(
                "Elevation z",
                solution.head(node) - solution.pressure(node),
                Unit.METRE,
                Features.named(node))),
        demand);
  }

  /** A junction's demands that follow a pattern. */
  private static List<Derivation> demands(Solution solution, Node node) {
    Network network = solution.model().network();
    if (!(network.nodes().get(solution.model().nodeAt(node.getId()))
        instanceof NodeSpec.Junction junction)) {
      return List.of();
    }
    List<Derivation> steps = new ArrayList<>();
    for (NodeSpec.Demand demand :
        junction.demands().stream().filter(each -> each.pattern() > 0).toList()) {
      double multiplier =
          network
              .patterns()
              .get(demand.pattern())
              .at(network.operation().timing().patternIndex(solution.time()));
      steps.add(
          Derivation.of(
              "Patterned demand",
              demand.flow() * multiplier,
              Unit.LITRE_PER_SECOND,
              "base demand × multiplier",
              Derivation.of(
                  "Base demand", demand.flow(), Unit.LITRE_PER_SECOND, "with the demand factor"),
              Derivation.given(
                  "Multiplier",
                  multiplier,
                  Unit.NONE,
                  Message.of(
                      "{0} at {1}",
                      Features.named(solution.design().getPatterns().get(demand.pattern() - 1)),
                      Clock.format(solution.time())))));
    }
    return steps;
  }

  /** Follows the largest inflow back to a source. */
  private static Derivation head(Solution solution, Node node) {
    List<Link> feeders = solution.feeders(node);
    List<Derivation> steps = new ArrayList<>();
    Node at = node;
    for (Link link : feeders.subList(0, Math.min(feeders.size(), MOST_LINKS))) {
      steps.add(0, loss(solution, link, Message.of("Loss in {0}", Features.named(link))));
      at = link.getFrom() == at ? link.getTo() : link.getFrom();
    }
    String origin =
        at instanceof Store
            ? "its water level"
            : at instanceof Station || feeders.size() > MOST_LINKS
                ? "solved"
                : "at rest with its neighbours";
    if (steps.isEmpty()) {
      return Derivation.of("Head H", solution.head(node), Unit.METRE, origin);
    }
    steps.add(
        0,
        Derivation.of(
            Message.of("Head at {0}", Features.named(at)), solution.head(at), Unit.METRE, origin));
    return Derivation.of(
        "Head H",
        solution.head(node),
        Unit.METRE,
        "the head upstream, less the losses on the way",
        steps);
  }

  private static List<Derivation> ofLink(Solution solution, Link link) {
    Convergence solve = solution.convergence();
    List<Derivation> steps =
        new ArrayList<>(
            List.of(
                Derivation.of(
                    "Flow",
                    solution.flow(link),
                    Unit.LITRE_PER_SECOND,
                    Message.of(
                        "from {0} to {1}; solved with the whole network in {2} iterations",
                        link.getFrom().getId(), link.getTo().getId(), solve.iterations()),
                    new Derivation(
                        Message.of("Largest imbalance at a node"),
                        new Quantity(solve.continuityResidual(), Unit.LITRE_PER_SECOND, 6),
                        Message.of("verified after the solve"),
                        List.of()),
                    new Derivation(
                        Message.of("Largest imbalance of head"),
                        new Quantity(solve.energyResidual(), Unit.METRE, 6),
                        Message.of("verified after the solve"),
                        List.of()))));
    if (!(link instanceof Pump)) {
      steps.add(
          Derivation.of(
              "Velocity",
              solution.value(Solution.VELOCITY, link.getId()),
              Unit.METRE_PER_SECOND,
              "4 Q / π D²",
              Derivation.given(
                  "Bore D", Solution.narrowestBore(link), Unit.MILLIMETRE, Features.named(link))));
    }
    Derivation loss = loss(solution, link, Message.of("Head loss"));
    steps.add(loss);
    if (link instanceof Pipe pipe) {
      ofProfile(solution, pipe).ifPresent(steps::add);
      steps.add(
          Derivation.of(
              "Loss gradient",
              solution.value(Solution.GRADIENT, link.getId()),
              Unit.METRE_PER_KILOMETRE,
              "head loss / L",
              Derivation.given("Length L", Pipes.length(pipe), Unit.METRE, Features.named(pipe))));
    }
    return steps;
  }

  private static Derivation loss(Solution solution, Link link, Message name) {
    double loss = solution.value(Solution.HEAD_LOSS, link.getId());
    Derivation flow =
        Derivation.of("Flow Q", Math.abs(solution.flow(link)), Unit.LITRE_PER_SECOND, "solved");
    if (!(link instanceof Pipe pipe) || flow.si() == 0) {
      String how =
          flow.si() == 0
              ? "nothing flows"
              : link instanceof Pump
                  ? "the pump's head at this flow and speed, as a gain"
                  : "the heads at its ends; the valve is "
                      + solution.status(link).name().toLowerCase(Locale.ROOT);
      return Derivation.of(name, loss, Unit.METRE, how, flow);
    }
    return PipeLoss.of(pipe, solution.model().loadCase()).explain(name, loss, flow);
  }

  private static Optional<Derivation> ofProfile(Solution solution, Pipe pipe) {
    List<Derivation> points = new ArrayList<>();
    for (ProfilePoint point : pipe.getProfile()) {
      double head = solution.headAlong(pipe, point.getChainage());
      points.add(
          Derivation.of(
              Message.of("At point {0}", Pipes.nameOf(point)),
              head - point.getElevation(),
              Unit.METRE,
              "H − z",
              Derivation.of(
                  "Head H", head, Unit.METRE, "on the grade line between the pipe's ends"),
              Derivation.given("z", point, PROFILE_POINT__ELEVATION)));
    }
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(Derivation.note("Pressures on the profile", "at the ground", points));
  }
}
