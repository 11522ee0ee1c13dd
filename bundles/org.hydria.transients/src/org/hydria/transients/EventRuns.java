package org.hydria.transients;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Derived;
import org.hydria.model.Event;

/** The events of a design, each simulated once for the checks, the views and the report. */
public final class EventRuns {
  private static final Derived<EventRuns> ALL = base -> new EventRuns(base.analysis());

  private final Analysis analysis;
  private final Map<Event, EventRun> prepared = new LinkedHashMap<>();
  private final Set<Event> finished = ConcurrentHashMap.newKeySet();

  private EventRuns(Analysis analysis) {
    this.analysis = analysis;
  }

  public static EventRuns of(Analysis analysis) {
    return analysis.base().derive(ALL);
  }

  /** Set up, and perhaps not run. */
  public synchronized EventRun prepared(Event event) {
    return prepared.computeIfAbsent(
        event, key -> new EventRun(event, EventRun.caseOf(event, analysis), Map.of()));
  }

  public EventRun finished(Event event) {
    EventRun simulation = prepared(event);
    synchronized (simulation) {
      if (!finished.contains(event)) {
        simulation.run(List.of(), analysis.progress()::isCancelled);
        finished.add(event);
      }
    }
    return simulation;
  }
}
