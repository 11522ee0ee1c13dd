package org.hydria.hydraulics.engine;

import java.util.Arrays;
import java.util.List;
import org.hydria.core.Progress;
import org.hydria.hydraulics.sparse.DisjointSets;

/**
 * Balances a network of {@link Characteristic}s by Katzenelson's method: the heads move along
 * Newton's direction as far as the first corner of any link, and go on from there with that link's
 * new slope. All imbalances shrink in proportion on the way. Every choice of slopes makes an
 * M-matrix, so the path can't turn back, and ends at the only solution from any start.
 */
final class PiecewiseNetwork {
  /** A path meets each corner about once. This many steps for each link cut rounding short. */
  private static final int STEPS_PER_LINK = 10;

  private final List<Characteristic> links;
  private final boolean[] fixed;
  private final DirectedMatrix matrix;

  /** Parts that meet only at fixed heads don't affect each other, so each takes its own steps. */
  private final DisjointSets parts;

  private final double[] change;
  private final double[] reach;

  /** By node, {@code fixed} tells whether its head is given. */
  PiecewiseNetwork(List<Characteristic> links, boolean[] fixed) {
    this.links = links;
    this.fixed = fixed;
    List<Characteristic> inner =
        links.stream().filter(link -> !fixed[link.from] && !fixed[link.to]).toList();
    matrix =
        new DirectedMatrix(
            fixed.length,
            inner.stream().mapToInt(link -> link.from).toArray(),
            inner.stream().mapToInt(link -> link.to).toArray());
    parts = new DisjointSets(fixed.length);
    inner.forEach(link -> parts.join(link.from, link.to));
    change = new double[fixed.length];
    reach = new double[fixed.length];
  }

  /** The node that stands for the independent part in which a link lies. */
  int partOf(Characteristic link) {
    return parts.root(fixed[link.from] ? link.to : link.from);
  }

  /** Moves the heads until each node's load is met, and returns the number of steps. */
  int balance(double[] head, double[] load, Progress progress) {
    int steps = 0;
    boolean arrived = false;
    while (!arrived && steps < STEPS_PER_LINK * links.size()) {
      progress.stopIfCancelled();
      aim(head, load);
      arrived = move(head);
      steps++;
    }
    return steps;
  }

  /** Finds the change of heads that would balance every node if no link met a corner. */
  private void aim(double[] head, double[] load) {
    matrix.clear();
    Arrays.setAll(change, node -> -load[node]);
    for (Characteristic link : links) {
      Characteristic.Line line = link.piece(head);
      double flow = line.at(head[link.from], head[link.to]);
      change[link.from] -= flow;
      change[link.to] += flow;
      enter(link.from, link.to, line.byUpstream);
      enter(link.to, link.from, line.byDownstream);
    }
    for (int node = 0; node < fixed.length; node++) {
      if (fixed[node]) {
        matrix.ground(node, 1);
        change[node] = 0;
      }
    }
    matrix.solve(change);
  }

  private void enter(int node, int other, double conductance) {
    if (fixed[node] || fixed[other]) {
      matrix.ground(node, conductance);
    } else {
      matrix.connect(node, other, conductance);
    }
  }

  /** Takes each part to its first corner, and returns whether all went the whole way. */
  private boolean move(double[] head) {
    Arrays.fill(reach, 1);
    boolean whole = true;
    for (Characteristic link : links) {
      double share = link.reach(head, change);
      int part = partOf(link);
      reach[part] = Math.min(reach[part], share);
      whole &= share == 1;
    }
    for (int node = 0; node < head.length; node++) {
      head[node] += reach[parts.root(node)] * change[node];
    }
    return whole;
  }
}
