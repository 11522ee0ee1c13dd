package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.sparse.Graph;

/**
 * Runs of conduits in series. Each run is one unknown flow, that of its first conduit; the others
 * carry that less what is drawn on the way.
 */
final class Chains {
  /** The node at which each chain starts. */
  private final int[] origin;

  /** The steps of chain c run from {@code start[c]} to {@code start[c + 1]}. */
  private final int[] start;

  private final int[] link;

  /** The node that each step arrives at. */
  private final int[] node;

  private final double[] drawnBefore;

  /** Each step's loss when it was last evaluated. */
  private final double[] stepLoss;

  private final double[] stepGradient;
  private final double[] stepFlow;
  private final int[] chainOf;

  private final Conduits conduits;
  private final LossTable losses;
  private final int firstEntry;
  private int count;

  /**
   * Follows the conduits that are not taken from one core node to the next. A ring gets a core
   * node.
   */
  Chains(Conduits conduits, Graph graph, boolean[] core, int[] degree, boolean[] taken) {
    this.conduits = conduits;
    losses = conduits.losses;
    firstEntry = losses.size();
    int most = graph.edge.length / 2;
    origin = new int[most];
    start = new int[most + 1];
    link = new int[most];
    node = new int[most];
    chainOf = new int[most];

    for (int first = 0; first < core.length; first++) {
      if (core[first]) {
        followAll(first, graph, core, taken);
      }
    }
    for (int first = 0; first < core.length; first++) {
      if (degree[first] == 2 && !core[first] && untaken(first, graph, taken) >= 0) {
        core[first] = true;
        followAll(first, graph, core, taken);
      }
    }
    drawnBefore = new double[start[count]];
    stepLoss = new double[start[count]];
    stepGradient = new double[start[count]];
    stepFlow = new double[start[count]];
  }

  int count() {
    return count;
  }

  int origin(int chain) {
    return origin[chain];
  }

  int end(int chain) {
    return node[start[chain + 1] - 1];
  }

  int steps(int chain) {
    return start[chain + 1] - start[chain];
  }

  int firstLink(int chain) {
    return link[start[chain]];
  }

  /** Takes in the loads of the nodes within a chain, and returns their sum. */
  double gather(int chain, double[] load) {
    double drawn = 0;
    for (int step = start[chain] + 1; step < start[chain + 1]; step++) {
      drawn += load[node[step - 1]];
      drawnBefore[step] = drawn;
    }
    return drawn;
  }

  /**
   * Fills in a chain's loss with each step linear in its flow, which needs no guess of directions.
   */
  void estimate(int chain, double flow, Loss loss) {
    double head = 0;
    double gradient = 0;
    for (int step = start[chain]; step < start[chain + 1]; step++) {
      Losses.linear(
          losses.at(firstEntry + step),
          losses.startFlow(firstEntry + step),
          flow - drawnBefore[step],
          loss);
      head += loss.head;
      gradient += loss.gradient;
    }
    loss.set(head, gradient);
  }

  /** Fills in a chain's flows and inner heads, given the flow at which it was last evaluated. */
  void spread(int chain, double entering, double[] head, double[] flow) {
    double level = head[origin[chain]];
    int last = start[chain + 1] - 1;
    for (int step = start[chain]; step <= last; step++) {
      double along = Double.isNaN(level) ? 0 : entering - drawnBefore[step];
      flow[link[step]] = conduits.to[link[step]] == node[step] ? along : -along;
      if (step < last) {
        level -= stepLoss[step];
        head[node[step]] = level;
      }
    }
  }

  private void followAll(int first, Graph graph, boolean[] core, boolean[] taken) {
    for (int at = untaken(first, graph, taken); at >= 0; at = untaken(first, graph, taken)) {
      int step = start[count];
      int next = at;
      while (next >= 0) {
        taken[graph.edge[next]] = true;
        link[step] = graph.edge[next];
        conduits.enter(link[step]);
        chainOf[step] = count;

        node[step] = graph.neighbour[next];
        next = core[node[step]] ? -1 : untaken(node[step], graph, taken);
        step++;
      }
      origin[count++] = first;
      start[count] = step;
    }
  }

  private static int untaken(int vertex, Graph graph, boolean[] taken) {
    for (int at = graph.start[vertex]; at < graph.start[vertex + 1]; at++) {
      if (!taken[graph.edge[at]]) {
        return at;
      }
    }
    return -1;
  }

  /**
   * Works out every step's loss, given the flow into each chain. One flat pass has no branches to
   * mispredict between chains.
   */
  void evaluate(double[] flow) {
    for (int step = 0; step < stepLoss.length; step++) {
      stepFlow[step] = flow[chainOf[step]] - drawnBefore[step];
    }
    losses.evaluateAll(firstEntry, stepFlow, stepLoss, stepGradient);
  }

  /** Fills in a whole chain's loss, as it was last evaluated. */
  void total(int chain, Loss loss) {
    double head = 0;
    double gradient = 0;
    for (int step = start[chain]; step < start[chain + 1]; step++) {
      head += stepLoss[step];
      gradient += stepGradient[step];
    }
    loss.set(head, gradient);
  }
}
