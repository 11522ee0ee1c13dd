package org.hydria.checks;

import static org.hydria.checks.Faults.impossible;

import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.analysis.Scenarios;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.model.Design;
import org.hydria.model.Scenario;
import org.hydria.model.ValueOverride;
import org.osgi.service.component.annotations.Component;

/**
 * No scenario builds on itself or takes the base's name, and every changed value can be applied.
 */
@Component
public final class ScenarioCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    for (Scenario scenario : design.getScenarios()) {
      if (Scenarios.lineage(scenario).isEmpty()) {
        findings.accept(
            impossible(scenario, "{0} builds on a circle of scenarios, so it is not checked"));
      }
      if (LoadCase.BASE.equals(scenario.getId())) {
        findings.accept(
            impossible(scenario, "{0} has the id that stands for the design without a scenario"));
      }
      for (ValueOverride override : scenario.getOverrides()) {
        if (Scenarios.isComplete(override)) {
          Scenarios.faultOf(override)
              .ifPresent(fault -> findings.accept(impossible(override, "{0}: {1}", fault)));
        }
      }
    }
  }
}
