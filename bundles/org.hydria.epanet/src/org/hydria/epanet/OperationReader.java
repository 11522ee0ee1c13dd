package org.hydria.epanet;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hydria.core.io.InputException;
import org.hydria.core.values.ElementIndex;
import org.hydria.model.Action;
import org.hydria.model.Command;
import org.hydria.model.Condition;
import org.hydria.model.Conjunction;
import org.hydria.model.Control;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Link;
import org.hydria.model.Pipe;
import org.hydria.model.Rule;
import org.hydria.model.Trigger;
import org.hydria.model.Valve;
import org.hydria.model.Variable;

/** Reads [CONTROLS] and [RULES]. */
final class OperationReader {
  /** EPANET compares a rule's values to this much of the file's unit. */
  private static final double TOLERANCE = 1e-3;

  private static final Map<String, Boolean> IS_NODE =
      Map.of(
          "NODE", true, "JUNC", true, "RESER", true, "TANK", true, "LINK", false, "PIPE", false,
          "PUMP", false, "VALVE", false);

  private enum Clause {
    RULE,
    IF,
    THEN,
    ELSE
  }

  private final Import in;
  private final Set<String> ruleIds = new HashSet<>();
  private Clause clause = Clause.RULE;

  OperationReader(Import in) {
    this.in = in;
  }

  void read() throws InputException {
    in.each(InpSection.CONTROLS, this::control);
    in.each(InpSection.RULES, this::clause);
  }

  private void control(InpRow row) throws InputException {
    Control control = HydriaFactory.eINSTANCE.createControl();
    control.setId("CTL" + (in.design.getControls().size() + 1));
    control.setDescription(row.comment());
    control.setEnabled(!row.is(row.size() - 1, "DISABLED"));
    command(control, row, 1, 2);
    if (row.is(4, "TIME") || row.is(4, "CLOCKTIME")) {
      control.setTrigger(row.is(4, "TIME") ? Trigger.TIME : Trigger.CLOCK_TIME);
      control.setTime(row.time(5));
    } else {
      control.setNode(in.node(row, 5));
      control.setTrigger(
          row.choice(6, "trigger", Map.of("ABOVE", Trigger.ABOVE, "BELOW", Trigger.BELOW)));
      control.setLevel(row.number(7, "level", in.units.level(control.getNode())));
    }
    in.design.getControls().add(control);
  }

  private void command(Action action, InpRow row, int linkAt, int valueAt) throws InputException {
    Link link = in.link(row, linkAt);
    action.setLink(link);
    if (row.is(valueAt, "ACTIVE") && link instanceof Valve valve) {
      action.setCommand(Command.SET);
      action.setSetting(valve.getSetting());
      row.note(
          "file.reinterpreted",
          "ACTIVE is taken to give the valve its own setting again. EPANET ignores such an action");
    } else if (row.is(valueAt, "OPEN") || row.is(valueAt, "CLOSED")) {
      action.setCommand(row.is(valueAt, "OPEN") ? Command.OPEN : Command.CLOSE);
    } else if (link instanceof Pipe && !ElementIndex.isMissing(link)) {
      action.setCommand(row.number(valueAt, "setting", 1) == 0 ? Command.CLOSE : Command.OPEN);
    } else {
      action.setCommand(Command.SET);
      action.setSetting(row.number(valueAt, "setting", in.units.setting(link)));
    }
  }

  private void clause(InpRow row) throws InputException {
    if (row.is(0, "RULE")) {
      start(row);
      return;
    } else if (in.design.getRules().isEmpty()) {
      throw row.fault("a rule must start with RULE and its name");
    }
    Rule rule = in.design.getRules().get(in.design.getRules().size() - 1);
    if (row.is(0, "PRIO")) {
      rule.setPriority(row.number(1, "priority", 1));
    } else if (row.is(0, "DISABLED")) {
      rule.setEnabled(false);
    } else if (advance(row) == Clause.IF) {
      rule.getConditions().add(condition(row));
    } else {
      Action action = HydriaFactory.eINSTANCE.createAction();
      command(action, row, 2, 5);
      (clause == Clause.THEN ? rule.getThenActions() : rule.getElseActions()).add(action);
    }
  }

  /** EPANET lets rules share a name; here the later ones are numbered. */
  private void start(InpRow row) throws InputException {
    String name = row.word(1, "name");
    Rule rule = HydriaFactory.eINSTANCE.createRule();
    rule.setId(name);
    for (int holder = 2; !ruleIds.add(rule.getId()); holder++) {
      rule.setId(name + "_" + holder);
    }
    rule.setDescription(row.comment() != null ? row.comment() : row.commentAbove());
    in.design.getRules().add(rule);
    clause = Clause.RULE;
  }

  private Clause advance(InpRow row) throws InputException {
    boolean continues =
        row.is(0, "AND") && clause != Clause.RULE || row.is(0, "OR") && clause == Clause.IF;
    if (!continues) {
      if (clause == Clause.ELSE || !row.is(0, Clause.values()[clause.ordinal() + 1].name())) {
        throw row.fault(
            "“{0}” is out of place. A rule goes RULE, IF, AND or OR, THEN, AND, ELSE, AND, PRIORITY",
            row.word(0, ""));
      }
      clause = Clause.values()[clause.ordinal() + 1];
    }
    return clause;
  }

  private Condition condition(InpRow row) throws InputException {
    Condition condition = HydriaFactory.eINSTANCE.createCondition();
    condition.setConjunction(row.is(0, "OR") ? Conjunction.OR : Conjunction.AND);
    int relation = row.is(1, "SYSTEM") ? 3 : 4;
    if (relation == 3) {
      condition.setVariable(row.choice(2, "variable of the system", Keywords.OF_SYSTEM));
    } else if (row.choice(1, "kind of object", IS_NODE)) {
      condition.setNode(in.node(row, 2));
      condition.setVariable(row.choice(3, "variable of a node", Keywords.OF_NODES));
    } else {
      condition.setLink(in.link(row, 2));
      boolean state = Keywords.STATES.keySet().stream().anyMatch(word -> row.is(5, word));
      condition.setVariable(
          state ? Variable.STATUS : row.choice(3, "variable of a link", Keywords.OF_LINKS));
    }
    condition.setRelation(row.choice(relation, "relation", Keywords.RELATIONS));
    switch (condition.getVariable()) {
      case STATUS -> condition.setState(row.choice(relation + 1, "status", Keywords.STATES));
      case TIME, CLOCK_TIME, FILL_TIME, DRAIN_TIME -> condition.setValue(row.time(relation + 1));
      default -> {
        condition.setValue(row.number(relation + 1, "value", in.units.value(condition)));
        condition.setTolerance(InpUnits.tidy(TOLERANCE * in.units.value(condition)));
      }
    }
    return condition;
  }
}
