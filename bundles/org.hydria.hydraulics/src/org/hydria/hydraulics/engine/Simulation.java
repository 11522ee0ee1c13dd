package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Progress;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;

/**
 * A network through time: solve, advance, and solve again. A steady state is the first solve alone.
 * A step ends early where a pattern changes, a report is due, a tank fills, empties or ends a rest,
 * or a control or a rule acts. Not for several threads: give each its own.
 */
public final class Simulation {
  private final Network network;
  private final Accuracy accuracy;
  private final SteadySolver solver;
  private final Loading loading;
  private final List<Storage> tanks = new ArrayList<>();
  private final List<PumpUse> pumps;
  private final Controls controls;
  private final BooleanSupplier pressureControls;
  private final Rules rules;
  private final Observer observer;
  private long time;
  private double peakPower;

  /**
   * Does all the set-up: the reduction of the network, the ordering and the pattern of the factor.
   */
  public Simulation(Network network, Accuracy accuracy) {
    this.network = network;
    this.accuracy = accuracy;
    solver = new SteadySolver(network);
    @Nullable Storage[] storageOf = new @Nullable Storage[network.nodes().size()];
    Operation.Timing timing = network.operation().timing();
    long regularStep =
        Math.min(timing.hydraulicStep(), Math.min(timing.patternStep(), timing.reportStep()));
    for (int node : network.nodeColumns().tanks) {
      var storage =
          new Storage(node, (NodeSpec.Tank) network.nodes().get(node), solver, regularStep);
      storageOf[node] = storage;
      tanks.add(storage);
    }
    List<RunningPump> running = solver.pumps();
    pumps = running.stream().map(PumpUse::new).toList();
    loading = new Loading(network, solver, running);
    controls = new Controls(network, solver, storageOf);
    pressureControls = controls::applyPressures;
    rules = new Rules(network, solver, loading, storageOf);
    observer = new Observer(network, solver, storageOf);
  }

  /**
   * Sets the clock before the first solve. The tanks keep their levels, and the controls by time
   * that have come due by then are carried out.
   */
  public void startAt(long moment) {
    time = moment;
    controls.catchUp(moment);
  }

  /**
   * Tests the rules on the solved moment. Returns whether one acted, so that it must be solved
   * again.
   */
  public boolean obeyRules() {
    return rules.apply(time, network.operation().timing().ruleStep());
  }

  /** What reads the solved moment. */
  public Observer observer() {
    return observer;
  }

  /** The seconds since the start. */
  public long time() {
    return time;
  }

  /** Solves the present moment. Unless it converges, the simulation is of no further use. */
  public Convergence solve(Progress progress) {
    loading.apply(time);
    controls.apply(time);
    return solver.solve(loading.demand, accuracy, pressureControls, progress);
  }

  /**
   * Draws a fixed flow at one node in the solves that follow, on top of its demand and in place of
   * any earlier draw.
   */
  public void draw(int node, double flow) {
    solver.drawNode = node;
    solver.drawFlow = flow;
  }

  /** A node's head in the state that was last solved; NaN if it is cut off. */
  public double head(int node) {
    return solver.head[node];
  }

  /** A link's flow in the state that was last solved. */
  public double flow(int link) {
    return solver.flow[link];
  }

  /** A copy of the state that was last solved. */
  public State state() {
    return observer.state();
  }

  /** What is amiss at links in the state that was last solved. */
  public List<State.Notice> notices() {
    return solver.notices();
  }

  /** The demand that a node goes without for being cut off, in m³/s. */
  public double unserved(int node) {
    return Double.isNaN(solver.head[node]) ? loading.demand[node] : 0;
  }

  public List<PumpUse> pumps() {
    return pumps;
  }

  /** The highest total power of all pumps so far, in W. */
  public double peakPower() {
    return peakPower;
  }

  /**
   * Moves on from a solved moment to the next that needs solving. Returns false if it is at the end
   * already.
   */
  public boolean advance(long end) {
    if (time >= end) {
      return false;
    }
    double power = 0;
    for (PumpUse pump : pumps) {
      power += pump.read(solver, network.fluid());
    }
    peakPower = Math.max(peakPower, power);
    long step = fillTanks(controls.shorten(time, loading.shorten(time, longestStep(end))));
    for (PumpUse pump : pumps) {
      pump.add(solver, step, network.operation().timing().patternIndex(time));
    }
    time += step;
    return true;
  }

  private long longestStep(long end) {
    Operation.Timing timing = network.operation().timing();
    long step = Math.min(timing.hydraulicStep(), end - time);
    step =
        Math.min(
            step, timing.patternStep() - (time + timing.patternStart()) % timing.patternStep());
    step = Math.min(step, timing.reportStep() - time % timing.reportStep());
    for (Storage tank : tanks) {
      double wait = tank.timeToLimit();
      step = wait > 0 ? Math.min(step, Math.max(1, Math.round(wait))) : step;
      step = Math.min(step, Math.max(1, Math.round(tank.timeToWake())));
    }
    return step;
  }

  /** Advances the tanks by the step, or until a rule acts, and returns the time that passed. */
  private long fillTanks(long step) {
    long ruleStep = network.operation().timing().ruleStep();
    long passed = 0;
    boolean acted = false;
    while (passed < step && !acted) {
      long interval =
          rules.isEmpty() ? step : Math.min(step - passed, ruleStep - (time + passed) % ruleStep);
      for (Storage tank : tanks) {
        tank.advance(interval);
      }
      passed += interval;
      acted = rules.apply(time + passed, interval);
    }
    return passed;
  }
}
