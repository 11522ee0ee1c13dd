package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.sparse.Graph;

/**
 * The dead-end trees of a network. Their flows follow from their demands, so they take no part in
 * the iteration, and their heads are found in one pass after it.
 */
final class Forest {
  /** Entry i hangs {@code node[i]} from {@code parent[i]}. Children come before their parents. */
  private final int[] node;

  private final int[] parent;
  private final int[] link;
  private final Conduits conduits;
  private final Loss loss = new Loss();
  private int size;

  /**
   * Strips the leaves that needn't be kept, over and over.
   *
   * @param degree each node's count of conduits, which is lowered; -1 is left for a stripped node
   * @param taken marks the conduits that are stripped
   */
  Forest(Conduits conduits, Graph graph, boolean[] kept, int[] degree, boolean[] taken) {
    this.conduits = conduits;
    node = new int[degree.length];
    parent = new int[degree.length];
    link = new int[degree.length];
    for (int first = 0; first < degree.length; first++) {
      int leaf = first;
      while (degree[leaf] == 1 && !kept[leaf]) {
        int at = graph.start[leaf];
        while (taken[graph.edge[at]]) {
          at++;
        }
        taken[graph.edge[at]] = true;
        degree[leaf] = -1;
        node[size] = leaf;
        link[size] = graph.edge[at];
        conduits.enter(link[size]);
        leaf = graph.neighbour[at];
        parent[size++] = leaf;
        degree[leaf]--;
      }
    }
  }

  /** Adds to each node's load what hangs from it. */
  void gather(double[] load) {
    for (int i = 0; i < size; i++) {
      load[parent[i]] += load[node[i]];
    }
  }

  /**
   * Fills in the trees' flows and heads, given the gathered loads and the heads that they hang
   * from.
   */
  void spread(double[] load, double[] head, double[] flow) {
    for (int i = size - 1; i >= 0; i--) {
      double above = head[parent[i]];
      double down = Double.isNaN(above) ? 0 : load[node[i]];
      if (down == 0) {
        head[node[i]] = above;
      } else {
        Losses.signed(conduits.losses.at(i), down, loss);
        head[node[i]] = above - loss.head;
      }
      flow[link[i]] = conduits.to[link[i]] == node[i] ? down : -down;
    }
  }
}
