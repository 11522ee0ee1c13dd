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
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.network.Operation;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Station;

/**
 * The attempt to solve one moment of a load case: a snapshot's own, the start of a period, or the
 * {@linkplain LoadCase#at chosen one}. {@link Run} has a whole period.
 *
 * @param solution empty if the data has errors or the solver didn't converge
 * @param findings what the solver has to say; the errors of the data are the input checks' to
 *     report
 */
public record Hydraulics(LoadCase loadCase, Optional<Solution> solution, List<Finding> findings) {
  /** The code of the finding that no node has a head. */
  public static final String NO_SOURCE = "network.no-source";

  /** The code of the finding that a station's flow is not known. */
  public static final String UNKNOWN_STATION = "network.unknown-station";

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
    var stepper = new Stepper(model, accuracy, loadCase.analysis().progress());
    boolean solved =
        loadCase.isPeriod()
            ? stepper.runTo(loadCase.moment().orElse(0))
            : stepper.jumpTo(
                loadCase.moment().orElseGet(() -> loadCase.isAtPeak() ? peakOf(model) : 0));
    if (!solved) {
      return new Hydraulics(loadCase, Optional.empty(), List.of(stepper.failure()));
    }
    Solution solution = stepper.restartable();
    List<Finding> findings =
        new ArrayList<>(SolverFindings.cutOff(model, stepper.simulation(), solution.state()));
    solution
        .state()
        .notices()
        .forEach(notice -> SolverFindings.notice(model, notice).ifPresent(findings::add));
    return new Hydraulics(loadCase, Optional.of(solution), findings);
  }

  /**
   * The time of the largest demand. A snapshot's uses are steady, so their patterns are read as a
   * period has them.
   */
  private static long peakOf(NetworkModel snapshot) {
    boolean patterned =
        snapshot.design().getUses().stream().anyMatch(use -> use.getPattern() != null);
    NetworkModel model =
        patterned ? new NetworkModel(snapshot.loadCase().over(Operation.DAY)) : snapshot;
    return new DemandCycle(model.network()).peak().orElse(0);
  }

  /**
   * The case whose steady flow stands for a case, for what takes one moment alone. The start of a
   * period has the uses' night flow, so for a design with uses it is the snapshot.
   */
  public static LoadCase steady(LoadCase loadCase) {
    return loadCase.design().getUses().isEmpty() || loadCase.moment().isPresent()
        ? loadCase
        : loadCase.asSnapshot();
  }

  /**
   * The errors of the data that stop a case from being solved. Those of other scenarios and of
   * transients don't, nor does a value missing from a junction that no link touches yet.
   */
  public static List<Finding> obstacles(LoadCase whole) {
    LoadCase loadCase = whole.network();
    List<Finding> errors = loadCase.inputFindings().stream().filter(Finding::isError).toList();
    List<Finding> stopping = errors.isEmpty() ? errors : stopping(errors, loadCase);
    return stopping.isEmpty() ? unknownStations(loadCase) : stopping;
  }

  private static List<Finding> unknownStations(LoadCase loadCase) {
    return Designs.only(Station.class, loadCase.design().getNodes()).stream()
        .filter(station -> StationPumps.of(station, loadCase).isEmpty())
        .map(
            station ->
                Finding.error(
                    UNKNOWN_STATION,
                    station,
                    Message.of(
                        "{0} can't be worked out while what drains to it has errors, so the network is not solved",
                        Features.named(station))))
        .toList();
  }

  private static List<Finding> stopping(List<Finding> errors, LoadCase loadCase) {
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
