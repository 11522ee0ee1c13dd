package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.model.Design;
import org.hydria.model.Tank;

/**
 * A load case simulated over time.
 *
 * @param complete false if a moment had no solution; the findings then say which
 * @param findings each thing that was amiss, at the first time when it was
 * @param peakPower the highest total power of the pumps, in W
 */
public record Period(
    boolean complete, List<Finding> findings, List<PumpTotals> pumps, double peakPower) {
  /** The code of the finding that something lies beyond what a period has judged. */
  public static final String UNJUDGED = "period.unjudged";

  /** Takes the solution at each report step, as it is reached. */
  @FunctionalInterface
  public interface Listener {
    /** Wants nothing. */
    Listener NONE =
        new Listener() {
          @Override
          public void report(long time, Solution solution) {}

          @Override
          public boolean wants(long time) {
            return false;
          }
        };

    void report(long time, Solution solution);

    /** Whether the solution of a report step is wanted. Each is a copy of the whole state. */
    default boolean wants(long time) {
      return true;
    }

    /**
     * Takes every hydraulic step, with what switched there. The solution is good only during the
     * call.
     */
    default void step(Solution moment, List<LinkSwitch> switches) {}

    /** Takes the steps that are solved past the end, to find the tanks that fall. */
    default void ahead(Solution moment) {}

    /** Whether to find the tanks that fall from day to day, which may run on past the end. */
    default boolean wantsTrends() {
      return false;
    }
  }

  /** The tanks that can't be followed through time. */
  public static List<Finding> obstacles(Design design) {
    return Designs.only(Tank.class, design.getNodes()).stream()
        .filter(tank -> tank.getDiameter() == null && tank.getVolumeCurve() == null)
        .map(
            tank ->
                Finding.error(
                    "tank.no-area",
                    tank,
                    Message.of(
                        "{0} has neither a diameter nor a volume curve, so its level can't be followed over time",
                        Features.named(tank))))
        .toList();
  }

  /** Runs for a duration in seconds. A snapshot is run as the period that it would be. */
  public static Period run(
      LoadCase loadCase, long duration, Accuracy accuracy, Progress progress, Listener listener) {
    List<Finding> obstacles = new ArrayList<>(Hydraulics.obstacles(loadCase));
    obstacles.addAll(duration > 0 ? obstacles(loadCase.design()) : List.of());
    if (!obstacles.isEmpty()) {
      return new Period(false, obstacles, List.of(), 0);
    }
    var model =
        new NetworkModel(duration == 0 || loadCase.isPeriod() ? loadCase : loadCase.over(duration));
    return follow(new Stepper(model, accuracy, progress), duration, progress, listener);
  }

  static Period follow(Stepper stepper, long duration, Progress progress, Listener listener) {
    NetworkModel model = stepper.model();
    Simulation simulation = stepper.simulation();
    var faults = new PeriodFaults(stepper);
    var switches = new SwitchLog(model);
    var trends = new TankTrends(stepper, duration);
    do {
      long time = simulation.time();
      if (!stepper.solve()) {
        faults.add(stepper.failure());
        return new Period(false, faults.findings(), List.of(), 0);
      }
      Solution moment = stepper.view();
      faults.watch(moment.state());
      trends.watch();
      listener.step(moment, switches.read(moment, stepper.changes()));
      if (time % model.network().operation().timing().reportStep() == 0 && listener.wants(time)) {
        listener.report(time, stepper.copy());
      }
      progress.reached((double) time / Math.max(1, duration));
    } while (simulation.advance(Math.min(duration, trends.dayEnd())));
    List<PumpTotals> pumps =
        simulation.pumps().stream()
            .map(
                use ->
                    PumpTotals.of(
                        use, model.linkOf(use.link()), switches.starts(model.linkOf(use.link()))))
            .toList();
    double peakPower = simulation.peakPower();
    List<Finding> findings = new ArrayList<>(faults.findings());
    findings.addAll(switches.findings());
    if (listener.wantsTrends() && duration > 0) {
      findings.addAll(lookAhead(stepper, trends, faults, switches, listener));
    }
    return new Period(true, findings, pumps, peakPower);
  }

  /** The tanks that fall, and the pumps that start too often only after the end. */
  private static List<Finding> lookAhead(
      Stepper stepper,
      TankTrends trends,
      PeriodFaults faults,
      SwitchLog switches,
      Listener listener) {
    Set<Optional<ElementRef>> named =
        switches.findings().stream().map(Finding::about).collect(Collectors.toSet());
    List<Finding> findings =
        new ArrayList<>(
            trends.conclude(
                faults::hasEmptied,
                moment -> {
                  switches.read(moment, stepper.changes());
                  listener.ahead(moment);
                }));
    switches.findings().stream()
        .filter(later -> !named.contains(later.about()))
        .forEach(
            later ->
                findings.add(
                    new Finding(
                        Severity.WARNING,
                        UNJUDGED,
                        later.element(),
                        null,
                        Message.of(
                            "The period is too short: after its end, {0}", later.message()))));
    return findings;
  }
}
