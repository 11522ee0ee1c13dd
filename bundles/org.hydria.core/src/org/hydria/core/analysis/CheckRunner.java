package org.hydria.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Message;

/** Runs the contributed checks, so that one which fails doesn't stop the others. */
final class CheckRunner {
  private CheckRunner() {}

  static List<Finding> findings(Analysis analysis) {
    Set<Finding> ofBase = new LinkedHashSet<>(analysis.base().inputFindings());
    List<Finding> findings = new ArrayList<>(ofBase);
    analysis.cases().parallelStream()
        .flatMap(
            each ->
                each.inputFindings().stream()
                    .filter(finding -> !ofBase.contains(finding))
                    .map(finding -> finding.in(each.id())))
        .forEachOrdered(findings::add);
    for (Check check : analysis.contributions().all(Check.class)) {
      analysis.progress().stopIfCancelled();
      guard(check, () -> check.run(analysis, findings::add), findings);
    }
    return findings.stream()
        .distinct()
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .toList();
  }

  static List<Finding> inputFindings(LoadCase loadCase) {
    List<Finding> findings = new ArrayList<>();
    for (InputCheck check : loadCase.analysis().contributions().all(InputCheck.class)) {
      loadCase.analysis().progress().stopIfCancelled();
      guard(
          check,
          () ->
              check.inspect(loadCase.design(), loadCase.analysis().contributions(), findings::add),
          findings);
    }
    return List.copyOf(findings);
  }

  private static void guard(Object check, Runnable run, List<Finding> findings) {
    Guard.run(
        run,
        e ->
            findings.add(
                Finding.error(
                    "check.failed",
                    null,
                    Message.of(
                        "The check {0} failed, so the design is not fully checked: {1}",
                        check.getClass().getName(), e.toString()))));
  }
}
