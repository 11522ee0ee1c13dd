package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The system of a network whose links may answer to the head at one end more than to that at the
 * other, as a regulating valve does. It is not symmetric, and is solved by sparse Gaussian
 * elimination in the form of Grassmann, Taksar and Heyman: a pivot is the sum of what still leaves
 * its node, so nothing is subtracted and no pivot is lost to rounding.
 */
final class DirectedMatrix {
  /** The nodes in the order of their elimination, which is by minimum degree. */
  private final int[] order;

  private final int[] position;

  /** For each position, the later ones that it is joined to when its turn comes, ascending. */
  private final int[][] later;

  /** Beside {@link #later}: the flow to each for a metre here, and from each for a metre there. */
  private final double[][] leaving;

  private final double[][] entering;
  private final double[] ground;
  private final double[] pivot;
  private final double[] work;

  /** Only nodes that are the two ends of a link can be connected. */
  DirectedMatrix(int size, int[] from, int[] to) {
    List<Set<Integer>> neighbours = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      neighbours.add(new HashSet<>());
    }
    for (int link = 0; link < from.length; link++) {
      if (from[link] != to[link]) {
        neighbours.get(from[link]).add(to[link]);
        neighbours.get(to[link]).add(from[link]);
      }
    }
    order = orderAndFill(neighbours);
    position = new int[size];
    for (int at = 0; at < size; at++) {
      position[order[at]] = at;
    }
    later = new int[size][];
    leaving = new double[size][];
    entering = new double[size][];
    for (int at = 0; at < size; at++) {
      later[at] =
          neighbours.get(order[at]).stream().mapToInt(node -> position[node]).sorted().toArray();
      leaving[at] = new double[later[at].length];
      entering[at] = new double[later[at].length];
    }
    ground = new double[size];
    pivot = new double[size];
    work = new double[size];
  }

  void clear() {
    for (int at = 0; at < order.length; at++) {
      Arrays.fill(leaving[at], 0);
      Arrays.fill(entering[at], 0);
    }
    Arrays.fill(ground, 0);
  }

  /** Adds to the flow that goes from one node to another for each metre that the first rises. */
  void connect(int from, int to, double conductance) {
    int first = position[from];
    int second = position[to];
    if (first < second) {
      leaving[first][Arrays.binarySearch(later[first], second)] += conductance;
    } else if (second < first) {
      entering[second][Arrays.binarySearch(later[second], first)] += conductance;
    }
  }

  /** Adds to the flow that leaves the network at a node for each metre that it rises. */
  void ground(int node, double conductance) {
    ground[position[node]] += conductance;
  }

  /**
   * Replaces the flows that enter the nodes by the rises of head that carry them away. The matrix
   * must then be filled again.
   */
  void solve(double[] vector) {
    for (int at = 0; at < order.length; at++) {
      work[at] = vector[order[at]];
    }
    for (int at = 0; at < order.length; at++) {
      eliminate(at);
    }
    for (int at = order.length - 1; at >= 0; at--) {
      for (int i = 0; i < later[at].length; i++) {
        work[at] += entering[at][i] * work[later[at][i]];
      }
      work[at] /= pivot[at];
      vector[order[at]] = work[at];
    }
  }

  /** Hands what enters a node on to its later neighbours and the ground, in their shares. */
  private void eliminate(int at) {
    int[] others = later[at];
    pivot[at] = ground[at];
    for (double conductance : leaving[at]) {
      pivot[at] += conductance;
    }
    for (int i = 0; i < others.length; i++) {
      int other = others[i];
      double shareOut = leaving[at][i] / pivot[at];
      double shareIn = entering[at][i] / pivot[at];
      work[other] += shareOut * work[at];
      ground[other] += shareIn * ground[at];
      int slot = 0;
      for (int j = i + 1; j < others.length; j++) {
        while (later[other][slot] != others[j]) {
          slot++;
        }
        leaving[other][slot] += shareIn * leaving[at][j];
        entering[other][slot] += shareOut * entering[at][j];
      }
    }
  }

  /** Returns the order, and leaves each node with the neighbours that it has at its turn. */
  private static int[] orderAndFill(List<Set<Integer>> neighbours) {
    int[] order = new int[neighbours.size()];
    var waiting =
        new TreeSet<Integer>(
            Comparator.<Integer>comparingInt(node -> neighbours.get(node).size())
                .thenComparingInt(node -> node));
    for (int node = 0; node < order.length; node++) {
      waiting.add(node);
    }
    for (int at = 0; at < order.length; at++) {
      order[at] = Objects.requireNonNull(waiting.pollFirst());
      Set<Integer> clique = neighbours.get(order[at]);
      for (int other : clique) {
        waiting.remove(other);
        Set<Integer> joined = neighbours.get(other);
        joined.addAll(clique);
        joined.remove(other);
        joined.remove(order[at]);
        waiting.add(other);
      }
    }
    return order;
  }
}
