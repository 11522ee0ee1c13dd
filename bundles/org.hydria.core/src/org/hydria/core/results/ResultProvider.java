package org.hydria.core.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Guard;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.values.ElementRef;

/**
 * Gives results to the map and the properties. Contribute one as an OSGi service. It is called off
 * the UI thread.
 */
public interface ResultProvider {
  /**
   * The results at the start of a case, or at its {@linkplain LoadCase#moment chosen moment};
   * nothing if it has no solution.
   */
  Optional<Results> atStart(LoadCase loadCase);

  /** The results over the case's period. */
  default Timeline overTime(LoadCase loadCase, Progress progress) {
    return Timeline.EMPTY;
  }

  /**
   * When a node or a link is worst off in a case's period, in seconds from the start; for any other
   * part, when the design as a whole is. It must be quick once the case has been checked.
   */
  default OptionalLong worstTime(LoadCase loadCase, ElementRef part) {
    return OptionalLong.empty();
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
