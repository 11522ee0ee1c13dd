package org.hydria.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Element;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.units.Unit;
import org.hydria.optimiser.search.Task;

/**
 * A proposal solved afresh by the hydraulic engine, and held against the limits that it was sized
 * for.
 */
public final class Audit {
  /** A limit that is missed by less than this is met, as in the checks. */
  private static final double MARGIN = 1e-4;

  /**
   * A node or a profile point in the scenario that leaves it least to spare.
   *
   * @param required NaN where nothing is
   */
  public record Standing(
      Element element,
      Optional<ProfilePoint> point,
      String scenario,
      double head,
      double pressure,
      double required) {
    public double spare() {
      return pressure - required;
    }
  }

  private final Site site;
  private final Task task;
  private final Analysis analysis;
  private final List<Standing> standings = new ArrayList<>();
  private final List<Finding> faults = new ArrayList<>();

  Audit(Analysis given, Brief brief, Site site, Task task, Proposal proposal) {
    this.site = site;
    this.task = task;
    analysis =
        given.after(
            design -> {
              Site.reduce(design);
              proposal.apply(design);
              brief.factors().apply(design);
            });
    faults.addAll(failures(analysis));
    if (faults.isEmpty()) {
      List<Solution> solutions = Hydraulics.solutions(analysis);
      IntStream.range(0, site.places().size()).forEach(place -> judge(place, solutions));
      IntStream.range(0, site.links().size())
          .filter(site::isSized)
          .forEach(link -> judgeVelocity(link, solutions, brief));
    }
  }

  /** What stops a network from having a solution that serves every demand, in any case. */
  static List<Finding> failures(Analysis analysis) {
    return Hydraulics.ofAll(analysis).stream()
        .flatMap(attempt -> attempt.remarks().stream())
        .filter(Finding::isError)
        .distinct()
        .toList();
  }

  /** By link, the highest pressure in Pa, running or at rest. */
  static double[] highestPressures(Analysis analysis) {
    double[] highest = new double[analysis.design().getLinks().size()];
    for (Solution solution :
        Stream.concat(
                Hydraulics.solutions(analysis).stream(),
                Hydraulics.of(analysis.atRest()).solution().stream())
            .toList()) {
      for (int link = 0; link < highest.length; link++) {
        if (solution.design().getLinks().get(link) instanceof Pipe pipe) {
          DoubleStream along =
              pipe.getProfile().stream()
                  .mapToDouble(
                      point ->
                          solution.headUnder(pipe, point.getChainage()) - point.getElevation());
          DoubleStream ends =
              DoubleStream.of(
                  solution.headUnder(pipe, 0) - Pipes.orNaN(pipe.getFrom().getElevation()),
                  solution.headUnder(pipe, Pipes.length(pipe))
                      - Pipes.orNaN(pipe.getTo().getElevation()));
          highest[link] =
              Math.max(
                  highest[link],
                  solution.model().fluid().specificWeight()
                      * (DoubleStream.concat(along, ends).filter(Double::isFinite).max().orElse(0)
                          - MARGIN));
        }
      }
    }
    return highest;
  }

  /** All of a shut pipe may stand under the higher of its ends' heads. */
  private void judge(int number, List<Solution> solutions) {
    Site.Place place = site.places().get(number);
    Standing worst = null;
    for (int scenario = 0; scenario < solutions.size(); scenario++) {
      Solution solution = solutions.get(scenario);
      double head =
          place.point().isEmpty()
              ? solution.state().head()[number]
              : solution.headAlong(
                  (Pipe)
                      solution
                          .design()
                          .getLinks()
                          .get(solution.model().linkAt(place.element().getId())),
                  place.point().get().getChainage());
      double pressure =
          place.point().isEmpty()
              ? solution.pressure((Node) place.element())
              : head - place.level();
      double need = task.need()[scenario][number];
      var standing =
          new Standing(
              place.element(),
              place.point(),
              solution.scenario(),
              head,
              pressure,
              Double.isFinite(need) ? need - head + pressure : Double.NaN);
      worst =
          worst == null
                  || standing.spare() < worst.spare()
                  || Double.isNaN(worst.spare()) && !Double.isNaN(standing.spare())
              ? standing
              : worst;
    }
    Standing found = Objects.requireNonNull(worst);
    standings.add(found);
    if (found.spare() < -MARGIN) {
      faults.add(
          Finding.error(
                  "sizing.shortfall",
                  place.element(),
                  Message.of(
                      "{0} is {1} short of the {2} that it needs",
                      place.name(),
                      Quantity.against(-found.spare(), 0, Unit.METRE),
                      Quantity.given(found.required(), Unit.METRE)))
              .in(found.scenario()));
    }
  }

  private void judgeVelocity(int link, List<Solution> solutions, Brief brief) {
    var pipe = (Pipe) analysis.design().getLinks().get(link);
    double flow =
        solutions.stream()
            .mapToDouble(solution -> Math.abs(solution.state().flow()[link]))
            .max()
            .orElse(0);
    for (Stretch stretch : Pipes.stretches(pipe)) {
      double limit = brief.limits().fastest(analysis.design(), stretch.diameter());
      if (flow / Fluid.area(stretch.diameter()) > limit + MARGIN) {
        faults.add(
            Finding.error(
                "sizing.too-fast",
                pipe,
                Message.of(
                    "{0} runs at {1} in a bore of {2}, above the highest allowed, {3}",
                    Features.named(pipe),
                    Quantity.against(
                        flow / Fluid.area(stretch.diameter()), limit, Unit.METRE_PER_SECOND),
                    Quantity.given(stretch.diameter(), Unit.MILLIMETRE),
                    Quantity.given(limit, Unit.METRE_PER_SECOND))));
      }
    }
  }

  /** The network as proposed, with the factors on it. */
  public Analysis analysis() {
    return analysis;
  }

  /** The nodes and then the profile points; none if there is no solution. */
  public List<Standing> standings() {
    return standings;
  }

  /** None if the proposal holds. */
  public List<Finding> faults() {
    return faults;
  }

  double shortfall() {
    return standings.stream()
        .mapToDouble(standing -> -standing.spare())
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
