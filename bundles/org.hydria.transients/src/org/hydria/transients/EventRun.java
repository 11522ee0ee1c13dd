package org.hydria.transients;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Column;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.AirValve;
import org.hydria.model.Element;
import org.hydria.model.Event;
import org.hydria.model.Manoeuvre;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.SurgeRules;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.transients.engine.Branch;
import org.hydria.transients.engine.Characteristics;
import org.hydria.transients.engine.Joint;
import org.hydria.transients.engine.Reach;
import org.hydria.transients.engine.Shaft;
import org.hydria.transients.engine.Vessel;

/**
 * One event in one load case, from the steady flow. It is set up when it is made, and then run
 * once.
 */
public final class EventRun {
  public static final Column HEAD = Column.number("head_m", "Head", Unit.METRE);
  public static final Column FLOW = Column.number("flow_lps", "Flow", Unit.LITRE_PER_SECOND);
  public static final Column AIR = Column.number("air_l", "Air", Unit.LITRE);

  /** A run may have so many grid points, and so many steps of them. */
  private static final double MOST_POINTS = 2e7;

  private static final double MOST_WORK = 1e12;

  /** A joint or a branch costs about as much as this many grid points. */
  private static final int BOUNDARY_COST = 10;

  private static final int BETWEEN_LOOKS = 256;
  private static final double STILL_DURATION = 60;

  /** A length of pipe with the wave speed that the grid gives it; NaN for a rigid column. */
  public record Grid(
      Pipe pipe, double start, double length, int cells, double waveSpeed, double speedUsed) {}

  private final Circuit circuit;
  private final Event event;
  private Optional<Characteristics> solver = Optional.empty();
  private Recorder recorder = new Recorder(0);
  private double duration;

  /**
   * The vessels are those that stand at nodes, by the nodes' ids, in place of the design's own
   * there.
   */
  public EventRun(Event event, LoadCase loadCase, Map<String, List<PressureVessel>> vessels) {
    this.event = event;
    circuit = new Circuit(loadCase, new Script(event));
    Set<ElementRef> own =
        Stream.concat(Stream.of(event), loadCase.design().getDevices().stream())
            .map(ElementRef::of)
            .collect(Collectors.toSet());
    event
        .eAllContents()
        .forEachRemaining(
            part -> part.eCrossReferences().forEach(target -> own.add(ElementRef.of(target))));
    loadCase.inputFindings().stream()
        .filter(finding -> finding.isError() && finding.about().filter(own::contains).isPresent())
        .forEach(circuit.faults::add);
    circuit.faults.addAll(EventFaults.of(event, loadCase.design()));
    if (circuit.faults.isEmpty()) {
      Assembly.fill(circuit, event, vessels);
    }
    if (circuit.faults.isEmpty()) {
      prepare();
    }
  }

  /** In the event's own scenario, or else in that with the most flow through its first element. */
  public static LoadCase caseOf(Event event, Analysis analysis) {
    if (event.getScenario() != null) {
      return analysis.find(ElementRef.of(event.getScenario()).id()).orElse(analysis.base());
    }
    Optional<ElementRef> first =
        event.getManoeuvres().stream()
            .map(Manoeuvre::getElement)
            .filter(Objects::nonNull)
            .findFirst()
            .map(ElementRef::of);
    return Collections.max(
        analysis.cases(),
        Comparator.comparingDouble(
            each ->
                first
                    .flatMap(
                        part ->
                            Duty.of(part, each)
                                .map(duty -> duty.fastest().flow())
                                .or(
                                    () ->
                                        Hydraulics.of(Hydraulics.steady(each))
                                            .solution()
                                            .map(
                                                solved ->
                                                    Math.abs(
                                                        solved.value(
                                                            part.kind().equals(ElementRef.NODE)
                                                                ? Solution.OUTFLOW
                                                                : Solution.FLOW,
                                                            part.id())))))
                    .filter(Double::isFinite)
                    .orElse(0.0)));
  }

  private void prepare() {
    List<Reach> reaches = circuit.pieces.stream().map(Circuit.Piece::reach).toList();
    double longestStep = Pipes.orNaN(event.getTimeStep());
    if (Characteristics.pointsFor(reaches, longestStep) <= MOST_POINTS) {
      solver = Optional.of(new Characteristics(reaches, circuit.branches, longestStep));
      List<Joint> origins =
          event.getManoeuvres().stream()
              .map(each -> ElementRef.of(each.getElement()))
              .filter(circuit.joints::containsKey)
              .map(circuit.joints::get)
              .toList();
      duration =
          event.getDuration() != null
              ? event.getDuration()
              : origins.isEmpty()
                  ? STILL_DURATION
                  : circuit.script.end() + solver.get().settlingTime(origins);
    }
    if (solver.isEmpty() || work() > MOST_WORK) {
      circuit.fail(
          Message.of("it would take too long. Give it a longer time step or a shorter duration"));
    }
  }

  /** Runs to the end, keeping series at the manoeuvres, the protection and some further nodes. */
  public EventRun run(List<? extends Element> watched, Progress progress) {
    if (!isSound()) {
      return this;
    }
    Characteristics grid = solver.orElseThrow();
    long steps = steps();
    recorder = new Recorder(steps);
    Stream.of(
            event.getManoeuvres().stream().map(Manoeuvre::getElement),
            protection().stream(),
            watched.stream())
        .<Element>flatMap(part -> part)
        .map(ElementRef::of)
        .distinct()
        .filter(circuit.joints::containsKey)
        .forEach(this::watch);
    recorder.sample(0, 0);
    for (long step = 1; step <= steps && isSound(); step++) {
      if (!grid.advance()) {
        circuit.fail(
            Message.of(
                "the solver did not converge at {0}", Quantity.of(grid.time(), Unit.EXACT_SECOND)));
      }
      recorder.sample(step, grid.time());
      if (step % BETWEEN_LOOKS == 0) {
        progress.stopIfCancelled();
        progress.reached((double) step / steps);
      }
    }
    return this;
  }

  private void watch(ElementRef part) {
    Joint joint = circuit.joints.get(part);
    Optional<Branch> branch =
        circuit.devices.entrySet().stream()
            .filter(each -> ElementRef.of(each.getKey()).equals(part))
            .map(Map.Entry::getValue)
            .findFirst();
    if (branch.isPresent() && branch.get() instanceof Vessel vessel) {
      recorder.watch(part.id(), AIR, vessel::air);
    } else if (branch.isPresent() && branch.get() instanceof Shaft shaft) {
      recorder.watch(part.id(), HEAD, shaft::level);
    } else {
      recorder.watch(part.id(), HEAD, joint::head);
      branch.ifPresent(own -> recorder.watch(part.id(), FLOW, own::flow));
      if (circuit.loadCase.find(part, AirValve.class).isPresent()) {
        recorder.watch(part.id(), AIR, joint::cavity);
      }
    }
  }

  public Event event() {
    return event;
  }

  public LoadCase loadCase() {
    return circuit.loadCase;
  }

  /** Why there are no results, if there are none. */
  public List<Finding> faults() {
    return circuit.faults;
  }

  public boolean isSound() {
    return circuit.faults.isEmpty();
  }

  public double timeStep() {
    return solver.orElseThrow().step();
  }

  public double duration() {
    return duration;
  }

  public long steps() {
    return (long) Math.ceil(duration / timeStep() - 1e-9);
  }

  public long points() {
    return grid().stream().mapToLong(each -> each.cells + 1).sum();
  }

  /** What the run costs, in steps of one grid point. */
  public double work() {
    return (double) steps()
        * (points() + BOUNDARY_COST * (circuit.pieces.size() + circuit.branches.size()));
  }

  public Recorder recorder() {
    return recorder;
  }

  public double vapourPressure() {
    return circuit.vapourPressure();
  }

  /** The vessels and devices that took part. */
  public List<Element> protection() {
    return Stream.concat(
            circuit.devices.keySet().stream().filter(PressureVessel.class::isInstance),
            circuit.loadCase.design().getDevices().stream()
                .filter(device -> circuit.joints.containsKey(ElementRef.of(device))))
        .toList();
  }

  /** Of a vessel, a surge tank or a relief valve that took part. */
  public Branch branchOf(Element element) {
    return circuit.devices.get(element);
  }

  public Joint jointOf(Element element) {
    return circuit.joints.get(ElementRef.of(element));
  }

  public List<Grid> grid() {
    return circuit.pieces.stream()
        .map(
            piece -> {
              int cells = solver.orElseThrow().cells(piece.reach());
              double length = piece.end() - piece.start();
              return new Grid(
                  piece.stretch().pipe(),
                  piece.start(),
                  length,
                  cells,
                  piece.waveSpeed(),
                  cells == 0 ? Double.NaN : length / (cells * timeStep()));
            })
        .toList();
  }

  /** At every grid point and profile point, pipe by pipe. */
  public List<Envelope> envelopes() {
    return envelopes(circuit.pieces);
  }

  public List<Envelope> envelopes(String pipe) {
    return envelopes(
        circuit.pieces.stream()
            .filter(piece -> piece.stretch().pipe().getId().equals(pipe))
            .toList());
  }

  private List<Envelope> envelopes(List<Circuit.Piece> pieces) {
    Characteristics grid = solver.orElseThrow();
    SurgeRules rules = Works.surgeRules(circuit.loadCase.design());
    List<Envelope> envelopes = new ArrayList<>();
    for (Circuit.Piece piece : pieces) {
      int cells = Math.max(1, grid.cells(piece.reach()));
      double length = piece.end() - piece.start();
      DoubleStream.concat(
              IntStream.rangeClosed(0, cells).mapToDouble(i -> piece.start() + length * i / cells),
              Pipes.chainages(piece.stretch()).filter(at -> at > piece.start() && at < piece.end()))
          .sorted()
          .distinct()
          .forEach(
              at -> {
                double share = Math.min(1, (at - piece.start()) / length);
                double level = piece.level().applyAsDouble(at);
                double steady = piece.firstHead() + share * (piece.lastHead() - piece.firstHead());
                double lowest = grid.lowest(piece.reach(), share);
                envelopes.add(
                    new Envelope(
                        piece.stretch().pipe(),
                        at,
                        level,
                        steady,
                        grid.highest(piece.reach(), share),
                        Math.max(lowest, level + vapourPressure()),
                        piece.stretch().pressureClass() / circuit.fluid.specificWeight(),
                        Math.min(rules.getMinPressure(), steady - level - rules.getAllowance()),
                        lowest <= level + vapourPressure() + 1e-6));
              });
    }
    return envelopes;
  }
}
