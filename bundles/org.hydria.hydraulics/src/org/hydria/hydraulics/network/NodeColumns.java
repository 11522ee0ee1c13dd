package org.hydria.hydraulics.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes' data in flat arrays, which must not be changed. {@link LinkColumns} says why. */
public final class NodeColumns {
  /**
   * By node: whether it is a junction, and whether it has an outflow that depends on its pressure.
   */
  public final boolean[] junction;

  public final boolean[] pressureDependent;

  /** The positions of the tanks, and of the reservoirs. */
  public final int[] tanks;

  public final int[] reservoirs;

  /** By demand: its node, its pattern and its flow. */
  public final int[] demandNode;

  public final int[] demandPattern;
  public final double[] demandFlow;

  NodeColumns(List<NodeSpec> nodes, OutflowLaw law) {
    junction = new boolean[nodes.size()];
    pressureDependent = new boolean[junction.length];
    IntStream.Builder owners = IntStream.builder();
    List<NodeSpec.Demand> demands = new ArrayList<>();
    for (int node = 0; node < junction.length; node++) {
      if (nodes.get(node) instanceof NodeSpec.Junction spec) {
        junction[node] = true;
        pressureDependent[node] =
            spec.emitter() > 0
                || spec.fixedLeak() > 0
                || spec.growingLeak() > 0
                || law.delivery().isPresent() && !spec.demands().isEmpty();
        for (NodeSpec.Demand demand : spec.demands()) {
          owners.add(node);
          demands.add(demand);
        }
      }
    }
    tanks = sources(nodes, NodeSpec.Tank.class);
    reservoirs = sources(nodes, NodeSpec.Reservoir.class);
    demandNode = owners.build().toArray();
    demandPattern = demands.stream().mapToInt(NodeSpec.Demand::pattern).toArray();
    demandFlow = demands.stream().mapToDouble(NodeSpec.Demand::flow).toArray();
  }

  private int[] sources(List<NodeSpec> nodes, Class<? extends NodeSpec> kind) {
    return IntStream.range(0, junction.length)
        .filter(node -> !junction[node] && kind.isInstance(nodes.get(node)))
        .toArray();
  }
}
