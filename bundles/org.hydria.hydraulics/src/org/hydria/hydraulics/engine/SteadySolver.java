package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Progress;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Status;

/**
 * Solves one network again and again, each time from the last flows. Not for several threads: give
 * each its own.
 */
final class SteadySolver {
  private static final int MOST_ITERATIONS = 400;

  /**
   * Until this iteration devices are reviewed whatever the error; later, only once the flows have
   * nearly settled.
   */
  private static final int EAGER_ITERATIONS = 10;

  private static final double NEARLY_SETTLED = 1e-3;

  /** After this many rounds of switching, or this many iterations, the states are searched for. */
  private static final int FREE_SWITCHES = 12;

  private static final int FREE_ITERATIONS = 60;

  /** After this many iterations, valves' flows are solved for within each step. */
  private static final int CHEAP_ITERATIONS = 6;

  /** A device is reviewed after this many iterations without a review, even if nothing settles. */
  private static final int PATIENCE = 15;

  /** By node and by link, as of the last converged solve. */
  final double[] head;

  final double[] outflow;
  final double[] flow;

  /** A flow that is drawn whatever the pressure, on top of the demands. */
  int drawNode;

  double drawFlow;

  private final Network network;
  private final Skeleton skeleton;
  private final Outflows outflows;
  private final Supply supply;
  private final Newton newton;
  private final Switching switching;
  private final DeviceLaws laws;
  private final Regulator[] regulators;
  private final @Nullable Device[] deviceOf;
  private final double[] gathered;
  private boolean cold = true;

  /** Few solves need it, so it is set up by the first that does. */
  private @Nullable StateSearch search;

  /** The linear systems that searches have solved in this solve. */
  private int searchSteps;

  /** Under the present orders: whether the states have been searched, and what has been tried. */
  private boolean searched;

  private int switchesTried;
  private int iterationsTried;

  SteadySolver(Network network) {
    this.network = network;
    skeleton = new Skeleton(network);
    head = new double[network.nodes().size()];
    outflow = new double[head.length];
    gathered = new double[head.length];
    flow = new double[network.links().size()];
    deviceOf = new @Nullable Device[flow.length];
    List<Regulator> found = new ArrayList<>();
    for (Device device : skeleton.devices) {
      deviceOf[device.link] = device;
      if (device instanceof Regulator valve) {
        valve.datum = network.nodes().get(skeleton.nodeOf[valve.heldNode()]).elevation();
        found.add(valve);
      }
    }
    regulators = found.toArray(Regulator[]::new);
    outflows = new Outflows(network, skeleton);
    supply = new Supply(skeleton, regulators, outflows.all);
    newton = new Newton(skeleton, supply, outflows.all, regulators);
    switching = new Switching(skeleton, supply, newton);
    laws = new DeviceLaws(skeleton, supply, switching, newton);
  }

  /** The device of a link that is a pump, or that a control or rule switches. */
  Device device(int link) {
    return Objects.requireNonNull(deviceOf[link]);
  }

  List<Device> devices() {
    return List.of(skeleton.devices);
  }

  List<RunningPump> pumps() {
    return Arrays.stream(skeleton.devices)
        .filter(RunningPump.class::isInstance)
        .map(RunningPump.class::cast)
        .toList();
  }

  Status status(int link) {
    Device device = deviceOf[link];
    if (device != null) {
      return device.actual() == Status.ACTIVE && !device.running ? Status.OPEN : device.actual();
    }
    return network.linkColumns().plainBore[link] == 0
            && network.links().get(link).initial().mode() == Order.Mode.CLOSED
        ? Status.CLOSED
        : Status.OPEN;
  }

  double setting(int link) {
    Device device = deviceOf[link];
    return device != null ? device.setting() : network.links().get(link).initial().setting();
  }

  /** Sets the head of a tank or reservoir, and whether it can take or give no more. */
  void setSource(int node, double level, boolean full, boolean empty) {
    head[node] = level;
    newton.head[skeleton.coreOf[node]] = level;
    switching.limit(skeleton.coreOf[node], full, empty);
  }

  /** The head, during a solve, of a node that a control watches. */
  double watchedHead(int node) {
    return supply.apparentHead(skeleton.coreOf[node], newton.head);
  }

  /**
   * Solves for these demands. Only if it converges are the heads and flows brought up to date.
   *
   * @param controls is called on each converged state, and returns whether it gave new orders
   */
  Convergence solve(
      double[] demand, Accuracy accuracy, BooleanSupplier controls, Progress progress) {
    load(demand);
    switching.begin();
    forgetSearch();
    searchSteps = 0;
    Convergence result = iterate(accuracy, controls, progress);
    if (result.converged()) {
      spread();
    }
    return result;
  }

  List<State.Notice> notices() {
    List<State.Notice> notices = new ArrayList<>();
    for (Device device : skeleton.devices) {
      double through = flow[device.link];
      if (device instanceof Regulator valve
          && valve.breaksSetting(head[valve.spec.from()], head[valve.spec.to()], through)) {
        notices.add(new State.Notice(State.Kind.VALVE_OVERRULED, device.link));
      } else if (device instanceof RunningPump pump
          && pump.orderedStatus() == Status.OPEN
          && !pump.blocked) {
        if (pump.status == Status.CLOSED && !supply.cutOff[pump.from]) {
          notices.add(
              new State.Notice(
                  pump.stalled ? State.Kind.PUMP_WITHOUT_DUTY : State.Kind.PUMP_CANNOT_LIFT,
                  device.link));
        } else if (through > pump.setting() * pump.pump.curve().lastFlow()) {
          notices.add(new State.Notice(State.Kind.PUMP_BEYOND_CURVE, device.link));
        }
      }
    }
    return notices;
  }

  private void load(double[] demand) {
    System.arraycopy(demand, 0, outflow, 0, outflow.length);
    outflows.claim(outflow);
    if (drawFlow != 0) {
      outflow[drawNode] += drawFlow;
    }
    System.arraycopy(outflow, 0, gathered, 0, gathered.length);
    skeleton.forest.gather(gathered);
    double highest = Double.NEGATIVE_INFINITY;
    for (int core = 0; core < skeleton.size(); core++) {
      newton.load[core] = gathered[skeleton.nodeOf[core]];
      highest = skeleton.source[core] ? Math.max(highest, newton.head[core]) : highest;
    }
    for (int chain = 0; chain < skeleton.chains.count(); chain++) {
      newton.load[skeleton.to[chain]] += skeleton.chains.gather(chain, gathered);
    }
    supply.load(newton.load);
    if (cold && Double.isFinite(highest)) {
      for (int core = 0; core < skeleton.size(); core++) {
        newton.head[core] = skeleton.source[core] ? newton.head[core] : highest;
      }
      for (Outflow each : outflows.all) {
        each.start(highest);
      }
    }
  }

  private Convergence iterate(Accuracy accuracy, BooleanSupplier controls, Progress progress) {
    boolean settled = false;
    int switches = 0;
    int unreviewed = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      progress.stopIfCancelled();
      newton.linearise(cold, accuracy.energyLimit());
      if (settled && isBalanced(accuracy)) {
        if (!isAmended(accuracy, controls, progress)) {
          return concluded(accuracy, iteration);
        }
        switches++;
        newton.linearise(false, accuracy.energyLimit());
      } else if (isStuck()) {
        search(false, progress);
        newton.linearise(false, accuracy.energyLimit());
      }
      iterationsTried++;
      double change = newton.step(isExact(iteration));
      settled = !cold && change <= accuracy.relativeChange();
      boolean due = isEager(iteration) || change <= NEARLY_SETTLED || ++unreviewed >= PATIENCE;
      if (settled || due && !cold) {
        unreviewed = 0;
        if (switching.review()) {
          switches++;
          switchesTried++;
          settled = false;
        }
      }
      cold = false;
    }
    newton.measureContinuity();
    return ended(
        switches > 2 * FREE_SWITCHES
            ? Convergence.Verdict.KEEPS_SWITCHING
            : Convergence.Verdict.STILL_MOVING,
        MOST_ITERATIONS);
  }

  private boolean isExact(int iteration) {
    return iteration >= CHEAP_ITERATIONS || searched;
  }

  private boolean isEager(int iteration) {
    return iteration < EAGER_ITERATIONS && !searched;
  }

  private boolean isStuck() {
    return !searched && (switchesTried >= FREE_SWITCHES || iterationsTried >= FREE_ITERATIONS);
  }

  /** Judges a balanced state, and returns whether the iteration must go on from another. */
  private boolean isAmended(Accuracy accuracy, BooleanSupplier controls, Progress progress) {
    if (!searched && (laws.unlawfulLink(accuracy) >= 0 || laws.valveMayStrandALoad())) {
      search(true, progress);
      return true;
    } else if (switching.stallStarvedPumps() || obeyed(controls)) {
      forgetSearch();
      return true;
    }
    // Left over are valves that could keep their settings only with no definite head on one side.
    return searched && laws.excuseOpenValves();
  }

  private void forgetSearch() {
    searched = false;
    switchesTried = 0;
    iterationsTried = 0;
    for (Regulator valve : regulators) {
      valve.forget();
    }
  }

  private void search(boolean warm, Progress progress) {
    StateSearch ready = search;
    if (ready == null) {
      ready = new StateSearch(skeleton, outflows.all, regulators, supply, switching, newton);
      search = ready;
    }
    searchSteps += ready.run(warm, progress);
    searched = true;
  }

  private boolean isBalanced(Accuracy accuracy) {
    newton.measureContinuity();
    return newton.energyError <= accuracy.energyLimit()
        && newton.continuityError <= accuracy.continuityLimit();
  }

  private boolean obeyed(BooleanSupplier controls) {
    boolean ordered = controls.getAsBoolean();
    if (ordered) {
      supply.settle(newton.head);
    }
    return ordered;
  }

  /** A state in which a device still breaks its law is no solution, however well it balances. */
  private Convergence concluded(Accuracy accuracy, int iterations) {
    int unlawful = searched ? laws.unlawfulLink(accuracy) : -1;
    if (unlawful < 0) {
      return ended(Convergence.Verdict.CONVERGED, iterations);
    }
    switching.lastSwitched = unlawful;
    return ended(Convergence.Verdict.KEEPS_SWITCHING, iterations);
  }

  private Convergence ended(Convergence.Verdict verdict, int iterations) {
    int worst = newton.flow.length == 0 ? -1 : skeleton.linkOf(newton.worstBranch);
    return new Convergence(
        verdict,
        iterations + searchSteps,
        newton.energyError,
        newton.continuityError,
        verdict == Convergence.Verdict.KEEPS_SWITCHING ? switching.lastSwitched : worst);
  }

  /** Carries the skeleton's solution out to every node and link. */
  private void spread() {
    for (int core = 0; core < skeleton.size(); core++) {
      int node = skeleton.nodeOf[core];
      head[node] = supply.cutOff[core] ? Double.NaN : newton.head[core];
      outflow[node] = skeleton.source[core] ? newton.excess[core] : outflow[node];
    }
    for (int chain = 0; chain < skeleton.chains.count(); chain++) {
      skeleton.chains.spread(chain, newton.flow[chain], head, flow);
    }
    for (Device device : skeleton.devices) {
      flow[device.link] = device.running ? newton.flow[device.branch] : 0;
    }
    skeleton.forest.spread(gathered, head, flow);
    for (Outflow each : outflows.all) {
      outflow[skeleton.nodeOf[each.node]] += each.flow;
    }
    for (int node = 0; node < head.length; node++) {
      outflow[node] = Double.isNaN(head[node]) ? 0 : outflow[node];
    }
  }
}
