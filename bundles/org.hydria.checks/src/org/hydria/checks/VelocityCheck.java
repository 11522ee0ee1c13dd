package org.hydria.checks;

import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Criteria;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Every stretch of pipe runs below the highest velocity for its bore, and, if it runs at all, above
 * the lowest.
 */
@Component
public final class VelocityCheck implements Check {
  /** A pipe that carries less than this, in m³/s, is at rest and not slow. */
  private static final double AT_REST = 1e-6;

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    Criteria criteria = analysis.design().getCriteria();
    if (criteria == null) {
      return;
    }
    for (Solution solution : Hydraulics.solutions(analysis)) {
      for (Pipe pipe : Designs.only(Pipe.class, solution.design().getLinks())) {
        double flow = Math.abs(solution.flow(pipe));
        for (Stretch stretch : Pipes.stretches(pipe)) {
          judge(stretch, flow, criteria)
              .ifPresent(finding -> findings.accept(finding.in(solution.scenario())));
        }
      }
    }
  }

  private static Optional<Finding> judge(Stretch stretch, double flow, Criteria criteria) {
    double velocity = flow / Fluid.area(stretch.diameter());
    double highest =
        stretch.diameter() > criteria.getLargeBore()
            ? criteria.getMaxVelocityLarge()
            : criteria.getMaxVelocity();
    if (Limits.exceeds(velocity, highest)) {
      return Optional.of(
          finding(
              "velocity.high",
              "{0}: velocity {1} is above the highest allowed, {2}",
              stretch,
              velocity,
              highest));
    } else if (flow > AT_REST && Limits.exceeds(criteria.getMinVelocity(), velocity)) {
      return Optional.of(
          finding(
              "velocity.low",
              "{0}: velocity {1} is below the lowest allowed, {2}",
              stretch,
              velocity,
              criteria.getMinVelocity()));
    }
    return Optional.empty();
  }

  private static Finding finding(
      String code, String pattern, Stretch stretch, double velocity, double limit) {
    return Finding.warning(
        code,
        stretch.pipe(),
        Message.of(
            pattern,
            Features.named(stretch.barrel()),
            Quantity.against(velocity, limit, Unit.METRE_PER_SECOND),
            Quantity.given(limit, Unit.METRE_PER_SECOND)));
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "velocity.",
        "V = 4 Q / π D² must lie within the criteria's limits for the bore, in every section that is not at rest.");
  }
}
