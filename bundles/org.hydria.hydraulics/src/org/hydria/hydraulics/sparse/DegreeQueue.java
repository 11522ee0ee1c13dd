package org.hydria.hydraulics.sparse;

import java.util.Arrays;

/** Vertices in buckets by degree, from which one of the least degree is taken. */
final class DegreeQueue {
  private static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] degree;
  private int least;

  DegreeQueue(int size) {
    first = new int[size + 1];
    Arrays.fill(first, NONE);
    next = new int[size];
    previous = new int[size];
    degree = new int[size];
  }

  /** The degree with which the vertex was last added. */
  int degree(int vertex) {
    return degree[vertex];
  }

  void add(int vertex, int itsDegree) {
    degree[vertex] = itsDegree;
    next[vertex] = first[itsDegree];
    previous[vertex] = NONE;
    if (first[itsDegree] != NONE) {
      previous[first[itsDegree]] = vertex;
    }
    first[itsDegree] = vertex;
    least = Math.min(least, itsDegree);
  }

  void remove(int vertex) {
    if (next[vertex] != NONE) {
      previous[next[vertex]] = previous[vertex];
    }
    if (previous[vertex] != NONE) {
      next[previous[vertex]] = next[vertex];
    } else {
      first[degree[vertex]] = next[vertex];
    }
  }

  int takeLeast() {
    while (first[least] == NONE) {
      least++;
    }
    int vertex = first[least];
    remove(vertex);
    return vertex;
  }
}
