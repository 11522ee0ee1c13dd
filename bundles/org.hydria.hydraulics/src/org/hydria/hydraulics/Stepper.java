package org.hydria.hydraulics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.Progress;
import org.hydria.core.check.Finding;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Convergence;
import org.hydria.hydraulics.engine.LinkChange;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.network.Network;

/** Solves a network's moments one after another, and gives each as a {@link Solution}. */
final class Stepper {
  private final NetworkModel model;
  private final Simulation simulation;
  private final Progress progress;
  private final Map<Integer, Double> settings = new HashMap<>();
  private Optional<Convergence> convergence = Optional.empty();
  private List<LinkChange> changes = List.of();

  Stepper(NetworkModel model, Accuracy accuracy, Progress progress) {
    this.model = model;
    this.progress = progress;
    simulation = new Simulation(model.network(), accuracy);
  }

  NetworkModel model() {
    return model;
  }

  Simulation simulation() {
    return simulation;
  }

  /** Solves the present moment, and returns whether it has a solution. */
  boolean solve() {
    convergence = Optional.of(simulation.solve(progress));
    if (convergence.orElseThrow().converged()) {
      changes = simulation.observer().changes();
      changes.forEach(change -> settings.put(change.link(), change.setting()));
    }
    return convergence.orElseThrow().converged();
  }

  /** Runs from the start to a time, and returns whether every moment on the way has a solution. */
  boolean runTo(long time) {
    return solve() && continueTo(time);
  }

  /** The same from the present moment, which must have been solved. */
  boolean continueTo(long time) {
    boolean solved = true;
    while (solved && simulation.advance(time)) {
      solved = solve();
    }
    return solved;
  }

  /**
   * Solves one time alone, with the tanks at their initial levels and the links as the clock and
   * the rules then set them.
   */
  boolean jumpTo(long time) {
    simulation.startAt(time);
    return solve() && (time == 0 || !simulation.obeyRules() || solve());
  }

  /** Why the last moment has no solution. */
  Finding failure() {
    return SolverFindings.failure(model, convergence.orElseThrow());
  }

  /** The links that the last solve found changed. */
  List<LinkChange> changes() {
    return changes;
  }

  /** The solved moment, good only until the next solve. */
  Solution view() {
    return new Solution(
        model,
        simulation.observer().view(),
        convergence.orElseThrow(),
        simulation.time(),
        settings,
        model.network());
  }

  /** The solved moment, to keep. */
  Solution copy() {
    return copy(model.network());
  }

  /** The solved moment, to keep and to solve again with changes. */
  Solution restartable() {
    return copy(
        simulation.time() == 0
            ? model.network()
            : simulation.observer().networkAt(simulation.time()));
  }

  private Solution copy(Network network) {
    return new Solution(
        model,
        simulation.state(),
        convergence.orElseThrow(),
        simulation.time(),
        Map.copyOf(settings),
        network);
  }
}
