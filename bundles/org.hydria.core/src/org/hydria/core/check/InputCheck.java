package org.hydria.core.check;

import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.model.Design;

/**
 * Looks for incomplete or impossible data. It runs before anything is solved, on the base and on
 * each scenario that changes values, and an error from it stops that case from being solved.
 * Contribute one as an OSGi service. It must not change the design, and may run on any thread.
 */
public interface InputCheck extends RuleBook {
  void inspect(Design design, Contributions contributions, Consumer<Finding> findings);
}
