package org.hydria.core.results;

import java.util.Optional;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;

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
}
