package org.hydria.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.io.InputException;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.NetworkModel;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Convergence;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.model.Design;

/**
 * One step of a period, as Hydria or EPANET solves it: heads in m and flows in L/s, by id.
 *
 * @param overruled the valves that Hydria says can't keep their settings
 * @param iterations what the step cost Hydria
 */
public record Moment(
    Map<String, Double> head,
    Map<String, Double> outflow,
    Map<String, Double> flow,
    Set<String> overruled,
    int iterations) {
  Moment() {
    this(0);
  }

  private Moment(int iterations) {
    this(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashSet<>(), iterations);
  }

  /** Every step that Hydria takes over a file's period, by its time. Each must converge. */
  public static NavigableMap<Long, Moment> period(Path file) throws InputException {
    Design design = Installed.read(file);
    LoadCase base = Installed.analyse(design).base();
    assertTrue(Hydraulics.obstacles(base).isEmpty(), () -> Hydraulics.obstacles(base).toString());
    var simulation = new Simulation(new NetworkModel(base).network(), Accuracy.STANDARD);
    NavigableMap<Long, Moment> moments = new TreeMap<>();
    do {
      Convergence convergence = simulation.solve(Progress.NONE);
      assertTrue(convergence.converged(), () -> "At " + simulation.time() + " s: " + convergence);
      moments.put(simulation.time(), of(design, simulation.state(), convergence.iterations()));
    } while (simulation.advance(Math.round(design.getTimes().getDuration())));
    return moments;
  }

  private static Moment of(Design design, State state, int iterations) {
    var moment = new Moment(iterations);
    for (int node = 0; node < state.head().length; node++) {
      String id = design.getNodes().get(node).getId();
      moment.head.put(id, state.head()[node]);
      moment.outflow.put(id, 1000 * state.outflow()[node]);
    }
    for (int link = 0; link < state.flow().length; link++) {
      moment.flow.put(design.getLinks().get(link).getId(), 1000 * state.flow()[link]);
    }
    state.notices().stream()
        .filter(notice -> notice.kind() == State.Kind.VALVE_OVERRULED)
        .forEach(notice -> moment.overruled.add(design.getLinks().get(notice.link()).getId()));
    return moment;
  }
}
