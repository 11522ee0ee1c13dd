package org.hydria.checks;

import static org.hydria.checks.Faults.impossible;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Action;
import org.hydria.model.Command;
import org.hydria.model.Condition;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Pipe;
import org.hydria.model.Relation;
import org.hydria.model.Rule;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;
import org.hydria.model.Variable;
import org.osgi.service.component.annotations.Component;

/**
 * Valves have settings that they can take, and controls and rules ask only for what their links can
 * do.
 */
@Component
public final class OperationCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    for (Valve valve : Designs.only(Valve.class, design.getLinks())) {
      if (valve.getKind() != ValveKind.GPV) {
        inspectSetting(valve, valve, valve.getSetting(), findings);
      }
    }
    design.getControls().forEach(control -> inspect(control, findings));
    for (Rule rule : design.getRules()) {
      if (rule.getConditions().isEmpty() || rule.getThenActions().isEmpty()) {
        findings.accept(
            Finding.error(
                "data.missing",
                rule,
                Message.of(
                    "{0} needs at least one condition and one action", Features.named(rule))));
      }
      Designs.only(Action.class, rule.eContents()).forEach(action -> inspect(action, findings));
      for (Condition condition : rule.getConditions()) {
        if (condition.getVariable() == Variable.STATUS
            && condition.getRelation() != Relation.EQUAL
            && condition.getRelation() != Relation.NOT_EQUAL) {
          findings.accept(
              impossible(condition, "{0}: a status can only be equal or not equal to another"));
        }
      }
    }
  }

  private static void inspect(Action action, Consumer<Finding> findings) {
    Link link = action.getLink();
    if (action.getCommand() != Command.SET || link == null || ElementIndex.isMissing(link)) {
      return;
    }
    if (link instanceof Pipe || link instanceof Valve valve && valve.getKind() == ValveKind.GPV) {
      findings.accept(
          impossible(
              action,
              "{0} gives a setting to {1}, which can only be opened or closed",
              Features.named(link)));
    } else {
      inspectSetting(action, link, action.getSetting(), findings);
    }
  }

  /** A pressure that is held may be below the atmosphere's; no other setting may be negative. */
  private static void inspectSetting(
      EObject giver, Link link, @Nullable Double setting, Consumer<Finding> findings) {
    boolean holdsPressure =
        link instanceof Valve valve
            && (valve.getKind() == ValveKind.PRV || valve.getKind() == ValveKind.PSV);
    if (Pipes.orNaN(setting) < 0 && !holdsPressure) {
      findings.accept(impossible(giver, "{0}: the setting can't be negative"));
    }
  }
}
