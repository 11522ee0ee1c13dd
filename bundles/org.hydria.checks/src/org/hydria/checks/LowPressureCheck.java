package org.hydria.checks;

import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.Run;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.RisingMain;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Every junction has its lowest pressure, and the grade line clears every profile point, at every
 * moment of every case. A design without criteria is only checked for pressures below the
 * atmosphere's.
 */
@Component
public final class LowPressureCheck implements Check {
  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    Envelope.judgeEachCase(
        analysis,
        (run, envelope) -> {
          Design design = run.design();
          Designs.only(Junction.class, design.getNodes())
              .forEach(junction -> judge(junction, run, envelope));
          double limit =
              design.getCriteria() == null ? 0 : design.getCriteria().getMinProfilePressure();
          // A main that delivers at a level of its own has one grade line, which its station's
          // checks judge.
          Designs.only(Pipe.class, design.getLinks()).stream()
              .filter(pipe -> !(pipe instanceof RisingMain main && main.getDeliveryLevel() != null))
              .forEach(pipe -> judge(pipe, limit, run, envelope));
        },
        findings);
  }

  private static void judge(Junction junction, Run run, Envelope envelope) {
    Extreme pressure =
        run.extremes().lowestHead(junction).above(Pipes.orNaN(junction.getElevation()));
    Optional<Double> required = run.loadCase().requiredPressure(junction);
    envelope.atLeast(
        junction,
        pressure,
        required.orElse(0.0),
        run,
        () ->
            Finding.of(
                required.isPresent() || run.extremes().draws(junction)
                    ? Severity.ERROR
                    : Severity.WARNING,
                "pressure.low",
                junction,
                tooLow(Features.named(junction), pressure.value(), required.orElse(0.0))));
  }

  private static void judge(Pipe pipe, double limit, Run run, Envelope envelope) {
    for (ProfilePoint point : pipe.getProfile()) {
      Extreme pressure =
          run.extremes().lowestAlong(pipe, point.getChainage()).above(point.getElevation());
      envelope.atLeast(
          pipe,
          pressure,
          limit,
          run,
          () ->
              Finding.error(
                  "pressure.profile-low",
                  pipe,
                  tooLow(Limits.place(pipe, point), pressure.value(), limit)));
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
