package org.hydria.hydraulics.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.Extremes;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.network.Operation;
import org.hydria.model.Control;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pattern;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.RisingMain;
import org.hydria.model.Rule;
import org.hydria.model.Station;
import org.hydria.model.Tank;
import org.hydria.model.Times;
import org.hydria.model.Variable;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Says what changes through the day, where no period, or too short a one, has judged it. */
@Component
public final class CoverageCheck implements Check, QuickFix {
  private static final String CODE = Period.UNJUDGED;

  /** A flow below this, in m³/s, is none. */
  private static final double STILL = 1e-6;

  /** A pressure that lacks less than this, in m, is met. */
  private static final double LEAST_LACK = 1e-4;

  @Override
  public void run(Analysis whole, Consumer<Finding> findings) {
    Analysis analysis = whole.network();
    Design design = analysis.design();
    Optional<Solution> start = Hydraulics.of(analysis.base()).solution();
    if (start.isEmpty()) {
      return;
    }
    long longest =
        analysis.cases().stream()
            .filter(each -> each.demandFactor() > 0)
            .mapToLong(LoadCase::duration)
            .max()
            .orElse(0);
    List<Element> timed = timedParts(design);
    long cycle = cycleOf(timed, design);
    for (Run run : Run.ofAll(analysis)) {
      lowLater(run).ifPresent(findings);
      laterStates(run).forEach(findings);
    }
    if (longest == 0 && !timed.isEmpty()) {
      findings.accept(
          Finding.warning(
              CODE,
              design.getTimes(),
              Message.of(
                  "The design has no duration, so these were not followed through a day: {0}. Pressures and velocities at other hours, tank levels and pump starts went unjudged",
                  Message.list(timed.stream().map(part -> ElementRef.of(part).id()).toList()))));
    } else if (longest == 0) {
      drainingTanks(start.get()).forEach(findings);
    } else if (longest < cycle) {
      findings.accept(
          Finding.warning(
              CODE,
              design.getTimes(),
              Message.of(
                  "The period ends at {0}, but the patterns and controls run to {1}. What comes between went unjudged",
                  Clock.format(longest), Clock.format(cycle))));
    }
  }

  /**
   * The junction that keeps its pressure in the period, and falls furthest below it as the tanks
   * sink afterwards.
   */
  private static Optional<Finding> lowLater(Run run) {
    ToDoubleFunction<Junction> required =
        junction -> run.loadCase().requiredPressure(junction).orElse(0.0);
    return run.ahead()
        .flatMap(
            ahead -> {
              ToDoubleFunction<Junction> lack =
                  junction ->
                      required.applyAsDouble(junction)
                          - ahead.lowestHead(junction).value()
                          + Pipes.orNaN(junction.getElevation());
              return Designs.only(Junction.class, run.design().getNodes()).stream()
                  .filter(
                      junction ->
                          lack.applyAsDouble(junction) > LEAST_LACK
                              && run.extremes().lowestPressure(junction.getId()).value()
                                  >= required.applyAsDouble(junction))
                  .max(Comparator.comparingDouble(lack))
                  .map(
                      junction -> {
                        Extreme lowest = ahead.lowestHead(junction).above(junction.getElevation());
                        return Finding.warning(
                                CODE,
                                junction,
                                Message.of(
                                    "The period is too short for the tanks to settle. After its end, {0} would fall to {1} at {2}, below the {3} allowed",
                                    Features.named(junction),
                                    Quantity.against(
                                        lowest.value(),
                                        required.applyAsDouble(junction),
                                        Unit.METRE),
                                    Clock.format(lowest.time()),
                                    Quantity.given(required.applyAsDouble(junction), Unit.METRE)))
                            .in(run.loadCase().id());
                      });
            });
  }

  /**
   * The pumps that first run after the period's end, and for the sake of fire flows those that
   * first stand.
   */
  private static List<Finding> laterStates(Run run) {
    boolean hydrants =
        run.design().getNodes().stream()
            .anyMatch(node -> node instanceof Junction junction && junction.getFireFlow() != null);
    List<Finding> findings = new ArrayList<>();
    for (Extremes ahead : run.ahead().stream().toList()) {
      for (Link link :
          run.design().getLinks().stream()
              .filter(each -> each instanceof Pump || each instanceof RisingMain)
              .toList()) {
        Element plant = link instanceof Pump ? link : link.getFrom();
        String id = link.getId();
        if (run.extremes().largestFlow(id).value() < STILL
            && ahead.largestFlow(id).value() >= STILL) {
          findings.add(
              Finding.warning(
                  CODE,
                  plant,
                  Message.of(
                      "{0} runs only after the period's end, so the design went unjudged with it running",
                      Features.named(plant))));
        } else if (hydrants
            && run.extremes().smallestFlow(id).value() >= STILL
            && ahead.smallestFlow(id).value() < STILL) {
          findings.add(
              Finding.warning(
                  CODE,
                  plant,
                  Message.of(
                      "{0} stands only after the period's end, so the fire flows went unjudged without it",
                      Features.named(plant))));
        }
      }
    }
    return findings.stream().map(finding -> finding.in(run.loadCase().id())).toList();
  }

  /** The patterns in use that vary, the controls and rules, and the stations that keep hours. */
  private static List<Element> timedParts(Design design) {
    Set<@Nullable Pattern> used = new LinkedHashSet<>();
    design.getUses().forEach(use -> used.add(use.getPattern()));
    Pattern usual = design.getOptions().getDefaultPattern();
    for (Node node : design.getNodes()) {
      if (node instanceof Junction junction) {
        used.add(
            junction.getDemand() == 0
                ? null
                : junction.getPattern() != null ? junction.getPattern() : usual);
        junction
            .getDemands()
            .forEach(demand -> used.add(demand.getPattern() != null ? demand.getPattern() : usual));
      } else if (node instanceof Reservoir reservoir) {
        used.add(reservoir.getPattern());
      }
    }
    Designs.only(Pump.class, design.getLinks()).forEach(pump -> used.add(pump.getSpeedPattern()));
    List<Element> parts = new ArrayList<>();
    design.getPatterns().stream()
        .filter(
            pattern ->
                used.contains(pattern) && pattern.getMultipliers().stream().distinct().count() > 1)
        .forEach(parts::add);
    design.getControls().stream().filter(Control::isEnabled).forEach(parts::add);
    design.getRules().stream().filter(Rule::isEnabled).forEach(parts::add);
    Designs.only(Station.class, design.getNodes()).stream()
        .filter(Works::hasPumpingHours)
        .forEach(parts::add);
    return parts;
  }

  /** The seconds after which all that goes by the clock has had its turn. */
  private static long cycleOf(List<Element> timed, Design design) {
    return Math.round(
        timed.stream().mapToDouble(part -> lastTurnOf(part, design.getTimes())).max().orElse(0));
  }

  private static double lastTurnOf(Element part, Times times) {
    DoubleUnaryOperator sinceStart =
        clock -> Math.floorMod(Math.round(clock - times.getStartClock()), Operation.DAY);
    if (part instanceof Pattern pattern) {
      return (pattern.getMultipliers().size() - 1) * times.getPatternStep();
    } else if (part instanceof Control control) {
      return switch (control.getTrigger()) {
        case TIME -> control.getTime();
        case CLOCK_TIME -> sinceStart.applyAsDouble(control.getTime());
        case ABOVE, BELOW -> 0;
      };
    } else if (part instanceof Rule rule) {
      return rule.getConditions().stream()
          .mapToDouble(
              test ->
                  test.getVariable() == Variable.TIME
                      ? test.getValue()
                      : test.getVariable() == Variable.CLOCK_TIME
                          ? sinceStart.applyAsDouble(test.getValue())
                          : 0)
          .max()
          .orElse(0);
    }
    return Operation.DAY;
  }

  /**
   * The tanks that give more than they get, where the storage check has no uses to judge them by.
   */
  private static List<Finding> drainingTanks(Solution start) {
    Design design = start.design();
    boolean supplied =
        design.getNodes().stream()
                .anyMatch(
                    node ->
                        node instanceof Station
                            || node instanceof Reservoir && start.outflow(node) < -STILL)
            || design.getLinks().stream().anyMatch(Pump.class::isInstance);
    return Designs.only(Tank.class, design.getNodes()).stream()
        .filter(
            tank ->
                supplied
                    && design.getUses().isEmpty()
                    && tank.getEmergencies().isEmpty()
                    && start.outflow(tank) < -STILL)
        .map(
            tank ->
                Finding.warning(
                    CODE,
                    tank,
                    Message.of(
                        "{0} gives {1} more than it gets. The design has no duration, so whether it refills went unjudged",
                        Features.named(tank),
                        Quantity.against(-start.outflow(tank), 0, Unit.LITRE_PER_SECOND))))
        .toList();
  }

  @Override
  public boolean mends(String code) {
    return code.equals(CODE);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    long needed = cycleOf(timedParts(analysis.network().design()), analysis.design());
    for (Run run : Run.ofAll(analysis)) {
      Optional<Junction> low =
          lowLater(run).flatMap(later -> run.loadCase().find(later, Junction.class));
      needed =
          Math.max(
              needed,
              low.map(junction -> run.ahead().orElseThrow().lowestHead(junction).time())
                  .orElse(0L));
    }
    if (finding.scenario() != null
        && finding.about().flatMap(part -> analysis.base().find(part, Junction.class)).isEmpty()) {
      needed =
          Math.max(
              needed,
              analysis
                  .find(String.valueOf(finding.scenario()))
                  .flatMap(Run::of)
                  .flatMap(Run::ahead)
                  .map(ahead -> ahead.lastTime() + 1)
                  .orElse(0L));
    }
    long days = Math.max(1, (needed + Operation.DAY - 1) / Operation.DAY);
    double duration = days * Operation.DAY;
    return duration <= analysis.design().getTimes().getDuration()
        ? List.of()
        : List.of(
            new Fix(
                Message.of("Set the duration to {0}", Clock.format(days * Operation.DAY)),
                design -> design.getTimes().setDuration(duration)));
  }
}
