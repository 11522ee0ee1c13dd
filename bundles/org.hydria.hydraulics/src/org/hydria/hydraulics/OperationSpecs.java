package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Action;
import org.hydria.model.Condition;
import org.hydria.model.Conjunction;
import org.hydria.model.Control;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Node;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Rule;
import org.hydria.model.Times;
import org.hydria.model.Trigger;
import org.hydria.model.Variable;

/** Turns the model's times, controls and rules into the solver's. */
final class OperationSpecs {
  private static final int RULE_STEPS_IN_A_STEP = 10;

  private final NetworkModel model;

  OperationSpecs(NetworkModel model) {
    this.model = model;
  }

  Operation operation() {
    Design design = model.design();
    return new Operation(
        timing(design.getTimes()),
        design.getControls().stream().filter(Control::isEnabled).map(this::control).toList(),
        design.getRules().stream().filter(Rule::isEnabled).map(this::rule).toList(),
        List.of());
  }

  private static Operation.Timing timing(Times times) {
    long pattern = Math.round(times.getPatternStep());
    long report = Math.round(times.getReportStep());
    long step = Math.min(Math.round(times.getHydraulicStep()), Math.min(pattern, report));
    long rule =
        times.getRuleStep() != null
            ? Math.min(step, Math.round(times.getRuleStep()))
            : Math.max(1, step / RULE_STEPS_IN_A_STEP);
    return new Operation.Timing(
        step,
        pattern,
        Math.round(times.getPatternStart()),
        report,
        rule,
        Math.round(times.getStartClock()));
  }

  private Operation.ControlSpec control(Control control) {
    var when = Operation.ControlSpec.When.valueOf(control.getTrigger().getName());
    if (control.getTrigger() == Trigger.TIME || control.getTrigger() == Trigger.CLOCK_TIME) {
      return new Operation.ControlSpec(action(control), when, -1, Math.round(control.getTime()));
    }
    Node node = control.getNode();
    double datum =
        node instanceof Reservoir reservoir && node.getElevation() == null
            ? reservoir.getHead()
            : Pipes.orNaN(node.getElevation());
    return new Operation.ControlSpec(
        action(control), when, model.nodeAt(node.getId()), datum + control.getLevel());
  }

  private Operation.RuleSpec rule(Rule rule) {
    List<List<Operation.Test>> groups = new ArrayList<>();
    for (Condition condition : rule.getConditions()) {
      if (groups.isEmpty() || condition.getConjunction() == Conjunction.AND) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(test(condition));
    }
    return new Operation.RuleSpec(
        groups,
        rule.getThenActions().stream().map(this::action).toList(),
        rule.getElseActions().stream().map(this::action).toList(),
        rule.getPriority());
  }

  private Operation.Test test(Condition condition) {
    int element = -1;
    if (FeatureUse.of(condition, HydriaPackage.Literals.CONDITION__NODE) == FeatureUse.REQUIRED) {
      element = model.nodeAt(condition.getNode().getId());
    } else if (FeatureUse.of(condition, HydriaPackage.Literals.CONDITION__LINK)
        == FeatureUse.REQUIRED) {
      element = model.linkAt(condition.getLink().getId());
    }
    boolean status = condition.getVariable() == Variable.STATUS;
    return new Operation.Test(
        Operation.Subject.valueOf(condition.getVariable().getName()),
        element,
        Operation.Comparison.valueOf(condition.getRelation().getName()),
        status ? Status.valueOf(condition.getState().getName()).ordinal() : condition.getValue(),
        status ? 0 : condition.getTolerance());
  }

  private Operation.Switch action(Action action) {
    boolean pump = action.getLink() instanceof Pump;
    Order order =
        switch (action.getCommand()) {
          case CLOSE -> Order.CLOSED;
          case OPEN -> Order.OPEN;
          case SET -> pump ? Order.speed(action.getSetting()) : Order.set(action.getSetting());
        };
    return new Operation.Switch(model.linkAt(action.getLink().getId()), order);
  }
}
