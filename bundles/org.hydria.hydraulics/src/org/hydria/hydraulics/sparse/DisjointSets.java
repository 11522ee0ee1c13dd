package org.hydria.hydraulics.sparse;

/** Groups of the numbers below a size, which can be joined and asked for: union–find. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    reset();
  }

  /** Puts every number in a group of its own. */
  public void reset() {
    for (int i = 0; i < parent.length; i++) {
      parent[i] = i;
    }
  }

  /** The member that stands for this one's group. */
  public int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  public void join(int one, int other) {
    parent[root(one)] = root(other);
  }
}
