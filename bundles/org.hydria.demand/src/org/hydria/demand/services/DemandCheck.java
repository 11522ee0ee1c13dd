package org.hydria.demand.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.demand.Allocation;
import org.hydria.model.Design;
import org.hydria.model.Use;
import org.osgi.service.component.annotations.Component;

/** Each use has a demand that can be worked out, and pipes to serve it. */
@Component(service = InputCheck.class)
public final class DemandCheck implements InputCheck {
  /** The errors that stop demands from being worked out. */
  static List<Finding> obstacles(LoadCase loadCase) {
    return loadCase.inputFindings().stream().filter(Finding::isError).toList();
  }

  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    boolean hasHorizon =
        design.getOptions().getHorizon() != null
            || design.getScenarios().stream().anyMatch(scenario -> scenario.getHorizon() != null);
    for (Use use : design.getUses()) {
      Message title = Features.named(use);
      inspectAmount(use, findings);
      if (use.getGrowth() != 0 && (use.getYear() == null || !hasHorizon)) {
        findings.accept(
            Finding.warning(
                "demand.no-horizon",
                use,
                Message.of(
                    "{0} doesn't grow: that needs the year of its count, and a design horizon in the options or a scenario",
                    title)));
      }
      if (use.getPattern() != null && DemandSource.meanOf(use.getPattern()) <= 0) {
        findings.accept(
            Finding.error(
                "data.impossible",
                use,
                Message.of("{0}: its daily pattern must have a mean above zero", title)));
      }
      double amount = use.getMeanFlow() != null ? use.getMeanFlow() : Pipes.orNaN(use.getCount());
      if (amount > 0 && new Allocation(design, Optional.of(use)).total() == 0) {
        findings.accept(
            Finding.error(
                "demand.unserved",
                use,
                Message.of("{0} has no pipes to serve it: θ is 0 on all of them", title)));
      }
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "demand.",
        "A use's demand grows to the design horizon, and is shared out by ½ θ L from each pipe. A pipe's θ is its own frontage's, or else its zones', or else the use's; a pipe at a tank or reservoir has none unless it is given one.");
  }

  private static void inspectAmount(Use use, Consumer<Finding> findings) {
    if (use.getMeanFlow() == null && (use.getCount() == null || use.getConsumption() == null)) {
      findings.accept(
          Finding.error(
              "data.missing",
              use,
              Message.of(
                  "{0} needs its users and their consumption, or a mean flow",
                  Features.named(use))));
    } else if (use.getMeanFlow() != null && use.getCount() != null) {
      findings.accept(
          Finding.error(
              "data.impossible",
              use,
              Message.of(
                  "{0} has both users and a mean flow. Clear one of them", Features.named(use))));
    }
  }
}
