package org.hydria.core.calculation;

import java.util.List;
import org.hydria.core.check.Finding;

/**
 * What a calculation gives.
 *
 * @param solved false if there is no answer; the findings then say why, and there are no tables
 */
public record Outcome(boolean solved, List<Table> tables, List<Finding> findings) {
  public static Outcome of(List<Table> tables, List<Finding> findings) {
    return new Outcome(true, tables, findings);
  }

  public static Outcome unsolved(List<Finding> findings) {
    return new Outcome(false, List.of(), findings);
  }
}
