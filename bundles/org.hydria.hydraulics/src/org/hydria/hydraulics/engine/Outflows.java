package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.List;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.OutflowLaw;

/** All the flows out of junctions that depend on pressure. */
final class Outflows {
  final Outflow[] all;

  private final List<Outflow> demands = new ArrayList<>();
  private final int[] nodeOf;
  private final double fullPressure;

  Outflows(Network network, Skeleton skeleton) {
    nodeOf = skeleton.nodeOf;
    OutflowLaw law = network.outflow();
    fullPressure =
        law.delivery()
            .map(delivery -> delivery.fullPressure() - delivery.nonePressure())
            .orElse(0.0);
    List<Outflow> found = new ArrayList<>();
    for (int core = 0; core < nodeOf.length; core++) {
      if (network.nodeColumns().pressureDependent[nodeOf[core]]
          && network.nodes().get(nodeOf[core]) instanceof NodeSpec.Junction junction) {
        double datum = junction.elevation();
        if (junction.emitter() > 0) {
          found.add(
              new Outflow(
                  core, datum, junction.emitter(), law.emitterExponent(), law.emitterBackflow()));
        }
        if (junction.fixedLeak() > 0) {
          found.add(new Outflow(core, datum, junction.fixedLeak(), 0.5, false));
        }
        if (junction.growingLeak() > 0) {
          found.add(new Outflow(core, datum, junction.growingLeak(), 1.5, false));
        }
        if (law.delivery().isPresent() && !junction.demands().isEmpty()) {
          OutflowLaw.Delivery delivery = law.delivery().get();
          demands.add(
              new Outflow(core, datum + delivery.nonePressure(), 0, delivery.exponent(), false));
        }
      }
    }
    found.addAll(demands);
    all = found.toArray(Outflow[]::new);
  }

  /** Takes the pressure-driven demands out of the nodes' fixed ones. An inflow stays fixed. */
  void claim(double[] demand) {
    for (int i = 0; i < demands.size(); i++) {
      Outflow outflow = demands.get(i);
      int node = nodeOf[outflow.node];
      outflow.demand(Math.max(0, demand[node]), fullPressure);
      demand[node] = Math.min(0, demand[node]);
    }
  }
}
