package org.hydria.workspace;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.Results;

/**
 * One state of a design, solved and checked.
 *
 * @param revision the {@link ModelSession#revision} that it was made from
 * @param analysis holds a snapshot, which later edits don't reach
 * @param results by the id of each case that has a solution
 */
public record Assessment(
    long revision, Analysis analysis, List<Finding> findings, Map<String, Results> results) {
  /** Solves and checks. The notes are added to the findings. */
  public static Assessment of(long revision, Analysis analysis, List<Finding> notes) {
    Set<Finding> findings = new LinkedHashSet<>(analysis.findings());
    findings.addAll(notes);
    Map<String, Results> results = new HashMap<>();
    for (LoadCase each :
        Stream.concat(analysis.cases().stream(), Stream.of(analysis.base())).distinct().toList()) {
      ResultProvider.all(each, findings::add).ifPresent(found -> results.put(each.id(), found));
    }
    return new Assessment(revision, analysis, List.copyOf(findings), Map.copyOf(results));
  }
}
