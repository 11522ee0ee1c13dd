package org.hydria.hydraulics.engine;

import java.util.Arrays;
import org.hydria.hydraulics.sparse.ConductanceMatrix;

/**
 * The flows of valves that hold a head. Each passes whatever balances its node. That is cheap to
 * find after a step, but converges slowly where a loop runs round the valve; there the flows are
 * solved for within the step, by a Schur complement on the same factor.
 */
final class ValveFlows {
  private static final int MOST_COUPLED = 200;

  /**
   * A pivot below the first means that the valve's water only comes back to it, so no flow can
   * balance its node. The second takes its place, and hurries the valve to shutting or opening.
   */
  private static final double LEAST_PIVOT = 1e-7;

  private static final double STAND_IN_PIVOT = 1e-2;

  private final Regulator[] regulators;
  private final Supply supply;
  private final Regulator[] active;
  private final double[][] system;
  private final double[] trial;
  private final double[] entering;

  ValveFlows(Regulator[] regulators, Supply supply, int nodes) {
    this.regulators = regulators;
    this.supply = supply;
    active = Arrays.copyOf(regulators, Math.min(regulators.length, MOST_COUPLED));
    system = new double[active.length][active.length + 1];
    trial = new double[active.length == 0 ? 0 : nodes];
    entering = new double[trial.length];
  }

  boolean any() {
    return regulators.length > 0;
  }

  /** Gives each valve the flow that balances its node, and returns the sum of the changes. */
  double follow(double[] excess, double[] flow) {
    double moved = 0;
    for (Regulator valve : regulators) {
      if (valve.running && valve.isPinning()) {
        double extra = valve.reduces() ? -excess[valve.to] : excess[valve.from];
        flow[valve.branch] += extra;
        excess[valve.from] -= extra;
        excess[valve.to] += extra;
        moved += Math.abs(extra);
      }
    }
    return moved;
  }

  /**
   * Shifts the valves' flows in an assembled and factorised step, so that the step balances their
   * nodes too.
   */
  void anticipate(Newton newton, ConductanceMatrix matrix, double[] imbalance) {
    int count = 0;
    for (Regulator valve : regulators) {
      if (valve.running && valve.isPinning() && count < active.length) {
        active[count++] = valve;
      }
    }
    for (int column = 0; count > 0 && column <= count; column++) {
      if (column < count) {
        Arrays.fill(trial, 0);
        trial[active[column].from] = supply.held[active[column].from] ? 0 : -1;
        trial[active[column].to] = supply.held[active[column].to] ? 0 : 1;
      } else {
        System.arraycopy(imbalance, 0, trial, 0, trial.length);
      }
      matrix.solve(trial);
      newton.respond(trial, entering);
      fillColumn(column, count, newton.excess);
    }
    eliminate(count);
    for (int row = 0; row < count; row++) {
      newton.shift(active[row], system[row][count] / system[row][row]);
    }
  }

  private void fillColumn(int column, int count, double[] excess) {
    if (column < count) {
      entering[active[column].from] -= 1;
      entering[active[column].to] += 1;
    }
    for (int row = 0; row < count; row++) {
      int node = active[row].heldNode();
      system[row][column] = column < count ? entering[node] : -entering[node] - excess[node];
    }
  }

  /** Gauss–Jordan. Each column is dominated by its diagonal, so it needs no pivoting. */
  private void eliminate(int count) {
    for (int pivot = 0; pivot < count; pivot++) {
      if (Math.abs(system[pivot][pivot]) < LEAST_PIVOT) {
        system[pivot][pivot] = active[pivot].reduces() ? STAND_IN_PIVOT : -STAND_IN_PIVOT;
      }
      for (int row = 0; row < count; row++) {
        double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
        for (int column = pivot; factor != 0 && column <= count; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
  }
}
