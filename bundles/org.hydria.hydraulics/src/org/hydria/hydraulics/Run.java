package org.hydria.hydraulics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.model.DemandLevel;
import org.hydria.model.Design;
import org.hydria.model.Junction;

/**
 * A load case over all its moments: every hydraulic step of a period, or a snapshot's one. The
 * checks, the tables and the map all read it.
 *
 * @param start the first moment
 * @param extremes over the moments that have a solution
 * @param ahead over the moments past the period's end that were solved to find the tanks that fall
 * @param period nothing for a snapshot, and in a {@linkplain Analysis#startOnly first look}
 */
public record Run(
    Solution start, Extremes extremes, Optional<Period> period, Optional<Extremes> ahead) {
  private static final Derived<Optional<Run>> DERIVED = Run::follow;

  /**
   * The case's run, which is worked out once and shared. Nothing if its first moment has no
   * solution.
   */
  public static Optional<Run> of(LoadCase loadCase) {
    return loadCase.network().derive(DERIVED);
  }

  /** The runs of the cases that are checked, worked out on all cores. */
  public static List<Run> ofAll(Analysis analysis) {
    Hydraulics.ofAll(analysis);
    return analysis.network().deriveAll(DERIVED).stream().flatMap(Optional::stream).toList();
  }

  /** A period of a duration in seconds, run afresh. The listener hears each step too. */
  public static Run over(
      Solution start, long duration, Accuracy accuracy, Period.Listener listener) {
    NetworkModel model = start.model();
    Progress progress = model.loadCase().analysis().progress();
    var extremes = new Extremes(model);
    List<Finding> obstacles = duration > 0 ? Period.obstacles(model.design()) : List.of();
    if (!obstacles.isEmpty()) {
      extremes.offer(start);
      return new Run(
          start,
          extremes,
          Optional.of(new Period(false, obstacles, List.of(), 0)),
          Optional.empty());
    }
    var ahead = new Extremes(model);
    Period period =
        Period.follow(
            new Stepper(model, accuracy, progress),
            duration,
            progress,
            new Period.Listener() {
              @Override
              public void report(long time, Solution solution) {
                listener.report(time, solution);
              }

              @Override
              public boolean wants(long time) {
                return listener.wants(time);
              }

              @Override
              public void step(Solution moment, List<LinkSwitch> switches) {
                extremes.offer(moment);
                listener.step(moment, switches);
              }

              @Override
              public void ahead(Solution moment) {
                ahead.offer(moment);
              }

              @Override
              public boolean wantsTrends() {
                return true;
              }
            });
    return new Run(start, extremes, Optional.of(period), Optional.of(ahead));
  }

  public LoadCase loadCase() {
    return start.model().loadCase();
  }

  public Design design() {
    return start.design();
  }

  /** Whether every moment has a solution. */
  public boolean isComplete() {
    return period.map(Period::complete).orElse(true);
  }

  /**
   * This run, and the snapshot of its peak hour where the period doesn't reach that: a use's hourly
   * peak factor may be above its pattern's peak.
   */
  public List<Run> withPeakHour() {
    return Stream.concat(Stream.of(this), peakHourOf(loadCase()).flatMap(Run::of).stream())
        .toList();
  }

  /** A finding about an extreme of this run, with its time if it has one. */
  public Finding timed(Finding finding, long time) {
    if (loadCase().isPeriod()) {
      return finding.at(time);
    }
    boolean besidePeriod =
        loadCase().analysis().find(loadCase().id()).filter(LoadCase::isPeriod).isPresent();
    if (besidePeriod) {
      return finding.saying(Message.of("{0}, in the peak hour", finding.message()));
    }
    return time > 0 ? finding.at(time) : finding;
  }

  /**
   * The moment at which the design is worst off: when a tank first runs empty or a demand is cut
   * off, or else when a junction has least pressure to spare.
   */
  public long worstTime() {
    return period.stream()
        .flatMap(each -> each.findings().stream())
        .filter(finding -> Set.of("tank.empty", "network.cut-off").contains(finding.code()))
        .flatMap(finding -> finding.when().stream())
        .min(Long::compare)
        .or(() -> weakestJunction().map(junction -> extremes.lowestHead(junction).time()))
        .orElse(start.time());
  }

  /** The junction that has least pressure to spare at some time. Those with a demand come first. */
  public Optional<Junction> weakestJunction() {
    ToDoubleFunction<Junction> spare =
        junction ->
            extremes.lowestHead(junction).value()
                - Pipes.orNaN(junction.getElevation())
                - loadCase().requiredPressure(junction).orElse(0.0);
    return Designs.only(Junction.class, design().getNodes()).stream()
        .filter(junction -> !Double.isNaN(spare.applyAsDouble(junction)))
        .min(
            Comparator.comparing(
                    (Junction junction) ->
                        !extremes.draws(junction) && spare.applyAsDouble(junction) >= 0)
                .thenComparingDouble(spare));
  }

  /** The solution at one of this run's times. A period is run up to it again. */
  public Optional<Solution> solutionAt(long time) {
    return time == start.time()
        ? Optional.of(start)
        : Hydraulics.of(loadCase().at(time)).solution();
  }

  /** Runs the period once more, and hands over the solution at each of some of its steps' times. */
  public void revisit(SortedSet<Long> times, Consumer<Solution> visitor) {
    Stepper stepper = newStepper();
    boolean solved = stepper.solve();
    for (long time : times) {
      solved = solved && stepper.continueTo(time);
      if (solved) {
        visitor.accept(stepper.restartable());
      }
    }
  }

  /** Runs the period once more, and hands over the solution of every step. */
  public void revisitAll(Consumer<Solution> visitor) {
    Stepper stepper = newStepper();
    boolean solved = stepper.solve();
    while (solved) {
      visitor.accept(stepper.restartable());
      solved = stepper.simulation().advance(loadCase().duration()) && stepper.solve();
    }
  }

  private Stepper newStepper() {
    return new Stepper(
        start.model(), Hydraulics.accuracyOf(design()), loadCase().analysis().progress());
  }

  /** The nodes times the steps, as a measure of the work of running it. */
  public double size() {
    return (double) design().getNodes().size() * extremes.moments();
  }

  /** What the solver has to say, of each element once. */
  public List<Finding> findings() {
    List<Finding> later = period.map(Period::findings).orElse(List.of());
    Set<List<Object>> named = later.stream().map(Run::subjectOf).collect(Collectors.toSet());
    return Stream.concat(
            Hydraulics.of(loadCase()).findings().stream()
                .filter(finding -> !named.contains(subjectOf(finding)))
                .map(
                    finding ->
                        finding.isError() || !finding.code().startsWith("network.")
                            ? timed(finding, start.time())
                            : finding),
            later.stream())
        .toList();
  }

  /** Names a finding's code and element. */
  public static List<Object> subjectOf(Finding finding) {
    return List.of(finding.code(), finding.about());
  }

  private static Optional<Run> follow(LoadCase loadCase) {
    return Hydraulics.of(loadCase)
        .solution()
        .map(
            start -> {
              if (loadCase.isPeriod()
                  && loadCase.moment().isEmpty()
                  && !loadCase.analysis().isStartOnly()) {
                return over(
                    start,
                    loadCase.duration(),
                    Hydraulics.accuracyOf(loadCase.design()),
                    Period.Listener.NONE);
              }
              var extremes = new Extremes(start.model());
              extremes.offer(start);
              return new Run(start, extremes, Optional.empty(), Optional.empty());
            });
  }

  /** The snapshot that is judged beside a period whose patterns don't reach the uses' peak hour. */
  public static Optional<LoadCase> peakHourOf(LoadCase loadCase) {
    boolean beyond =
        loadCase.isPeriod()
            && loadCase.demandLevel() == DemandLevel.PEAK_HOUR
            && loadCase.design().getUses().stream()
                .anyMatch(
                    use ->
                        Breaches.exceeds(
                            use.getHourlyPeak(), DemandSource.peakOf(use.getPattern())));
    return beyond ? Optional.of(loadCase.asSnapshot()) : Optional.empty();
  }
}
