package org.hydria.hydraulics.services;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Period;
import org.osgi.service.component.annotations.Component;

/**
 * Reports what the solver found in each case: no solution, cut-off nodes, pumps and valves that
 * can't do as told.
 */
@Component
public final class SolverCheck implements Check {
  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    List<Hydraulics> attempts = Hydraulics.ofAll(analysis);
    Set<Finding> everywhere = new LinkedHashSet<>(attempts.get(0).findings());
    attempts.forEach(attempt -> everywhere.retainAll(new HashSet<>(attempt.findings())));
    everywhere.forEach(findings);
    for (Hydraulics attempt : attempts) {
      attempt.findings().stream()
          .filter(each -> !everywhere.contains(each))
          .forEach(each -> findings.accept(each.in(attempt.loadCase().id())));
    }
    if (Pipes.orNaN(analysis.design().getTimes().getDuration()) > 0) {
      Period.obstacles(analysis.design()).forEach(findings);
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return Stream.of("network.", "solver.", "pump.", "valve.")
        .filter(code::startsWith)
        .findFirst()
        .map(
            stem ->
                Message.of(
                    "Every node needs an open way to a tank or reservoir, every pump and valve must be able to do as it is set, and the flows and heads must balance."));
  }

  @Override
  public boolean judgesSolvability() {
    return true;
  }
}
