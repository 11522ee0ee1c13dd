package org.hydria.hydraulics.sparse;

/** An undirected graph as lists of the edges at each vertex, packed into arrays. */
public final class Graph {
  /** The entries of vertex v run from {@code start[v]} to {@code start[v + 1]}. */
  public final int[] start;

  /** For each entry, the vertex at the other end. */
  public final int[] neighbour;

  /** For each entry, the position of the edge in the arrays that the graph was made from. */
  public final int[] edge;

  /** Edges whose first end is negative are left out. */
  public Graph(int size, int[] from, int[] to) {
    start = new int[size + 1];
    for (int e = 0; e < from.length; e++) {
      if (from[e] >= 0) {
        start[from[e] + 1]++;
        start[to[e] + 1]++;
      }
    }
    for (int v = 0; v < size; v++) {
      start[v + 1] += start[v];
    }
    neighbour = new int[start[size]];
    edge = new int[start[size]];
    int[] next = start.clone();
    for (int e = 0; e < from.length; e++) {
      if (from[e] >= 0) {
        neighbour[next[from[e]]] = to[e];
        edge[next[from[e]]++] = e;
        neighbour[next[to[e]]] = from[e];
        edge[next[to[e]]++] = e;
      }
    }
  }

  public int size() {
    return start.length - 1;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }
}
