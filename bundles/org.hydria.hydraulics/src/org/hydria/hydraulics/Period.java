package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hydria.core.Progress;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Convergence;
import org.hydria.hydraulics.engine.PumpUse;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.model.Design;
import org.hydria.model.Tank;

/**
 * A load case simulated over time.
 *
 * @param complete false if a moment had no solution; the findings then say which
 * @param findings each thing that was amiss, at the first time when it was
 * @param peakPower the highest total power of the pumps, in W
 */
public record Period(
    boolean complete, List<Finding> findings, List<PumpUse> pumps, double peakPower) {
  /** Takes the solution at each report step, as it is reached. */
  @FunctionalInterface
  public interface Listener {
    void report(long time, Solution solution);
  }

  /** The tanks that can't be followed through time. */
  public static List<Finding> obstacles(Design design) {
    return Designs.only(Tank.class, design.getNodes()).stream()
        .filter(tank -> tank.getDiameter() == null && tank.getVolumeCurve() == null)
        .map(
            tank ->
                Finding.error(
                    "tank.no-area",
                    tank,
                    Message.of(
                        "{0} has neither a diameter nor a volume curve, so its level can't be followed over time",
                        Features.named(tank))))
        .toList();
  }

  /** Runs for a duration in seconds. */
  public static Period run(
      LoadCase loadCase, long duration, Accuracy accuracy, Progress progress, Listener listener) {
    List<Finding> obstacles = new ArrayList<>(Hydraulics.obstacles(loadCase));
    obstacles.addAll(duration > 0 ? obstacles(loadCase.design()) : List.of());
    if (!obstacles.isEmpty()) {
      return new Period(false, obstacles, List.of(), 0);
    }
    var model = new NetworkModel(loadCase);
    var simulation = new Simulation(model.network(), accuracy);
    var log = new Log(model, simulation);
    do {
      Convergence convergence = simulation.solve(progress);
      if (!convergence.converged()) {
        log.add(SolverFindings.failure(model, convergence));
        return new Period(false, log.findings, List.of(), 0);
      }
      log.watch();
      if (simulation.time() % model.network().operation().timing().reportStep() == 0) {
        listener.report(simulation.time(), new Solution(model, simulation.state(), convergence));
      }
      progress.reached((double) simulation.time() / Math.max(1, duration));
    } while (simulation.advance(duration));
    return new Period(true, log.findings, simulation.pumps(), simulation.peakPower());
  }

  /** Notes each thing that is amiss once. */
  private static final class Log {
    private final NetworkModel model;
    private final Simulation simulation;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<State.Notice> noticed = new HashSet<>();
    private final BitSet unserved = new BitSet();

    Log(NetworkModel model, Simulation simulation) {
      this.model = model;
      this.simulation = simulation;
    }

    void watch() {
      simulation.notices().stream()
          .filter(noticed::add)
          .forEach(notice -> add(SolverFindings.notice(model, notice)));
      for (int node = 0; node < model.network().nodes().size(); node++) {
        if (simulation.unserved(node) > 0 && !unserved.get(node)) {
          unserved.set(node);
          add(
              SolverFindings.cutOff(
                  model.design().getNodes().get(node), simulation.unserved(node)));
        }
      }
    }

    void add(Finding finding) {
      findings.add(
          simulation.time() == 0
              ? finding
              : finding.saying(
                  Message.of("At {0}: {1}", Clock.format(simulation.time()), finding.message())));
    }
  }
}
