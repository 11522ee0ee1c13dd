package org.hydria.core.calculation;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Guard;

/**
 * Prices what a design would take to build. Contribute one as an OSGi service; the sums are added.
 */
public interface Estimator {
  /** The sum of what has a price, and the names of the items that have none. */
  record Cost(double priced, List<String> unpriced) {}

  Cost cost(Analysis analysis);

  /** What all the estimators say. One that fails counts as an unpriced item. */
  static Cost total(Analysis analysis) {
    double sum = 0;
    List<String> unpriced = new ArrayList<>();
    for (Estimator estimator : analysis.contributions().all(Estimator.class)) {
      for (Cost cost :
          Guard.gather(
              analysis,
              estimator,
              () -> List.of(estimator.cost(analysis)),
              failure -> unpriced.add(failure.message().toString()))) {
        sum += cost.priced();
        unpriced.addAll(cost.unpriced());
      }
    }
    return new Cost(sum, unpriced);
  }
}
