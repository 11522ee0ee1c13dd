package org.hydria.fireflow.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.fireflow.FireTest;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Junction;

/**
 * A junction's fire flow at the moment that gives least.
 *
 * @param time of that moment, in seconds from the start
 * @param moment that moment in words
 * @param limit the id of the limiting node; empty if there is none
 * @param unloaded the junction's pressure without the draw
 */
record AvailableFlow(
    Junction junction,
    FireTest.Answer answer,
    long time,
    Message moment,
    String limit,
    double unloaded,
    Derivation derivation) {
  /** The most junctions times nodes times steps that are tried, which takes a few seconds. */
  private static final double MOST_WORK = 5e6;

  /** Setting a step up counts as so many junctions. */
  private static final int SETTING_UP = 3;

  /** Flows that differ by less than this share are the same, as the search is no finer. */
  private static final double SAME_FLOW = 1e-3;

  /**
   * Tries each junction in a snapshot with the tanks at their lowest. If there is a period, it also
   * tries each at every step, or where that is {@linkplain #isTooMuch too much} at the moment of
   * its own lowest pressure.
   *
   * @param period the case whose period is tried as well, if it has one
   */
  static List<AvailableFlow> of(
      List<Junction> junctions,
      Solution lowest,
      LoadCase period,
      double required,
      boolean everywhere) {
    Map<Junction, AvailableFlow> least = new LinkedHashMap<>();
    Consumer<AvailableFlow> keep =
        found -> least.merge(found.junction, found, AvailableFlow::orLess);
    at(lowest, junctions, required, everywhere).forEach(keep);
    Optional<Run> followed = Run.of(period).filter(run -> run.period().isPresent());
    if (isTooMuch(junctions, period)) {
      Run run = followed.orElseThrow();
      TreeMap<Long, List<Junction>> byTime =
          junctions.stream()
              .collect(
                  Collectors.groupingBy(
                      junction -> run.extremes().lowestPressure(junction.getId()).time(),
                      TreeMap::new,
                      Collectors.toList()));
      run.revisit(
          byTime.navigableKeySet(),
          moment ->
              at(moment, byTime.getOrDefault(moment.time(), List.of()), required, everywhere)
                  .forEach(keep));
    } else {
      followed.ifPresent(
          run ->
              run.revisitAll(moment -> at(moment, junctions, required, everywhere).forEach(keep)));
    }
    return List.copyOf(least.values());
  }

  /**
   * The warning that some junctions were not tried at every step of a case's period, if they
   * weren't.
   */
  static Optional<Finding> unjudged(List<Junction> junctions, LoadCase period) {
    return Optional.of(
            Finding.warning(
                "fire.unknown",
                null,
                Message.of(
                    "The period is too large to try {0} fire flows at every step. Each was tried at the peak and at its own lowest pressure alone",
                    junctions.size())))
        .filter(any -> isTooMuch(junctions, period));
  }

  private static boolean isTooMuch(List<Junction> junctions, LoadCase period) {
    return Run.of(period)
        .filter(
            run ->
                run.period().isPresent()
                    && (junctions.size() + SETTING_UP) * run.size() > MOST_WORK)
        .isPresent();
  }

  double flow() {
    return answer.flow();
  }

  /** A flow that is unknown at either moment is unknown. */
  private AvailableFlow orLess(AvailableFlow other) {
    return Double.isNaN(other.flow()) || other.flow() < (1 - SAME_FLOW) * flow() ? other : this;
  }

  private static List<AvailableFlow> at(
      Solution unloaded, List<Junction> junctions, double required, boolean everywhere) {
    Progress progress = unloaded.model().loadCase().analysis().progress();
    return Sweep.<Junction, AvailableFlow>run(
        junctions,
        progress,
        () -> {
          var test = new FireTest(unloaded, required, everywhere, progress);
          return junction -> {
            FireTest.Answer answer = test.available(unloaded.model().nodeAt(junction.getId()));
            return new AvailableFlow(
                junction,
                answer,
                unloaded.time(),
                FireTest.momentOf(unloaded),
                answer.limit(unloaded),
                unloaded.pressure(junction),
                answer.explain(unloaded, junction, required));
          };
        });
  }
}
