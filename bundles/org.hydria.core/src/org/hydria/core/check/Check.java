package org.hydria.core.check;

import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;

/**
 * Judges a design and its results, at every edit. Contribute one as an OSGi service. It must not
 * change the design, and may run on any thread.
 */
public interface Check extends RuleBook {
  void run(Analysis analysis, Consumer<Finding> findings);

  /**
   * Whether its errors mean that there is no solution. No waiver or severity rule softens those.
   */
  default boolean judgesSolvability() {
    return false;
  }
}
