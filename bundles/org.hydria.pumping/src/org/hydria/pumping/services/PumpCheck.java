package org.hydria.pumping.services;

import java.util.Comparator;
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
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.engine.State;
import org.hydria.model.Pump;
import org.hydria.model.units.Unit;
import org.hydria.pumping.PumpDuty;
import org.osgi.service.component.annotations.Component;

/** The pumps of the network have their NPSH at every moment, and deliver at some. */
@Component
public final class PumpCheck implements Check {
  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    List<Pump> pumps = Designs.only(Pump.class, analysis.design().getLinks());
    List<Run> runs =
        pumps.isEmpty()
            ? List.of()
            : Run.ofAll(analysis).stream().flatMap(run -> run.withPeakHour().stream()).toList();
    for (Pump pump : pumps) {
      List<PumpDuty> duties =
          runs.stream().flatMap(run -> PumpDuty.of(pump, run).stream()).toList();
      duties.stream()
          .min(Comparator.comparingDouble(PumpCheck::toSpare))
          .flatMap(PumpCheck::judgeNpsh)
          .ifPresent(findings);
      if (duties.isEmpty()
          && analysis.design().getCriteria() != null
          && runs.stream().anyMatch(run -> failsToLift(pump, run))) {
        findings.accept(
            Finding.error(
                "pump.no-delivery",
                pump,
                Message.of(
                    "{0} can't reach the lift at any moment of any scenario",
                    Features.named(pump))));
      }
    }
  }

  /** Without a curve of the NPSH required, a pump needs only to draw its water at all. */
  private static double toSpare(PumpDuty duty) {
    return Double.isNaN(duty.npshMargin())
        ? duty.npshAvailable().si()
        : duty.npshMargin() - duty.rules().getNpshMargin();
  }

  private static Optional<Finding> judgeNpsh(PumpDuty duty) {
    if (toSpare(duty) >= 0) {
      return Optional.empty();
    }
    double least = duty.rules().getNpshMargin();
    Message words =
        Double.isNaN(duty.npshMargin())
            ? Message.of(
                "{0} stands too high above the water to draw it", Features.named(duty.pump()))
            : Message.of(
                "{0}: {1} {2} is below the lowest allowed, {3}",
                Features.named(duty.pump()),
                Message.of("NPSH margin"),
                Quantity.against(duty.npshMargin(), least, Unit.METRE),
                Quantity.given(least, Unit.METRE));
    return Optional.of(
        duty.run()
            .timed(Finding.error("pump.npsh", duty.pump(), words), duty.range().leastNpsh().time())
            .in(duty.run().loadCase().id()));
  }

  /** A pump that only a full tank holds back has not failed. */
  private static boolean failsToLift(Pump pump, Run run) {
    State start = run.start().state();
    return run.loadCase().demandFactor() > 0
        && start.shutByTank().isEmpty()
        && start
            .notices()
            .contains(
                new State.Notice(
                    State.Kind.PUMP_CANNOT_LIFT, run.start().model().linkAt(pump.getId())));
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
            code,
            "pump.npsh",
            "The NPSH available must pass the NPSH required by the pumping rules' margin, at every moment when the pump runs.")
        .or(
            () ->
                RuleBook.when(
                    code,
                    "pump.no-delivery",
                    "A pump that is meant to run must deliver at some moment."));
  }
}
