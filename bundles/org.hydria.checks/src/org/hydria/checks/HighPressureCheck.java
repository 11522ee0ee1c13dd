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
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.Run;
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
    List<Run> runs = Envelope.runs(analysis, findings);
    double limit = criteria.getMaxPressure();
    for (Run run : runs) {
      for (Junction junction : Designs.only(Junction.class, run.design().getNodes())) {
        Extreme pressure = run.extremes().highestPressure(junction.getId());
        envelope.atMost(
            junction,
            pressure,
            limit,
            run,
            () ->
                tooHigh(
                    "pressure.high", junction, Features.named(junction), pressure.value(), limit));
      }
      for (Pipe pipe : Envelope.pipes(run)) {
        for (ProfilePoint point : pipe.getProfile()) {
          Extreme pressure =
              run.extremes().highestAlong(pipe, point.getChainage()).above(point.getElevation());
          if (!isNamedAt(pipe.getFrom(), pressure.value(), runs)
              && !isNamedAt(pipe.getTo(), pressure.value(), runs)) {
            envelope.atMost(
                pipe,
                pressure,
                limit,
                run,
                () ->
                    tooHigh(
                        "pressure.profile-high",
                        pipe,
                        Limits.place(pipe, point),
                        pressure.value(),
                        limit));
          }
        }
      }
    }
    envelope.report(findings);
  }

  /** Whether an end's own finding already tells of a pressure at least this high. */
  private static boolean isNamedAt(Node end, double pressure, List<Run> runs) {
    return end instanceof Junction
        && runs.stream()
            .anyMatch(run -> run.extremes().highestPressure(end.getId()).value() >= pressure);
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
