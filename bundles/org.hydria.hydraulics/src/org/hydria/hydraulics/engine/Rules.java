package org.hydria.hydraulics.engine;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Operation.RuleSpec;
import org.hydria.hydraulics.network.Operation.Switch;
import org.hydria.hydraulics.network.Operation.Test;
import org.hydria.hydraulics.network.Status;

/** Tests the rules between solves, on the last solution and the tanks' present levels. */
final class Rules {
  /** Settings that differ by less than this share are the same. */
  private static final double SAME_SETTING = 1e-6;

  private final Network network;
  private final SteadySolver solver;
  private final Loading loading;
  private final @Nullable Storage[] storageOf;

  /** The highest priority first, and otherwise as given. */
  private final List<RuleSpec> rules;

  private final boolean[] fired;

  /** For each link, the time at which a rule last claimed it. */
  private final long[] claimed;

  Rules(Network network, SteadySolver solver, Loading loading, @Nullable Storage[] storageOf) {
    this.network = network;
    this.solver = solver;
    this.loading = loading;
    this.storageOf = storageOf;
    rules =
        network.operation().rules().stream()
            .sorted(Comparator.comparingDouble(RuleSpec::priority).reversed())
            .toList();
    fired = new boolean[rules.size()];
    claimed = new long[rules.isEmpty() ? 0 : network.links().size()];
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Tests the rules at the end of an interval, and returns whether any link has a new order. */
  boolean apply(long time, long interval) {
    for (int i = 0; i < fired.length; i++) {
      fired[i] = holds(rules.get(i), time, interval);
    }
    boolean changed = false;
    for (int i = 0; i < fired.length; i++) {
      for (Switch action : fired[i] ? rules.get(i).then() : rules.get(i).otherwise()) {
        if (claimed[action.link()] != time) {
          claimed[action.link()] = time;
          changed |= carryOut(action, rules.get(i));
        }
      }
    }
    return changed;
  }

  /**
   * A rule opens only what is shut and shuts only what is open, so it leaves a running pump's speed
   * alone.
   */
  private boolean carryOut(Switch action, RuleSpec rule) {
    Device device = solver.device(action.link());
    double setting = action.order().setting();
    boolean needed =
        switch (action.order().mode()) {
          case OPEN -> device.actual() == Status.CLOSED;
          case CLOSED -> device.actual() != Status.CLOSED;
          case SET -> !(Math.abs(device.setting() - setting) <= SAME_SETTING * Math.abs(setting));
        };
    if (needed) {
      device.obey(
          action.order(),
          new LinkChange.Cause(LinkChange.Kind.RULE, network.operation().rules().indexOf(rule)));
    }
    return needed;
  }

  private boolean holds(RuleSpec rule, long time, long interval) {
    for (List<Test> group : rule.groups()) {
      boolean any = false;
      for (Test test : group) {
        any = any || holds(test, time, interval);
      }
      if (!any) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Test test, long time, long interval) {
    double actual = value(test, time);
    boolean daily = test.subject() == Operation.Subject.CLOCK_TIME;
    boolean equality = test.comparison() == Operation.Comparison.EQUAL;
    if ((daily || test.subject() == Operation.Subject.TIME)
        && (equality || test.comparison() == Operation.Comparison.NOT_EQUAL)) {
      long since = (long) (actual - test.value());
      since = daily ? Math.floorMod(since, Operation.DAY) : since;
      return equality == (since >= 0 && since < interval);
    }
    return test.comparison().holds(actual, test.value(), test.tolerance());
  }

  private double value(Test test, long time) {
    int i = test.element();
    return switch (test.subject()) {
      case HEAD -> head(i);
      case LEVEL, PRESSURE -> head(i) - network.nodes().get(i).elevation();
      case DEMAND -> solver.outflow[i];
      case FILL_TIME -> timeToLimit(i, 1);
      case DRAIN_TIME -> timeToLimit(i, -1);
      case FLOW -> Math.abs(solver.flow[i]);
      case STATUS -> solver.status(i).ordinal();
      case SETTING -> solver.setting(i);
      case TIME -> time;
      case CLOCK_TIME -> network.operation().timing().timeOfDay(time);
      case SYSTEM_DEMAND -> loading.total();
    };
  }

  /** A node that is cut off has lost its pressure. */
  private double head(int node) {
    return Double.isNaN(solver.head[node]) ? Double.NEGATIVE_INFINITY : solver.head[node];
  }

  private double timeToLimit(int node, int direction) {
    Storage tank = storageOf[node];
    return tank != null && direction * tank.inflow() > 0 ? tank.timeToLimit() : Double.NaN;
  }
}
