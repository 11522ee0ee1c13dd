package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Convergence;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;

/**
 * The attempt to solve the start of one load case.
 *
 * @param solution empty if the data has errors or the solver didn't converge
 * @param findings what the solver has to say; the errors of the data are the input checks' to
 *     report
 */
public record Hydraulics(LoadCase loadCase, Optional<Solution> solution, List<Finding> findings) {
  /** The code of the finding that no node has a head. */
  public static final String NO_SOURCE = "network.no-source";

  private static final Derived<Hydraulics> SOLVED =
      loadCase -> solve(loadCase, accuracyOf(loadCase.design()));

  /** The case's solution, which is worked out once and shared. */
  public static Hydraulics of(LoadCase loadCase) {
    return loadCase.network().derive(SOLVED);
  }

  /** Every case that is checked, solved on all cores. */
  public static List<Hydraulics> ofAll(Analysis analysis) {
    Analysis network = analysis.network();
    if (network.cases().size() == 1 && network.design().getCriteria() != null) {
      // The criteria need the network at rest as well, and another core is free for that.
      Stream.of(network.cases().get(0), network.atRest()).parallel().forEach(Hydraulics::of);
    }
    return network.deriveAll(SOLVED);
  }

  /** The solutions of the cases that have one. */
  public static List<Solution> solutions(Analysis analysis) {
    return ofAll(analysis).stream().flatMap(each -> each.solution().stream()).toList();
  }

  /** The design's own accuracy, or the standard one if that is tighter. */
  public static Accuracy accuracyOf(Design design) {
    double own = Pipes.orNaN(design.getOptions().getAccuracy());
    return own < Accuracy.STANDARD.relativeChange() ? new Accuracy(own) : Accuracy.STANDARD;
  }

  /** Solves afresh, to a given accuracy. */
  public static Hydraulics solve(LoadCase whole, Accuracy accuracy) {
    LoadCase loadCase = whole.network();
    if (!obstacles(loadCase).isEmpty()) {
      return new Hydraulics(loadCase, Optional.empty(), List.of());
    }
    var model = new NetworkModel(loadCase);
    var simulation = new Simulation(model.network(), accuracy);
    Convergence convergence = simulation.solve(loadCase.analysis().progress());
    if (!convergence.converged()) {
      return new Hydraulics(
          loadCase, Optional.empty(), List.of(SolverFindings.failure(model, convergence)));
    }
    State state = simulation.state();
    List<Finding> findings = new ArrayList<>(SolverFindings.cutOff(model, simulation, state));
    state.notices().forEach(notice -> findings.add(SolverFindings.notice(model, notice)));
    return new Hydraulics(loadCase, Optional.of(new Solution(model, state, convergence)), findings);
  }

  /**
   * The errors of the data that stop a case from being solved. Those of other scenarios and of
   * transients don't, nor does a value missing from a junction that no link touches yet.
   */
  public static List<Finding> obstacles(LoadCase whole) {
    LoadCase loadCase = whole.network();
    List<Finding> errors = loadCase.inputFindings().stream().filter(Finding::isError).toList();
    if (errors.isEmpty()) {
      return errors;
    }
    Set<Node> unlinked = new HashSet<>(Designs.only(Junction.class, loadCase.design().getNodes()));
    for (Link link : loadCase.design().getLinks()) {
      unlinked.remove(link.getFrom());
      unlinked.remove(link.getTo());
    }
    Set<ElementRef> loose = unlinked.stream().map(ElementRef::of).collect(Collectors.toSet());
    String scenarios = ElementRef.kindOf(HydriaPackage.Literals.SCENARIO);
    return errors.stream()
        .filter(
            error ->
                error
                    .about()
                    .filter(
                        about ->
                            Set.of("event", "surgedevice").contains(about.kind())
                                || about.kind().equals(scenarios) && !loadCase.buildsOn(about.id())
                                || error.code().equals("data.missing") && loose.contains(about))
                    .isEmpty())
        .toList();
  }

  /** Whether there is a solution in which something has a head. */
  public boolean isSolved() {
    return solution.isPresent()
        && findings.stream().noneMatch(finding -> finding.code().equals(NO_SOURCE));
  }

  /** All that should be said with this case's results, or in their place. */
  public List<Finding> remarks() {
    return Stream.of(
            obstacles(loadCase),
            loadCase.inputFindings().stream().filter(finding -> !finding.isError()).toList(),
            findings)
        .flatMap(List::stream)
        .toList();
  }
}
