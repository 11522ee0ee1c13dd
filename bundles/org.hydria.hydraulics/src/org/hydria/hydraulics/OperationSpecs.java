package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydria.core.text.Message;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.engine.LinkChange;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Action;
import org.hydria.model.Condition;
import org.hydria.model.Conjunction;
import org.hydria.model.Control;
import org.hydria.model.Draw;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.RisingMain;
import org.hydria.model.Rule;
import org.hydria.model.Times;
import org.hydria.model.Trigger;
import org.hydria.model.Variable;

/** Turns the model's times, controls and rules into the solver's. */
final class OperationSpecs {
  private static final int RULE_STEPS_IN_A_STEP = 10;

  private final NetworkModel model;
  private final List<Control> controls;
  private final List<Rule> rules;

  OperationSpecs(NetworkModel model) {
    this.model = model;
    controls =
        Stream.concat(
                model.design().getControls().stream().filter(Control::isEnabled),
                model.stations().stream().flatMap(station -> station.controls().stream()))
            .toList();
    rules = model.design().getRules().stream().filter(Rule::isEnabled).toList();
  }

  Operation operation() {
    return new Operation(
        timing(model.design().getTimes()),
        controls.stream().map(this::control).toList(),
        rules.stream().map(this::rule).toList(),
        model.loadCase().draws().stream()
            .filter(model.loadCase()::isTimed)
            .map(this::draw)
            .toList());
  }

  /** Why a link changed, in words. */
  Message describe(LinkChange.Cause cause) {
    int at = cause.position();
    return switch (cause.kind()) {
      case CONTROL ->
          controls.get(at).eContainer() == null
              ? Message.of("its pumping hours")
              : Features.named(controls.get(at));
      case RULE -> Features.named(rules.get(at));
      case PATTERN -> Message.of("its speed pattern");
      case TANK_FULL -> Message.of("{0} is full", Features.named(model.nodes().get(at)));
      case TANK_EMPTY -> Message.of("{0} is empty", Features.named(model.nodes().get(at)));
      case TANK_RELEASED ->
          Message.of("{0} no longer shuts it", Features.named(model.nodes().get(at)));
      case WATER -> Message.of("the heads at its ends");
    };
  }

  private Operation.TimedDraw draw(Draw draw) {
    long start = Math.round(Objects.requireNonNullElse(draw.getStart(), 0.0));
    return new Operation.TimedDraw(
        model.nodeAt(draw.getNode().getId()),
        draw.getFlow(),
        start,
        draw.getDuration() == null ? Long.MAX_VALUE : start + Math.round(draw.getDuration()));
  }

  /**
   * The position of what is switched when a link is named. For a rising main, that is its pumps.
   */
  private int switched(Link link) {
    return model.linkAt(
        (link instanceof RisingMain ? model.stationOf(link).orElseThrow().pump() : link).getId());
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
      element = switched(condition.getLink());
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
    return new Operation.Switch(switched(action.getLink()), order);
  }
}
