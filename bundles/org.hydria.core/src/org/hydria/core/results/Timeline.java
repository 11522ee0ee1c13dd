package org.hydria.core.results;

import java.util.List;
import org.hydria.core.check.Finding;

/**
 * Results over an extended period. If it could not be finished, the frames stop early and a finding
 * says why.
 */
public record Timeline(List<Frame> frames, List<Finding> findings) {
  public static final Timeline EMPTY = new Timeline(List.of(), List.of());

  /** The results at a time, in seconds from the start. */
  public record Frame(long time, Results results) {}
}
