package org.hydria.hydraulics.sparse;

import java.util.Arrays;

/**
 * A fill-reducing order by approximate minimum degree. An eliminated vertex is kept as the clique
 * of its neighbours, not as edges among them; vertices with the same neighbours are merged and
 * leave together; and a degree is an upper bound that is cheap to keep.
 */
final class MinimumDegree {
  private static final int NONE = -1;
  private static final int[] EMPTY = {};

  private final int size;

  /** Each vertex's cliques and then its plain neighbours. The two together never grow. */
  private final int[] lists;

  private final int[] start;
  private final int[] cliqueCount;
  private final int[] length;

  /** How many vertices each stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  private final int[] nextMerged;
  private final int[] lastMerged;

  /** The members of the clique that each pivot left; empty once a later clique has absorbed it. */
  private final int[][] members;

  private final int[] cliqueWeight;

  /** For each clique, its weight outside the newest clique, valid where its stamp is current. */
  private final int[] outside;

  private final int[] stamp;
  private final int[] hash;
  private final int[] sameHash;
  private final int[] firstOfHash;
  private final int[] seen;
  private final int[] front;
  private final DegreeQueue queue;
  private final int[] order;
  private int frontSize;
  private int eliminated;
  private int round;
  private int comparison;

  private MinimumDegree(Graph graph) {
    size = graph.size();
    start = graph.start;
    lists = new int[graph.neighbour.length];
    cliqueCount = new int[size];
    length = new int[size];
    weight = filled(1);
    nextMerged = filled(NONE);
    lastMerged = new int[size];
    members = new int[size][];
    cliqueWeight = new int[size];
    outside = new int[size];
    stamp = new int[size];
    hash = new int[size];
    sameHash = new int[size];
    firstOfHash = filled(NONE);
    seen = new int[size];
    front = new int[size];
    queue = new DegreeQueue(size);
    order = new int[size];
    for (int v = 0; v < size; v++) {
      seen[v] = ++comparison;
      for (int at = start[v]; at < start[v + 1]; at++) {
        int other = graph.neighbour[at];
        if (seen[other] != comparison) {
          seen[other] = comparison;
          lists[start[v] + length[v]++] = other;
        }
      }
      lastMerged[v] = v;
      queue.add(v, length[v]);
    }
  }

  /** The vertices in the order in which to eliminate them. */
  static int[] order(Graph graph) {
    var ordering = new MinimumDegree(graph);
    while (ordering.eliminated < ordering.size) {
      ordering.eliminate(ordering.queue.takeLeast());
    }
    return ordering.order;
  }

  private void eliminate(int pivot) {
    round++;
    emit(pivot);
    gatherFront(pivot);
    measureCliques();
    for (int i = 0; i < frontSize; i++) {
      prune(front[i], pivot);
    }
    for (int i = 0; i < frontSize; i++) {
      mergeTwinsOf(front[i]);
    }
    int kept = 0;
    int total = 0;
    for (int i = 0; i < frontSize; i++) {
      if (weight[front[i]] > 0) {
        total += weight[front[i]];
        front[kept++] = front[i];
      }
    }
    members[pivot] = Arrays.copyOf(front, kept);
    cliqueWeight[pivot] = total;
    for (int i = 0; i < kept; i++) {
      int v = front[i];
      int bound = Math.min(queue.degree(v), outside[v]) + total;
      queue.add(v, Math.min(bound, size - eliminated) - weight[v]);
    }
  }

  private void emit(int vertex) {
    for (int v = vertex; v != NONE; v = nextMerged[v]) {
      order[eliminated++] = v;
    }
    weight[vertex] = 0;
  }

  /** Collects the pivot's neighbours, whose clique takes the place of the pivot's own cliques. */
  private void gatherFront(int pivot) {
    frontSize = 0;
    for (int i = 0; i < length[pivot]; i++) {
      int entry = lists[start[pivot] + i];
      if (i < cliqueCount[pivot]) {
        for (int member : members[entry]) {
          enlist(member);
        }
        members[entry] = EMPTY;
      } else {
        enlist(entry);
      }
    }
  }

  private void enlist(int vertex) {
    if (weight[vertex] > 0 && stamp[vertex] != round) {
      stamp[vertex] = round;
      front[frontSize++] = vertex;
      queue.remove(vertex);
    }
  }

  private void measureCliques() {
    for (int i = 0; i < frontSize; i++) {
      int v = front[i];
      for (int at = start[v]; at < start[v] + cliqueCount[v]; at++) {
        int clique = lists[at];
        if (stamp[clique] != round) {
          stamp[clique] = round;
          outside[clique] = cliqueWeight[clique];
        }
        outside[clique] -= weight[v];
      }
    }
  }

  /** Drops from a vertex's lists what the new clique covers, and adds that clique. */
  private void prune(int v, int pivot) {
    int base = start[v];
    int end = base;
    int degree = 0;
    int sum = 0;
    for (int at = base; at < base + cliqueCount[v]; at++) {
      int clique = lists[at];
      if (members[clique].length > 0 && outside[clique] > 0) {
        degree += outside[clique];
        sum += clique;
        lists[end++] = clique;
      }
    }
    int firstPlain = end;
    for (int at = base + cliqueCount[v]; at < base + length[v]; at++) {
      int other = lists[at];
      if (weight[other] > 0 && stamp[other] != round) {
        degree += weight[other];
        sum += other;
        lists[end++] = other;
      }
    }
    if (end == base) {
      emit(v);
      return;
    }
    lists[end++] = lists[firstPlain];
    lists[firstPlain] = pivot;
    cliqueCount[v] = firstPlain - base + 1;
    length[v] = end - base;
    outside[v] = degree;
    hash[v] = Math.floorMod(sum, size);
    sameHash[v] = firstOfHash[hash[v]];
    firstOfHash[hash[v]] = v;
  }

  /** Merges the vertices that share this one's hash and turn out to have the same lists. */
  private void mergeTwinsOf(int vertex) {
    int first = firstOfHash[hash[vertex]];
    firstOfHash[hash[vertex]] = NONE;
    for (int v = first; v != NONE && sameHash[v] != NONE; v = sameHash[v]) {
      comparison++;
      for (int at = start[v]; at < start[v] + length[v]; at++) {
        seen[lists[at]] = comparison;
      }
      for (int other = sameHash[v]; other != NONE && weight[v] > 0; other = sameHash[other]) {
        if (weight[other] > 0 && length[other] == length[v] && allSeen(other)) {
          weight[v] += weight[other];
          weight[other] = 0;
          nextMerged[lastMerged[v]] = other;
          lastMerged[v] = lastMerged[other];
        }
      }
    }
  }

  private boolean allSeen(int v) {
    for (int at = start[v]; at < start[v] + length[v]; at++) {
      if (seen[lists[at]] != comparison) {
        return false;
      }
    }
    return true;
  }

  private int[] filled(int value) {
    int[] array = new int[size];
    Arrays.fill(array, value);
    return array;
  }
}
