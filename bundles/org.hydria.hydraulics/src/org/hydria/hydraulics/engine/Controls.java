package org.hydria.hydraulics.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Operation.ControlSpec;
import org.hydria.hydraulics.network.Order;

/**
 * Carries out single switches: by time and tank level before a solve, and by pressure within it.
 */
final class Controls {
  private final Operation.Timing timing;
  private final List<ControlSpec> all;
  private final SteadySolver solver;
  private final @Nullable Storage[] storageOf;
  private final ControlSpec[] beforeSolve;
  private final ControlSpec[] byPressure;
  private final Order[] standing;

  Controls(Network network, SteadySolver solver, @Nullable Storage[] storageOf) {
    timing = network.operation().timing();
    all = network.operation().controls();
    this.solver = solver;
    this.storageOf = storageOf;
    Predicate<ControlSpec> watchesJunction =
        control ->
            control.node() >= 0 && network.nodes().get(control.node()) instanceof NodeSpec.Junction;
    beforeSolve =
        network.operation().controls().stream()
            .filter(watchesJunction.negate())
            .toArray(ControlSpec[]::new);
    byPressure =
        network.operation().controls().stream().filter(watchesJunction).toArray(ControlSpec[]::new);
    standing = new Order[byPressure.length];
  }

  /** Carries out, in their order, the switches by time that have come due since the start. */
  void catchUp(long time) {
    Arrays.stream(beforeSolve)
        .filter(control -> control.node() < 0 && lastDue(control, time) >= 0)
        .sorted(Comparator.comparingLong(control -> lastDue(control, time)))
        .forEach(this::carryOut);
  }

  /** When a control by time last acted; negative if it has not yet. */
  private long lastDue(ControlSpec control, long time) {
    long wait = waitFor(control, time);
    if (wait <= 0) {
      return time + wait;
    }
    return control.when() == ControlSpec.When.TIME ? -1 : time + wait - Operation.DAY;
  }

  void apply(long time) {
    for (ControlSpec control : beforeSolve) {
      if (isDue(control, time)) {
        carryOut(control);
      }
    }
  }

  /**
   * Carries out the controls on junctions' pressures, and returns whether any link has a new order.
   */
  boolean applyPressures() {
    for (int i = 0; i < byPressure.length; i++) {
      standing[i] = device(byPressure[i]).order;
    }
    for (ControlSpec control : byPressure) {
      if (side(control) * (solver.watchedHead(control.node()) - control.threshold())
          >= -Device.HEAD_TOLERANCE) {
        carryOut(control);
      }
    }
    boolean changed = false;
    for (int i = 0; i < byPressure.length; i++) {
      changed |= !device(byPressure[i]).isUnder(standing[i]);
    }
    return changed;
  }

  /** The step, cut short at the first moment when a control would change its link. */
  long shorten(long time, long step) {
    long shortest = step;
    for (ControlSpec control : beforeSolve) {
      long wait = waitFor(control, time);
      Device device = device(control);
      if (wait > 0
          && wait < shortest
          && (!device.isUnder(control.action().order())
              || device.actual() != device.orderedStatus())) {
        shortest = wait;
      }
    }
    return shortest;
  }

  private boolean isDue(ControlSpec control, long time) {
    if (control.node() < 0) {
      return waitFor(control, time) == 0;
    }
    Storage tank = storageOf[control.node()];
    if (tank == null) {
      return side(control) * (solver.head[control.node()] - control.threshold()) >= 0;
    }
    // Steps are whole seconds, so a level that is one second's inflow away has been reached.
    return side(control) * tank.volumeTo(control.threshold()) <= Math.abs(tank.inflow());
  }

  /** The seconds until the control acts; not above zero if it has, or never will. */
  private long waitFor(ControlSpec control, long time) {
    if (control.node() < 0) {
      long moment = (long) control.threshold();
      return control.when() == ControlSpec.When.TIME
          ? moment - time
          : Math.floorMod(moment - timing.timeOfDay(time), Operation.DAY);
    }
    Storage tank = storageOf[control.node()];
    return tank == null || side(control) * tank.inflow() <= 0
        ? 0
        : Math.round(tank.volumeTo(control.threshold()) / tank.inflow());
  }

  private void carryOut(ControlSpec control) {
    if (!device(control).isUnder(control.action().order())) {
      device(control)
          .obey(
              control.action().order(),
              new LinkChange.Cause(LinkChange.Kind.CONTROL, all.indexOf(control)));
    }
  }

  private Device device(ControlSpec control) {
    return solver.device(control.action().link());
  }

  private static int side(ControlSpec control) {
    return control.when() == ControlSpec.When.ABOVE ? 1 : -1;
  }
}
