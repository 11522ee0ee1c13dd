package org.hydria.hydraulics.services;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Run;
import org.osgi.service.component.annotations.Component;

/**
 * Reports what the solver found at any moment of each case: no solution, cut-off nodes, and pumps
 * and valves that can't do as told.
 */
@Component
public final class SolverCheck implements Check {
  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    Run.ofAll(analysis);
    Map<String, List<Finding>> byCase = new LinkedHashMap<>();
    analysis.network().cases().forEach(each -> byCase.put(each.id(), findingsOf(each)));
    Set<Finding> everywhere = new LinkedHashSet<>(byCase.values().iterator().next());
    byCase.values().forEach(found -> everywhere.retainAll(new HashSet<>(found)));
    byCase
        .values()
        .forEach(
            found ->
                found.stream()
                    .filter(each -> each.code().equals("tank.no-area"))
                    .forEach(everywhere::add));
    everywhere.forEach(findings);
    byCase.forEach(
        (id, found) ->
            found.stream()
                .filter(each -> !everywhere.contains(each))
                .forEach(each -> findings.accept(each.in(id))));
  }

  private static List<Finding> findingsOf(LoadCase loadCase) {
    Map<List<Object>, Finding> found = new LinkedHashMap<>();
    Stream.concat(Stream.of(loadCase), Run.peakHourOf(loadCase).stream())
        .flatMap(
            each -> Run.of(each).map(Run::findings).orElse(Hydraulics.of(each).findings()).stream())
        .filter(finding -> !PeriodCheck.RULES.containsKey(finding.code()))
        .forEach(finding -> found.putIfAbsent(Run.subjectOf(finding), finding));
    Hydraulics.obstacles(loadCase).stream()
        .filter(finding -> finding.code().equals(Hydraulics.UNKNOWN_STATION))
        .forEach(finding -> found.put(Run.subjectOf(finding), finding));
    return List.copyOf(found.values());
  }

  @Override
  public Optional<Message> rule(String code) {
    return Stream.of("network.", "solver.", "pump.cannot", "pump.beyond", "pump.no-", "valve.")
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
