package org.hydria.core.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Guard;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;

/**
 * Gives results to the map and the properties. Contribute one as an OSGi service. It is called off
 * the UI thread.
 */
public interface ResultProvider {
  /** The results at the start of a case, or nothing if it has no solution. */
  Optional<Results> atStart(LoadCase loadCase);

  /** The results over the design's duration. */
  default Timeline overTime(LoadCase loadCase, Progress progress) {
    return Timeline.EMPTY;
  }

  /** What all the providers give at the start of a case. One that fails is named in a finding. */
  static Optional<Results> all(LoadCase loadCase, Consumer<Finding> failed) {
    Analysis analysis = loadCase.analysis();
    List<Results> parts =
        analysis.contributions().all(ResultProvider.class).stream()
            .flatMap(
                provider ->
                    Guard.gather(
                        analysis,
                        provider,
                        () -> provider.atStart(loadCase).stream().toList(),
                        failed)
                        .stream())
            .toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(Results.of(parts));
  }
}
