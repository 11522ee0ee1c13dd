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
import org.hydria.hydraulics.Solution;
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
    for (Solution solution : Envelope.solutions(analysis, findings)) {
      for (Pipe pipe : Designs.only(Pipe.class, solution.design().getLinks())) {
        Pipes.stretches(pipe).stream()
            .filter(stretch -> stretch.pressureClass() > 0)
            .forEach(stretch -> judge(stretch, solution, envelope));
      }
      for (PressureVessel vessel :
          Designs.only(PressureVessel.class, solution.design().getNodes())) {
        offer(
            vessel,
            Features.named(vessel),
            solution.pressure(vessel),
            Pipes.orNaN(vessel.getPressureClass()),
            solution,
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

  private static void judge(Stretch stretch, Solution solution, Envelope envelope) {
    Pipe pipe = stretch.pipe();
    for (double chainage : new double[] {stretch.start(), stretch.end()}) {
      Message place =
          Message.of(
              "{0} at chainage {1}", Features.named(pipe), Quantity.given(chainage, Unit.METRE));
      offer(
          pipe,
          place,
          solution.headUnder(pipe, chainage) - Pipes.elevationAt(pipe, chainage),
          stretch.pressureClass(),
          solution,
          envelope);
    }
    for (ProfilePoint point : pipe.getProfile()) {
      if (point.getChainage() >= stretch.start() && point.getChainage() <= stretch.end()) {
        offer(
            pipe,
            Limits.place(pipe, point),
            solution.headUnder(pipe, point.getChainage()) - point.getElevation(),
            stretch.pressureClass(),
            solution,
            envelope);
      }
    }
  }

  private static void offer(
      Element element,
      Object place,
      double pressure,
      double rating,
      Solution solution,
      Envelope envelope) {
    double limit = rating / solution.model().fluid().specificWeight();
    envelope.offer(
        element,
        pressure,
        limit,
        solution,
        () ->
            Finding.error(
                "pressure.class",
                element,
                Message.of(
                    "{0}: pressure {1} is above the {2} of its class, PN {3}",
                    place,
                    Quantity.against(pressure, limit, Unit.METRE),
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
