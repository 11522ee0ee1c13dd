package org.hydria.checks;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Every junction has its lowest pressure, and the grade line clears every profile point, in every
 * case. A design without criteria is only checked for pressures below the atmosphere's.
 */
@Component
public final class LowPressureCheck implements Check {
  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    for (Solution solution : Hydraulics.solutions(analysis)) {
      Design design = solution.design();
      Consumer<Finding> inCase = finding -> findings.accept(finding.in(solution.scenario()));
      Designs.only(Junction.class, design.getNodes())
          .forEach(junction -> judge(junction, solution, inCase));
      double limit =
          design.getCriteria() == null ? 0 : design.getCriteria().getMinProfilePressure();
      Designs.only(Pipe.class, design.getLinks())
          .forEach(pipe -> judge(pipe, limit, solution, inCase));
    }
  }

  private static void judge(Junction junction, Solution solution, Consumer<Finding> findings) {
    double pressure = solution.pressure(junction);
    Optional<Double> required = solution.model().loadCase().requiredPressure(junction);
    if (Limits.exceeds(required.orElse(0.0), pressure)) {
      boolean matters = required.isPresent() || solution.outflow(junction) > 0;
      findings.accept(
          Finding.of(
              matters ? Severity.ERROR : Severity.WARNING,
              "pressure.low",
              junction,
              tooLow(Features.named(junction), pressure, required.orElse(0.0))));
    }
  }

  /** Names the lowest of a pipe's profile points. */
  private static void judge(
      Pipe pipe, double limit, Solution solution, Consumer<Finding> findings) {
    ToDoubleFunction<ProfilePoint> pressure =
        point -> solution.headAlong(pipe, point.getChainage()) - point.getElevation();
    if (!pipe.getProfile().isEmpty()) {
      ProfilePoint lowest =
          Collections.min(pipe.getProfile(), Comparator.comparingDouble(pressure));
      if (Limits.exceeds(limit, pressure.applyAsDouble(lowest))) {
        findings.accept(
            Finding.error(
                "pressure.profile-low",
                pipe,
                tooLow(Limits.place(pipe, lowest), pressure.applyAsDouble(lowest), limit)));
      }
    }
  }

  private static Message tooLow(Object place, double pressure, double limit) {
    return Message.of(
        "{0}: pressure {1} is below the lowest allowed, {2}",
        place, Quantity.against(pressure, limit, Unit.METRE), Quantity.given(limit, Unit.METRE));
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code.replace("profile-", ""),
        "pressure.low",
        "Pressure is head less ground level. A junction needs its own lowest pressure, or else the scenario's, or that for its storeys, or the criteria's. A profile point needs the criteria's lowest on a profile.");
  }
}
