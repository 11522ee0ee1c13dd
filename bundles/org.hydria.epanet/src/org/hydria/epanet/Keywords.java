package org.hydria.epanet;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydria.model.CurveKind;
import org.hydria.model.LinkState;
import org.hydria.model.Relation;
import org.hydria.model.ValveKind;
import org.hydria.model.Variable;

/**
 * EPANET's words for the model's choices. Reading needs only their beginnings, so both go by these
 * tables.
 */
final class Keywords {
  static final Map<String, ValveKind> VALVES =
      ValveKind.VALUES.stream().collect(Collectors.toMap(ValveKind::getName, kind -> kind));
  static final Map<String, CurveKind> CURVES =
      Map.of(
          "PUMP",
          CurveKind.PUMP,
          "EFFIC",
          CurveKind.EFFICIENCY,
          "VOLUME",
          CurveKind.VOLUME,
          "HEADLOSS",
          CurveKind.HEAD_LOSS,
          "VALVE",
          CurveKind.VALVE,
          "GENERAL",
          CurveKind.GENERIC);
  static final Map<String, LinkState> STATES =
      Map.of("OPEN", LinkState.OPEN, "CLOSED", LinkState.CLOSED, "ACTIVE", LinkState.ACTIVE);
  static final Map<String, Boolean> ANSWERS = Map.of("YES", true, "NO", false);
  static final Map<String, Variable> OF_SYSTEM =
      Map.of(
          "DEMAND",
          Variable.SYSTEM_DEMAND,
          "TIME",
          Variable.TIME,
          "CLOCKTIME",
          Variable.CLOCK_TIME);
  static final Map<String, Variable> OF_LINKS =
      Map.of("FLOW", Variable.FLOW, "STATUS", Variable.STATUS, "SETTING", Variable.SETTING);
  static final Map<String, Variable> OF_NODES =
      Map.of(
          "DEMAND",
          Variable.DEMAND,
          "HEAD",
          Variable.HEAD,
          "GRADE",
          Variable.HEAD,
          "LEVEL",
          Variable.LEVEL,
          "PRESSURE",
          Variable.PRESSURE,
          "FILLTIME",
          Variable.FILL_TIME,
          "DRAINTIME",
          Variable.DRAIN_TIME);
  static final Map<String, Relation> RELATIONS =
      Map.of(
          "=",
          Relation.EQUAL,
          "IS",
          Relation.EQUAL,
          "<>",
          Relation.NOT_EQUAL,
          "NOT",
          Relation.NOT_EQUAL,
          "<",
          Relation.BELOW,
          "BELOW",
          Relation.BELOW,
          ">",
          Relation.ABOVE,
          "ABOVE",
          Relation.ABOVE,
          "<=",
          Relation.AT_MOST,
          ">=",
          Relation.AT_LEAST);

  private Keywords() {}

  /** The word to write for a choice: the shortest, so a symbol before its spelling. */
  static String of(Object choice, Map<String, ?> table) {
    return table.entrySet().stream()
        .filter(entry -> choice.equals(entry.getValue()))
        .map(entry -> entry.getKey())
        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .orElseThrow();
  }
}
