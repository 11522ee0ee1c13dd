package org.hydria.checks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.Run;
import org.hydria.model.Criteria;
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
    Envelope.judgeEachCase(
        analysis,
        (run, envelope) ->
            stretches(run).forEach(stretch -> judgeFast(stretch, run, criteria, envelope)),
        findings);
    if (criteria.getMinVelocity() > 0) {
      for (Run ofCase : Run.ofAll(analysis)) {
        var envelope = new Envelope();
        stretches(ofCase)
            .forEach(
                stretch ->
                    judgeSlow(stretch, ofCase.withPeakHour(), criteria.getMinVelocity(), envelope));
        envelope.report(findings);
      }
    }
  }

  private static Stream<Stretch> stretches(Run run) {
    return Envelope.pipes(run).stream().flatMap(pipe -> Pipes.stretches(pipe).stream());
  }

  private static Extreme largestFlow(Stretch stretch, Run run) {
    return run.extremes().largestFlow(stretch.pipe().getId());
  }

  private static void judgeFast(Stretch stretch, Run run, Criteria criteria, Envelope envelope) {
    Extreme velocity = largestFlow(stretch, run).per(Fluid.area(stretch.diameter()));
    double highest =
        stretch.diameter() > criteria.getLargeBore()
            ? criteria.getMaxVelocityLarge()
            : criteria.getMaxVelocity();
    envelope.atMost(
        stretch.pipe(),
        velocity,
        highest,
        run,
        () ->
            finding(
                "velocity.high",
                "{0}: velocity {1} is above the highest allowed, {2}",
                stretch,
                velocity.value(),
                highest));
  }

  /** Every pipe is slow at night, so a pipe is judged when it runs fastest. */
  private static void judgeSlow(Stretch stretch, List<Run> runs, double lowest, Envelope envelope) {
    Run run =
        Collections.max(
            runs, Comparator.comparingDouble(each -> largestFlow(stretch, each).value()));
    Extreme velocity = largestFlow(stretch, run).per(Fluid.area(stretch.diameter()));
    if (largestFlow(stretch, run).value() > AT_REST) {
      envelope.atLeast(
          stretch.pipe(),
          velocity,
          lowest,
          run,
          () ->
              finding(
                  "velocity.low",
                  "{0}: velocity {1} is below the lowest allowed, {2}",
                  stretch,
                  velocity.value(),
                  lowest));
    }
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
        "V = 4 Q / π D² must lie within the criteria's limits for the bore, in every section that is not at rest. Over a period a pipe is judged when it runs fastest.");
  }
}
