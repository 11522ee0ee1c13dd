package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.hydraulics.network.LinkColumns;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Network;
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

  /** By link. The first end is -1 for one that is no conduit. */
  final int[] from;

  final int[] to;

  /** The links that can switch, or that add or hold a head. Links that stay shut are in neither. */
  final List<Device> devices = new ArrayList<>();

  /** The trees' conduits and then the chains', as they are found. */
  final LossTable losses;

  private final @Nullable Throttle[] throttles;

  Conduits(Network network) {
    LinkColumns columns = network.linkColumns();
    losses = new LossTable(network, columns.from.length);
    from = columns.from.clone();
    to = columns.to;
    throttles = new @Nullable Throttle[from.length];
    boolean[] switched = switched(network.operation(), from.length);
    boolean[] tank = new boolean[network.nodes().size()];
    for (int node : network.nodeColumns().tanks) {
      tank[node] = true;
    }
    for (int link = 0; link < from.length; link++) {
      boolean switchable = switched[link] || tank[from[link]] || tank[to[link]];
      if (switchable || columns.plainBore[link] < THINNEST) {
        LinkSpec spec = network.links().get(link);
        from[link] = -1;
        if (switched[link]
            || spec.initial().mode() != Order.Mode.CLOSED
            || spec instanceof LinkSpec.Pump) {
          sort(Device.of(link, spec, network.fluid()), switchable);
        }
      }
    }
  }

  /** Adds a conduit's resistance to the table. */
  void enter(int link) {
    Throttle throttle = throttles[link];
    if (throttle == null) {
      losses.addPipe(link);
    } else {
      losses.addValve(throttle);
    }
  }

  private void sort(Device device, boolean switchable) {
    if (!switchable && device instanceof Throttle throttle && throttle.isPlain()) {
      from[device.link] = device.spec.from();
      throttles[device.link] = throttle;
    } else {
      devices.add(device);
    }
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
