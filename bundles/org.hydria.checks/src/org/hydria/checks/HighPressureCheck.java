package org.hydria.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Criteria;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * No junction, and no profile point that lies below both ends of its pipe, is above the highest
 * service pressure.
 */
@Component
public final class HighPressureCheck implements Check {
  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    Criteria criteria = analysis.design().getCriteria();
    if (criteria == null) {
      return;
    }
    var envelope = new Envelope();
    List<Solution> solutions = Envelope.solutions(analysis, findings);
    for (Solution solution : solutions) {
      double limit = criteria.getMaxPressure();
      for (Junction junction : Designs.only(Junction.class, solution.design().getNodes())) {
        double pressure = solution.pressure(junction);
        envelope.offer(
            junction,
            pressure,
            limit,
            solution,
            () -> tooHigh("pressure.high", junction, Features.named(junction), pressure, limit));
      }
      for (Pipe pipe : Designs.only(Pipe.class, solution.design().getLinks())) {
        for (ProfilePoint point : pipe.getProfile()) {
          double pressure = solution.headAlong(pipe, point.getChainage()) - point.getElevation();
          if (!isNamedAt(pipe.getFrom(), pressure, solutions)
              && !isNamedAt(pipe.getTo(), pressure, solutions)) {
            envelope.offer(
                pipe,
                pressure,
                limit,
                solution,
                () ->
                    tooHigh(
                        "pressure.profile-high", pipe, Limits.place(pipe, point), pressure, limit));
          }
        }
      }
    }
    envelope.report(findings);
  }

  /** Whether an end's own finding already tells of a pressure at least this high. */
  private static boolean isNamedAt(Node end, double pressure, List<Solution> solutions) {
    return end instanceof Junction
        && solutions.stream().anyMatch(solution -> solution.pressure(end) >= pressure);
  }

  private static Finding tooHigh(
      String code, Element element, Object place, double pressure, double limit) {
    return Finding.warning(
        code,
        element,
        Message.of(
            "{0}: pressure {1} is above the highest allowed, {2}",
            place,
            Quantity.against(pressure, limit, Unit.METRE),
            Quantity.given(limit, Unit.METRE)));
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code.replace("profile-", ""),
        "pressure.high",
        "No pressure may pass the criteria's highest, in any scenario or with no demand and the tanks full.");
  }
}
