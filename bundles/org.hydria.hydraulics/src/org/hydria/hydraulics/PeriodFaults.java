package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.model.Node;

/** Notes what is amiss in a period, each thing once, at the first time when it is. */
final class PeriodFaults {
  private final NetworkModel model;
  private final Simulation simulation;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<State.Notice> noticed = new HashSet<>();
  private final BitSet unserved = new BitSet();
  private final BitSet heldWater = new BitSet();
  private final BitSet emptied = new BitSet();

  PeriodFaults(Stepper stepper) {
    model = stepper.model();
    simulation = stepper.simulation();
  }

  List<Finding> findings() {
    return findings;
  }

  /** Whether a tank has been found empty. */
  boolean hasEmptied(int tank) {
    return emptied.get(tank);
  }

  void watch(State state) {
    for (int tank : model.network().nodeColumns().tanks) {
      watchTank(tank, state);
    }
    state.notices().stream()
        .filter(noticed::add)
        .forEach(
            notice ->
                SolverFindings.notice(model, notice)
                    .map(
                        finding ->
                            isStoppedByTank(notice, state) ? finding.as(Severity.WARNING) : finding)
                    .ifPresent(this::add));
    for (int node = 0; node < state.head().length; node++) {
      if (simulation.unserved(node) > 0 && !unserved.get(node)) {
        unserved.set(node);
        add(SolverFindings.cutOff(model.nodes().get(node), simulation.unserved(node)));
      }
    }
  }

  void add(Finding finding) {
    findings.add(finding.at(simulation.time()));
  }

  /** A pump that has filled its tank has done its duty, though nothing stops it. */
  private boolean isStoppedByTank(State.Notice notice, State state) {
    return notice.kind() == State.Kind.PUMP_WITHOUT_DUTY
        && state.shutByTank().values().stream().anyMatch(simulation.observer()::isFull);
  }

  /** A tank that starts at its lowest level is empty only once water is wanted of it. */
  private void watchTank(int tank, State state) {
    if (!simulation.observer().isEmpty(tank)) {
      heldWater.set(tank);
    } else if (!emptied.get(tank)
        && (heldWater.get(tank)
            || state.shutByTank().containsValue(tank) && !simulation.observer().isFull(tank))) {
      emptied.set(tank);
      Node node = model.nodes().get(tank);
      add(Finding.error("tank.empty", node, Message.of("{0} runs empty", Features.named(node))));
    }
  }
}
