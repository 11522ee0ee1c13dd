package org.hydria.hydraulics.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.Results;
import org.hydria.core.results.Timeline;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.osgi.service.component.annotations.Component;

/** Gives heads and flows to the map. */
@Component
public final class HydraulicResults implements ResultProvider {
  /**
   * A timeline keeps about this many nodes' and links' results, by thinning its frames if it must.
   */
  private static final double MOST_KEPT = 1.5e6;

  @Override
  public Optional<Results> atStart(LoadCase loadCase) {
    return Hydraulics.of(loadCase)
        .solution()
        .filter(
            solved ->
                !solved.design().getNodes().isEmpty() || loadCase.design().getNodes().isEmpty())
        .map(Results.class::cast);
  }

  @Override
  public Timeline overTime(LoadCase loadCase, Progress progress) {
    Design design = loadCase.design();
    if (atStart(loadCase).isEmpty() || !loadCase.isPeriod()) {
      return Timeline.EMPTY;
    }
    long duration = loadCase.duration();
    long reportStep = Math.round(design.getTimes().getReportStep());
    double all =
        (double) (design.getNodes().size() + design.getLinks().size()) * duration / reportStep;
    long keptStep = reportStep * Math.max(1, (long) Math.ceil(all / MOST_KEPT));
    List<Timeline.Frame> frames = new ArrayList<>();
    Period period =
        Period.run(
            loadCase,
            duration,
            Hydraulics.accuracyOf(design),
            progress,
            new Period.Listener() {
              @Override
              public void report(long time, Solution solution) {
                frames.add(new Timeline.Frame(time, solution));
              }

              @Override
              public boolean wants(long time) {
                return time % keptStep == 0;
              }
            });
    return new Timeline(frames, period.findings());
  }
}
