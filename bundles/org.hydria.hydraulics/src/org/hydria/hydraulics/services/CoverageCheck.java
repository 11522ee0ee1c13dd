package org.hydria.hydraulics.services;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.QuickFix;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.network.Operation;
import org.hydria.model.Control;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Node;
import org.hydria.model.Pattern;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Rule;
import org.hydria.model.Station;
import org.hydria.model.Tank;
import org.hydria.model.Trigger;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Says what changes through the day, where no period, or too short a one, has judged it. */
@Component
public final class CoverageCheck implements Check, QuickFix {
  private static final String CODE = "period.unjudged";

  /** A tank whose net outflow is below this, in m³/s, stands still. */
  private static final double STILL = 1e-6;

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
    return timed.stream()
        .mapToLong(
            part -> {
              if (part instanceof Pattern pattern) {
                return Math.round(
                    (pattern.getMultipliers().size() - 1) * design.getTimes().getPatternStep());
              } else if (part instanceof Control control
                  && control.getTrigger() == Trigger.CLOCK_TIME) {
                return Math.floorMod(
                    Math.round(control.getTime() - design.getTimes().getStartClock()),
                    Operation.DAY);
              }
              return part instanceof Station ? Operation.DAY : 0;
            })
        .max()
        .orElse(0);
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
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        CODE,
        "What changes through the day is judged only over a period that is long enough to hold it.");
  }

  @Override
  public boolean mends(String code) {
    return code.equals(CODE);
  }

  @Override
  public List<Fix> fixes(Finding finding, Analysis analysis) {
    long days =
        1
            + cycleOf(timedParts(analysis.network().design()), analysis.design())
                / (Operation.DAY + 1);
    double duration = days * Operation.DAY;
    return List.of(
        new Fix(
            Message.of("Set the duration to {0}", Clock.format(days * Operation.DAY)),
            design -> design.getTimes().setDuration(duration)));
  }
}
