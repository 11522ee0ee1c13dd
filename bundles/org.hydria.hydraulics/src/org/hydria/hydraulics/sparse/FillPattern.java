package org.hydria.hydraulics.sparse;

import java.util.Arrays;

/**
 * Where the Cholesky factor of a graph's matrix is not zero, by column and by row, from the
 * elimination tree.
 */
final class FillPattern {
  private static final int NONE = -1;

  /** The column of each vertex. */
  final int[] position;

  /** The rows below the diagonal in each column, rising. */
  final int[] columnStart;

  final int[] rows;

  /** The columns left of the diagonal in each row, rising. */
  final int[] rowStart;

  final int[] columns;

  /** How many columns from this one on have the same rows, but for each other's. */
  final int[] run;

  FillPattern(Graph graph, int[] order) {
    int size = order.length;
    position = new int[size];
    for (int column = 0; column < size; column++) {
      position[order[column]] = column;
    }
    int[] parent = new int[size];
    Arrays.fill(parent, NONE);
    columnStart = new int[size + 1];
    rowStart = new int[size + 1];
    columns = findRows(graph, order, parent);
    for (int column = 0; column < size; column++) {
      columnStart[column + 1] += columnStart[column];
    }
    rows = new int[rowStart[size]];
    transpose(rowStart, columns, columnStart, rows);
    transpose(columnStart, rows, rowStart, columns);
    run = new int[size];
    for (int column = size - 1; column >= 0; column--) {
      boolean alike = parent[column] == column + 1 && count(column) == count(column + 1) + 1;
      run[column] = alike ? run[column + 1] + 1 : 1;
    }
  }

  /** Where the entry that joins two vertices is kept. */
  int slot(int one, int other) {
    int column = Math.min(position[one], position[other]);
    return Arrays.binarySearch(
        rows,
        columnStart[column],
        columnStart[column + 1],
        Math.max(position[one], position[other]));
  }

  private int count(int column) {
    return columnStart[column + 1] - columnStart[column];
  }

  /** A row holds the columns on the paths up the tree from its earlier neighbours. */
  private int[] findRows(Graph graph, int[] order, int[] parent) {
    int[] found = new int[graph.neighbour.length + order.length];
    int[] visited = new int[order.length];
    int total = 0;
    for (int row = 0; row < order.length; row++) {
      if (found.length - total < row) {
        found = Arrays.copyOf(found, 2 * found.length);
      }
      visited[row] = row;
      for (int at = graph.start[order[row]]; at < graph.start[order[row] + 1]; at++) {
        for (int column = position[graph.neighbour[at]];
            column < row && visited[column] != row;
            column = parent[column]) {
          visited[column] = row;
          found[total++] = column;
          columnStart[column + 1]++;
          if (parent[column] == NONE) {
            parent[column] = row;
          }
        }
      }
      rowStart[row + 1] = total;
    }
    return found;
  }

  private static void transpose(int[] start, int[] entries, int[] otherStart, int[] otherEntries) {
    int[] next = otherStart.clone();
    for (int line = 0; line < start.length - 1; line++) {
      for (int at = start[line]; at < start[line + 1]; at++) {
        otherEntries[next[entries[at]]++] = line;
      }
    }
  }
}
