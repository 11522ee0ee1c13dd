package org.hydria.checks;

import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.Run;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.ProfilePoint;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** No stretch of pipe and no vessel is under more pressure than its class, running or at rest. */
@Component
public final class PressureClassCheck implements Check {
  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    if (analysis.cases().stream()
        .map(LoadCase::design)
        .distinct()
        .noneMatch(PressureClassCheck::hasClasses)) {
      return;
    }
    var envelope = new Envelope();
    for (Run run : Envelope.runs(analysis, findings)) {
      for (Pipe pipe : Envelope.pipes(run)) {
        Pipes.stretches(pipe).stream()
            .filter(stretch -> stretch.pressureClass() > 0)
            .forEach(stretch -> judge(stretch, run, envelope));
      }
      for (PressureVessel vessel : Designs.only(PressureVessel.class, run.design().getNodes())) {
        offer(
            vessel,
            Features.named(vessel),
            run.extremes().highestPressure(vessel.getId()),
            Pipes.orNaN(vessel.getPressureClass()),
            run,
            envelope);
      }
    }
    envelope.report(findings);
  }

  private static boolean hasClasses(Design design) {
    return Designs.only(PressureVessel.class, design.getNodes()).stream()
            .anyMatch(vessel -> vessel.getPressureClass() != null)
        || Designs.only(Pipe.class, design.getLinks()).stream()
            .flatMap(pipe -> Pipes.stretches(pipe).stream())
            .anyMatch(stretch -> stretch.pressureClass() > 0);
  }

  private static void judge(Stretch stretch, Run run, Envelope envelope) {
    Pipe pipe = stretch.pipe();
    for (double chainage : new double[] {stretch.start(), stretch.end()}) {
      Message place =
          Message.of(
              "{0} at chainage {1}", Features.named(pipe), Quantity.given(chainage, Unit.METRE));
      offer(
          pipe,
          place,
          run.extremes().highestUnder(pipe, chainage).above(Pipes.elevationAt(pipe, chainage)),
          stretch.pressureClass(),
          run,
          envelope);
    }
    for (ProfilePoint point : pipe.getProfile()) {
      if (point.getChainage() >= stretch.start() && point.getChainage() <= stretch.end()) {
        offer(
            pipe,
            Limits.place(pipe, point),
            run.extremes().highestUnder(pipe, point.getChainage()).above(point.getElevation()),
            stretch.pressureClass(),
            run,
            envelope);
      }
    }
  }

  private static void offer(
      Element element, Object place, Extreme pressure, double rating, Run run, Envelope envelope) {
    double limit = rating / run.start().model().fluid().specificWeight();
    envelope.atMost(
        element,
        pressure,
        limit,
        run,
        () ->
            Finding.error(
                "pressure.class",
                element,
                Message.of(
                    "{0}: pressure {1} is above the {2} of its class, PN {3}",
                    place,
                    Quantity.against(pressure.value(), limit, Unit.METRE),
                    Quantity.of(limit, Unit.METRE),
                    Quantity.given(rating, Unit.BAR).number())));
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "pressure.class",
        "No pressure may pass PN / ρg, at a pipe's ends and profile points, in any scenario or with no demand and the tanks full.");
  }
}
