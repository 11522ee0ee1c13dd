package org.hydria.fireflow.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;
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
  /**
   * Tries each junction in a snapshot with the tanks at their lowest. If there is a period, it also
   * tries each at the moment of its own lowest pressure, when a pump may stand.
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
    Run.of(period)
        .filter(run -> run.period().isPresent())
        .ifPresent(
            run -> {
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
                      at(
                              moment,
                              byTime.getOrDefault(moment.time(), List.of()),
                              required,
                              everywhere)
                          .forEach(keep));
            });
    return List.copyOf(least.values());
  }

  double flow() {
    return answer.flow();
  }

  /** A flow that is unknown at either moment is unknown. */
  private AvailableFlow orLess(AvailableFlow other) {
    return Double.isNaN(other.flow()) || other.flow() < flow() ? other : this;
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
