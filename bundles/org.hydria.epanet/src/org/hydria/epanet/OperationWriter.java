package org.hydria.epanet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.text.Clock;
import org.hydria.model.Action;
import org.hydria.model.Command;
import org.hydria.model.Condition;
import org.hydria.model.Control;
import org.hydria.model.Design;
import org.hydria.model.Energy;
import org.hydria.model.Options;
import org.hydria.model.Rule;
import org.hydria.model.Times;
import org.hydria.model.Variable;

/** Writes the options, the times, the energy defaults, the controls and the rules. */
record OperationWriter(Design design, InpUnits units, InpIds ids, InpText out) {
  /** EPANET takes no accuracy tighter than this from a file. */
  private static final double TIGHTEST_ACCURACY = 1e-5;

  /** Stands for a demand multiplier of zero, which EPANET refuses. */
  private static final double LEAST_MULTIPLIER = 1e-9;

  void write() {
    options(design.getOptions());
    times(design.getTimes());
    Energy energy = design.getEnergy();
    out.row(InpSection.ENERGY, "GLOBAL EFFICIENCY", 100 * energy.getEfficiency());
    out.row(InpSection.ENERGY, "GLOBAL PRICE", energy.getPrice());
    out.row(InpSection.ENERGY, "DEMAND CHARGE", energy.getDemandCharge());
    if (energy.getPricePattern() != null) {
      out.row(InpSection.ENERGY, "GLOBAL PATTERN", ids.of(energy.getPricePattern()));
    }
    design.getControls().forEach(this::control);
    design.getRules().forEach(this::rule);
  }

  /** Options that older versions of EPANET refuse are written only where they matter. */
  private void options(Options options) {
    option("UNITS", units.flowUnit());
    option("PRESSURE", units.pressureUnit());
    option("HEADLOSS", InpLaw.of(design).keyword);
    option("SPECIFIC GRAVITY", units.specificGravity());
    option("VISCOSITY", options.getViscosity() / InpUnits.VISCOSITY);
    option("ACCURACY", Math.max(TIGHTEST_ACCURACY, options.getAccuracy()));
    option("DEMAND MULTIPLIER", Math.max(LEAST_MULTIPLIER, options.getDemandFactor()));
    option("EMITTER EXPONENT", options.getEmitterExponent());
    option(
        "PATTERN",
        options.getDefaultPattern() != null
            ? ids.of(options.getDefaultPattern())
            : unusedPatternId());
    if (!options.isEmitterBackflow()) {
      option("BACKFLOW ALLOWED", "NO");
    }
    if (options.isPressureDriven()) {
      option("DEMAND MODEL", "PDA");
      option("MINIMUM PRESSURE", options.getNoDeliveryPressure() / units.pressure());
      option(
          "REQUIRED PRESSURE",
          Math.max(
              options.getFullDeliveryPressure() / units.pressure(),
              options.getNoDeliveryPressure() / units.pressure() + 0.1 + 1e-9));
      option("PRESSURE EXPONENT", options.getDeliveryExponent());
    }
  }

  /** EPANET makes the pattern called 1 the default, unless it is given another name to look for. */
  private String unusedPatternId() {
    Set<String> taken = design.getPatterns().stream().map(ids::of).collect(Collectors.toSet());
    return Stream.iterate("1", id -> "no" + id)
        .filter(id -> !taken.contains(id))
        .findFirst()
        .orElseThrow();
  }

  private void option(String name, Object value) {
    out.row(InpSection.OPTIONS, name, value);
  }

  private void times(Times times) {
    out.row(InpSection.TIMES, "DURATION", clock(times.getDuration()));
    out.row(InpSection.TIMES, "HYDRAULIC TIMESTEP", clock(times.getHydraulicStep()));
    out.row(InpSection.TIMES, "PATTERN TIMESTEP", clock(times.getPatternStep()));
    out.row(InpSection.TIMES, "PATTERN START", clock(times.getPatternStart()));
    out.row(InpSection.TIMES, "REPORT TIMESTEP", clock(times.getReportStep()));
    out.row(InpSection.TIMES, "START CLOCKTIME", clock(times.getStartClock()));
    if (times.getRuleStep() != null) {
      out.row(InpSection.TIMES, "RULE TIMESTEP", clock(times.getRuleStep()));
    }
  }

  private void control(Control control) {
    String trigger =
        switch (control.getTrigger()) {
          case TIME -> "AT TIME " + moment(control.getTime());
          case CLOCK_TIME -> "AT CLOCKTIME " + moment(control.getTime());
          case ABOVE, BELOW ->
              String.join(
                  " ",
                  "IF NODE",
                  ids.of(control.getNode()),
                  control.getTrigger().getName(),
                  InpText.number(control.getLevel() / units.level(control.getNode())));
        };
    out.row(
        InpSection.CONTROLS,
        String.join(" ", "LINK", ids.of(control.getLink()), command(control), trigger),
        control.isEnabled() ? "" : "DISABLED",
        InpText.comment(control.getDescription()));
  }

  private void rule(Rule rule) {
    out.row(InpSection.RULES, "RULE " + ids.of(rule), InpText.comment(rule.getDescription()));
    for (Condition condition : rule.getConditions()) {
      String keyword =
          condition == rule.getConditions().get(0) ? "IF" : condition.getConjunction().getName();
      out.row(
          InpSection.RULES,
          String.join(
              " ",
              keyword,
              subject(condition),
              Keywords.of(condition.getRelation(), Keywords.RELATIONS),
              value(condition)));
    }
    actions("THEN", rule.getThenActions());
    actions("ELSE", rule.getElseActions());
    if (rule.getPriority() != 0) {
      out.row(InpSection.RULES, "PRIORITY " + InpText.number(rule.getPriority()));
    }
    if (!rule.isEnabled()) {
      out.row(InpSection.RULES, "DISABLED");
    }
    out.row(InpSection.RULES);
  }

  private String subject(Condition condition) {
    Variable variable = condition.getVariable();
    if (Keywords.OF_NODES.containsValue(variable)) {
      return "NODE " + ids.of(condition.getNode()) + " " + Keywords.of(variable, Keywords.OF_NODES);
    } else if (Keywords.OF_LINKS.containsValue(variable)) {
      return "LINK " + ids.of(condition.getLink()) + " " + Keywords.of(variable, Keywords.OF_LINKS);
    }
    return "SYSTEM " + Keywords.of(variable, Keywords.OF_SYSTEM);
  }

  private String value(Condition condition) {
    return switch (condition.getVariable()) {
      case STATUS -> condition.getState().getName();
      case TIME, CLOCK_TIME -> moment(condition.getValue());
      default -> InpText.number(condition.getValue() / units.value(condition));
    };
  }

  private void actions(String keyword, List<Action> actions) {
    for (Action action : actions) {
      out.row(
          InpSection.RULES,
          String.join(
              " ",
              action == actions.get(0) ? keyword : "AND",
              "LINK",
              ids.of(action.getLink()),
              action.getCommand() == Command.SET ? "SETTING" : "STATUS",
              "=",
              command(action)));
    }
  }

  private String command(Action action) {
    return switch (action.getCommand()) {
      case OPEN -> "OPEN";
      case CLOSE -> "CLOSED";
      case SET -> InpText.number(action.getSetting() / units.setting(action.getLink()));
    };
  }

  private static String clock(double seconds) {
    return Clock.format(Math.round(seconds));
  }

  /**
   * EPANET cuts the time of a control or rule down to the second, so one that rounding could
   * shorten is given a hair over.
   */
  private static String moment(double seconds) {
    long whole = Math.round(seconds);
    return whole % 900 == 0
        ? Clock.format(whole)
        : String.format(Locale.ROOT, "%d:%02d:%02d.01", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
