package org.hydria.hydraulics.services;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Run;
import org.osgi.service.component.annotations.Component;

/** No tank empties or falls from day to day, and no pump starts too often, in any period. */
@Component
public final class PeriodCheck implements Check {
  static final Map<String, String> RULES =
      Map.of(
          "tank.empty",
          "No tank may fall to its lowest level at any step of a period.",
          "tank.falling",
          "A tank must win back each day what it gives. One that ends a day lower than it began is followed past the end of the period, and is named if it goes on falling.",
          Period.UNJUDGED,
          "What changes through the day is judged only over a period that is long enough to hold it.",
          "pump.starts",
          "No pump may be started more often in any hour than the pumping rules allow.");

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    for (Run run : Run.ofAll(analysis)) {
      run.period().stream()
          .flatMap(period -> period.findings().stream())
          .filter(finding -> RULES.containsKey(finding.code()))
          .forEach(finding -> findings.accept(finding.in(run.loadCase().id())));
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return Optional.ofNullable(RULES.get(code)).map(Message::of);
  }
}
