package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.Resistance;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Order;

/**
 * The links that are nothing but a resistance for the whole run, and so can be stripped or chained.
 */
final class Conduits {
  /**
   * Models use hair-thin pipes for ones that aren't laid. In a chain their flow would be the
   * difference of two large ones, and lost to rounding, so below this bore in m they stand alone.
   */
  private static final double THINNEST = 0.002;

  final int[] from;
  final int[] to;
  final Resistance[] resistance;
  final double[] startFlow;

  /** The links that can switch, or that add or hold a head. Links that stay shut are in neither. */
  final List<Device> devices = new ArrayList<>();

  Conduits(Network network) {
    int count = network.links().size();
    from = new int[count];
    to = new int[count];
    resistance = new Resistance[count];
    startFlow = new double[count];
    boolean[] switched = switched(network.operation(), count);
    boolean[] tank = new boolean[network.nodes().size()];
    for (int node = 0; node < tank.length; node++) {
      tank[node] = network.nodes().get(node) instanceof NodeSpec.Tank;
    }
    for (int link = 0; link < count; link++) {
      LinkSpec spec = network.links().get(link);
      from[link] = -1;
      if (switched[link]
          || spec.initial().mode() != Order.Mode.CLOSED
          || spec instanceof LinkSpec.Pump) {
        sort(link, spec, switched[link] || tank[spec.from()] || tank[spec.to()], network.fluid());
      }
    }
  }

  private void sort(int link, LinkSpec spec, boolean switchable, Fluid fluid) {
    if (!switchable
        && spec instanceof LinkSpec.Pipe pipe
        && !pipe.checkValve()
        && pipe.diameter() >= THINNEST) {
      add(link, spec, pipe.resistance(), pipe.diameter());
      return;
    }
    Device device = Device.of(link, spec, fluid);
    if (!switchable && device instanceof Throttle throttle && throttle.isPlain()) {
      add(link, spec, throttle, throttle.valve.diameter());
    } else {
      devices.add(device);
    }
  }

  private void add(int link, LinkSpec spec, Resistance loss, double diameter) {
    from[link] = spec.from();
    to[link] = spec.to();
    resistance[link] = loss;
    startFlow[link] = Losses.startFlow(diameter);
  }

  private static boolean[] switched(Operation operation, int count) {
    boolean[] switched = new boolean[count];
    operation.controls().forEach(control -> switched[control.action().link()] = true);
    for (Operation.RuleSpec rule : operation.rules()) {
      rule.then().forEach(action -> switched[action.link()] = true);
      rule.otherwise().forEach(action -> switched[action.link()] = true);
    }
    return switched;
  }
}
