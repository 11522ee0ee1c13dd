package org.hydria.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.standards.Waivers;
import org.hydria.model.Design;

/** Runs the contributed checks, so that one which fails doesn't stop the others. */
final class CheckRunner {
  /**
   * What the input checks make of a case.
   *
   * @param failures the plug-ins' checks that failed, which stop no solve
   */
  record Inspection(List<Finding> findings, List<Finding> failures) {}

  /** All the findings, and those that no rule or waiver can soften. */
  record Verdict(List<Finding> findings, Set<Finding> binding) {}

  private CheckRunner() {}

  static Verdict findings(Analysis analysis) {
    Set<Finding> ofBase = new LinkedHashSet<>(analysis.base().inputFindings());
    List<Finding> ofInputs = new ArrayList<>(ofBase);
    analysis.cases().parallelStream()
        .flatMap(
            each ->
                each.inputFindings().stream()
                    .filter(finding -> !ofBase.contains(finding))
                    .map(finding -> finding.in(each.id())))
        .forEachOrdered(ofInputs::add);
    List<Finding> failures = new ArrayList<>(analysis.base().inspection().failures());
    analysis.cases().forEach(each -> failures.addAll(each.inspection().failures()));
    analysis.contributions().plugins().stream()
        .flatMap(plugin -> plugin.faults().stream())
        .forEach(fault -> failures.add(Guard.findingOf(fault)));
    Set<Finding> findings = new LinkedHashSet<>(ofInputs);
    Set<Finding> binding = new HashSet<>(ofInputs.stream().filter(Finding::isError).toList());
    for (Check check : analysis.contributions().all(Check.class)) {
      analysis.progress().stopIfCancelled();
      List<Finding> found =
          Guard.gather(
              analysis, check, () -> collect(sink -> check.run(analysis, sink)), failures::add);
      findings.addAll(found);
      if (check.judgesSolvability()) {
        found.stream().filter(Finding::isError).forEach(binding::add);
      }
    }
    findings.addAll(failures);
    binding.addAll(failures);
    findings.addAll(analysis.standards().departures(analysis.asEntered()));
    return new Verdict(
        Waivers.apply(analysis.design(), analysis.standards().weigh(findings, binding), binding)
            .stream()
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .toList(),
        binding);
  }

  static Inspection inspect(LoadCase loadCase) {
    Analysis analysis = loadCase.analysis();
    List<Finding> findings = new ArrayList<>(analysis.standards().faults());
    List<Finding> failures = new ArrayList<>();
    for (InputCheck check : analysis.contributions().all(InputCheck.class)) {
      analysis.progress().stopIfCancelled();
      Design design = loadCase.design();
      List<Finding> failed =
          analysis.contributions().pluginOf(check).isPresent() ? failures : findings;
      findings.addAll(
          Guard.gather(
              analysis,
              check,
              () -> collect(sink -> check.inspect(design, analysis.contributions(), sink)),
              failed::add));
    }
    return new Inspection(List.copyOf(findings), List.copyOf(failures));
  }

  private static List<Finding> collect(Consumer<Consumer<Finding>> check) {
    List<Finding> found = Collections.synchronizedList(new ArrayList<>());
    check.accept(found::add);
    return found;
  }
}
