package org.hydria.hydraulics.engine;

import java.util.Arrays;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeColumns;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.sparse.ConductanceMatrix;
import org.hydria.hydraulics.sparse.Graph;

/**
 * What is left to iterate on when trees are stripped and series are chained: the core nodes, and
 * the branches between them. The branches are the chains and then the devices.
 */
final class Skeleton {
  final Forest forest;
  final Chains chains;
  final Device[] devices;

  /** The core position of each node, or -1; and the node at each core position. */
  final int[] coreOf;

  final int[] nodeOf;

  /** For each core node, whether it is a tank or a reservoir. */
  final boolean[] source;

  /** The core ends of each branch. */
  final int[] from;

  final int[] to;

  Skeleton(Network network) {
    var conduits = new Conduits(network);
    devices = conduits.devices.toArray(Device[]::new);
    int nodes = network.nodes().size();
    var graph = new Graph(nodes, conduits.from, conduits.to);
    boolean[] core = kept(network);
    int[] degree = new int[nodes];
    Arrays.setAll(degree, graph::degree);
    boolean[] taken = new boolean[network.links().size()];
    forest = new Forest(conduits, graph, core, degree, taken);
    for (int node = 0; node < nodes; node++) {
      core[node] |= degree[node] >= 0 && degree[node] != 2;
    }
    chains = new Chains(conduits, graph, core, degree, taken);
    coreOf = new int[nodes];
    int[] found = new int[nodes];
    int size = 0;
    for (int node = 0; node < nodes; node++) {
      found[size] = node;
      coreOf[node] = core[node] ? size++ : -1;
    }
    nodeOf = Arrays.copyOf(found, size);
    source = new boolean[size];
    for (int i = 0; i < size; i++) {
      source[i] = !network.nodeColumns().junction[nodeOf[i]];
    }
    from = new int[chains.count() + devices.length];
    to = new int[from.length];
    joinBranches();
  }

  int size() {
    return nodeOf.length;
  }

  /** The matrix of the core. A source's head is known, so its branches have no entries. */
  ConductanceMatrix matrix() {
    int[] first = from.clone();
    for (int branch = 0; branch < first.length; branch++) {
      if (source[from[branch]] || source[to[branch]]) {
        first[branch] = -1;
      }
    }
    return new ConductanceMatrix(size(), first, to);
  }

  /** The link by which a branch is named to the user. */
  int linkOf(int branch) {
    return branch < chains.count()
        ? chains.firstLink(branch)
        : devices[branch - chains.count()].link;
  }

  private void joinBranches() {
    for (int chain = 0; chain < chains.count(); chain++) {
      from[chain] = coreOf[chains.origin(chain)];
      to[chain] = coreOf[chains.end(chain)];
    }
    for (int i = 0; i < devices.length; i++) {
      Device device = devices[i];
      device.branch = chains.count() + i;
      device.from = coreOf[device.spec.from()];
      device.to = coreOf[device.spec.to()];
      if (device.spec instanceof LinkSpec.Pump pump && pump.fills() >= 0) {
        device.stoppedBy = coreOf[pump.fills()];
      }
      from[device.branch] = device.from;
      to[device.branch] = device.to;
    }
  }

  /** The nodes whose heads the iteration itself needs. */
  private boolean[] kept(Network network) {
    NodeColumns columns = network.nodeColumns();
    boolean[] kept = new boolean[network.nodes().size()];
    for (int node = 0; node < kept.length; node++) {
      kept[node] = !columns.junction[node] || columns.pressureDependent[node];
    }
    for (Device device : devices) {
      kept[device.spec.from()] = true;
      kept[device.spec.to()] = true;
    }
    for (Operation.ControlSpec control : network.operation().controls()) {
      if (control.node() >= 0) {
        kept[control.node()] = true;
      }
    }
    return kept;
  }
}
