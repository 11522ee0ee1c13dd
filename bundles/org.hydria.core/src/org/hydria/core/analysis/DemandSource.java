package org.hydria.core.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.model.Junction;
import org.hydria.model.Pattern;

/**
 * Gives junctions demands that follow from the design, on top of those typed. Contribute one as an
 * OSGi service.
 */
public interface DemandSource {
  /**
   * A flow in m³/s, before any demand factor.
   *
   * @param pattern of the case's design; none for a steady flow
   */
  record Share(Junction junction, String category, double flow, Optional<Pattern> pattern) {
    Share steady() {
      return new Share(
          junction,
          category,
          flow * pattern.map(DemandSource::meanOf).orElse(1.0),
          Optional.empty());
    }
  }

  static double meanOf(Pattern pattern) {
    return pattern.getMultipliers().stream().mapToDouble(Double::doubleValue).average().orElse(1);
  }

  /** A pattern's largest multiplier over its mean; 1 for no pattern. */
  static double peakOf(@Nullable Pattern pattern) {
    return pattern == null
        ? 1
        : pattern.getMultipliers().stream().mapToDouble(Double::doubleValue).max().orElse(1)
            / meanOf(pattern);
  }

  /** For a case whose data has no errors. */
  List<Share> shares(LoadCase loadCase);
}
