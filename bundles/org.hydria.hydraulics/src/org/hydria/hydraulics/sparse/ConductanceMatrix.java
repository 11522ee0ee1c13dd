package org.hydria.hydraulics.sparse;

import java.util.Arrays;

/**
 * The symmetric system of a network of conductances, solved by sparse Cholesky in its LDLᵀ form.
 * The order and the pattern are found once; filling, factorising and solving allocate nothing.
 *
 * <p>The diagonal is never stored. A pivot is the sum of what still joins its vertex to others and
 * to the ground, so nothing is subtracted, and conductances may differ by any factor without a
 * pivot being lost to rounding.
 */
public final class ConductanceMatrix {
  private static final int FUSED = 4;

  private final FillPattern pattern;
  private final int[] slots;

  /** The conductances; after factorising, each column divided by its pivot. */
  private final double[] values;

  private final double[] ground;
  private final double[] pivots;
  private final double[] work;
  private final int[] cursor;

  /** Edges whose first end is negative, or whose ends are the same, can't be connected. */
  public ConductanceMatrix(int size, int[] from, int[] to) {
    var graph = new Graph(size, from, to);
    pattern = new FillPattern(graph, MinimumDegree.order(graph));
    slots = new int[from.length];
    for (int edge = 0; edge < from.length; edge++) {
      slots[edge] =
          from[edge] < 0 || from[edge] == to[edge] ? -1 : pattern.slot(from[edge], to[edge]);
    }
    values = new double[pattern.rows.length];
    ground = new double[size];
    pivots = new double[size];
    work = new double[size];
    cursor = new int[size];
  }

  /** How many entries the factor has below its diagonal. */
  public int fill() {
    return values.length;
  }

  public void clear() {
    Arrays.fill(values, 0);
    Arrays.fill(ground, 0);
  }

  /** Adds a conductance between the ends of an edge. */
  public void connect(int edge, double conductance) {
    values[slots[edge]] += conductance;
  }

  /**
   * Adds a conductance between a vertex and a fixed potential. Every part of the graph needs one.
   */
  public void ground(int vertex, double conductance) {
    ground[pattern.position[vertex]] += conductance;
  }

  /** Factorises column by column, each taking the updates of the columns to its left. */
  public void factorise() {
    int[] start = pattern.columnStart;
    int[] rows = pattern.rows;
    System.arraycopy(start, 0, cursor, 0, cursor.length);
    Arrays.fill(work, 0);
    for (int column = 0; column < pivots.length; column++) {
      int at = pattern.rowStart[column];
      while (at < pattern.rowStart[column + 1]) {
        int earlier = pattern.columns[at];
        if (pattern.run[earlier] >= FUSED && earlier + FUSED <= column) {
          updateFromFour(earlier, column);
          at += FUSED;
        } else {
          updateFromOne(earlier, column);
          at++;
        }
      }
      double pivot = ground[column];
      for (int i = start[column]; i < start[column + 1]; i++) {
        values[i] += work[rows[i]];
        work[rows[i]] = 0;
        pivot += values[i];
      }
      pivots[column] = pivot;
      double inverse = 1 / pivot;
      for (int i = start[column]; i < start[column + 1]; i++) {
        values[i] *= inverse;
      }
    }
  }

  /** Replaces the currents that enter the vertices by the potentials that they cause. */
  public void solve(double[] vector) {
    int[] start = pattern.columnStart;
    int[] rows = pattern.rows;
    for (int vertex = 0; vertex < work.length; vertex++) {
      work[pattern.position[vertex]] = vector[vertex];
    }
    for (int column = 0; column < work.length; column++) {
      double current = work[column];
      for (int i = start[column]; i < start[column + 1]; i++) {
        work[rows[i]] += values[i] * current;
      }
    }
    for (int column = work.length - 1; column >= 0; column--) {
      double potential = work[column] / pivots[column];
      for (int i = start[column]; i < start[column + 1]; i++) {
        potential += values[i] * work[rows[i]];
      }
      work[column] = potential;
    }
    for (int vertex = 0; vertex < work.length; vertex++) {
      vector[vertex] = work[pattern.position[vertex]];
    }
  }

  /**
   * Passes an earlier column's ground on, steps past its entry in this row, and returns that entry
   * unscaled.
   */
  private double take(int earlier, int column) {
    double share = values[cursor[earlier]++];
    ground[column] += share * ground[earlier];
    return share * pivots[earlier];
  }

  private void updateFromOne(int earlier, int column) {
    int[] rows = pattern.rows;
    double factor = take(earlier, column);
    int end = pattern.columnStart[earlier + 1];
    for (int i = cursor[earlier]; i < end; i++) {
      work[rows[i]] += factor * values[i];
    }
  }

  /**
   * Four columns with the same rows share one pass over them, which is where a large grid spends
   * its time.
   */
  private void updateFromFour(int earlier, int column) {
    int[] rows = pattern.rows;
    double f0 = take(earlier, column);
    double f1 = take(earlier + 1, column);
    double f2 = take(earlier + 2, column);
    double f3 = take(earlier + 3, column);
    int a0 = cursor[earlier];
    int a1 = cursor[earlier + 1];
    int a2 = cursor[earlier + 2];
    int a3 = cursor[earlier + 3];
    int count = pattern.columnStart[earlier + 1] - a0;
    for (int i = 0; i < count; i++) {
      work[rows[a0 + i]] +=
          f0 * values[a0 + i] + f1 * values[a1 + i] + (f2 * values[a2 + i] + f3 * values[a3 + i]);
    }
  }
}
