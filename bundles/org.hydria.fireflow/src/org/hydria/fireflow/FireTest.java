package org.hydria.fireflow;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.engine.State;
import org.hydria.hydraulics.network.Network;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.TankLevels;
import org.hydria.model.Timing;
import org.hydria.model.units.Unit;

/**
 * Finds the largest draw at a junction that leaves the required pressure. It keeps one warm solver,
 * so give each thread its own.
 */
public final class FireTest {
  /** The search stops at this draw, in m³/s: a junction at a source has no limit. */
  public static final double MOST = 20;

  private static final double FIRST_TRIAL = 0.03;

  /** After this many trials, every other one halves the gap, so that the search always ends. */
  private static final int BOLD_TRIALS = 6;

  /**
   * The answer is extrapolated from a trial that is this close to it: in head, in m, and as a share
   * of the flow.
   */
  private static final double CLOSE_HEAD = 0.1;

  private static final double CLOSE_SHARE = 1e-3;
  private static final double CLOSE_FLOW = 1e-6;

  /** Pressure falls nearly as this power of the draw, so the search interpolates in it. */
  private static final double EXPONENT = 1.85;

  private static final Derived<LoadCase> AT_LOWEST =
      loadCase ->
          loadCase.varied(
              scenario -> {
                scenario.setTankLevels(TankLevels.LOWEST);
                scenario.setTiming(Timing.SNAPSHOT);
              });

  private static final Accuracy ACCURACY = new Accuracy(1e-3);

  /**
   * What a junction can give.
   *
   * @param flow in m³/s on top of its demand; NaN if the search met a draw that has no solution
   * @param limitingNode the position of the node that is down to the required pressure; -1 if none
   *     is
   * @param pressure at the junction itself at that flow
   */
  public record Answer(double flow, int limitingNode, double pressure) {
    /** The id of the limiting node; empty if there is none. */
    public String limit(Solution unloaded) {
      return limitingNode < 0
          ? ""
          : ElementRef.of(unloaded.design().getNodes().get(limitingNode)).id();
    }

    public Derivation explain(Solution unloaded, Junction junction, double required) {
      return Derivation.of(
          Message.of("Fire flow at {0}", junction.getId()),
          flow,
          Unit.LITRE_PER_SECOND,
          Message.of(
              "the largest draw that leaves the required pressure, {0}; found by solving the network at trial draws",
              momentOf(unloaded)),
          Derivation.given(
              "Required pressure",
              required,
              Unit.METRE,
              Message.of("it binds at {0}", limit(unloaded))),
          Derivation.of(
              "Pressure without the draw", unloaded.pressure(junction), Unit.METRE, "solved"),
          Derivation.of("Pressure with it", pressure, Unit.METRE, "solved"),
          Derivation.of(
              "Demand beside it",
              unloaded.outflow(junction),
              Unit.LITRE_PER_SECOND,
              Message.of("scenario {0}", unloaded.scenario())));
    }
  }

  /** How far the worst-off node is above its limit at a draw; NaN if there is no solution. */
  private record Trial(double flow, double margin, int limitingNode, double pressure) {}

  private final Network network;
  private final double[] unloaded;
  private final double required;
  private final Progress progress;

  /**
   * By node, the head below which it fails, wherever the fire is; −∞ for one that is not watched.
   */
  private final double[] floors;

  private final boolean pressureControls;
  private final List<State.Notice> overruledAnyway;
  private Simulation simulation;
  private boolean spent;

  /** Neighbours in a list are often alike, so each search starts from the last answer. */
  private double guess = FIRST_TRIAL;

  /**
   * With {@code everywhere}, every junction that has a supply must keep the pressure, or its own
   * lowest pressure if it has one.
   */
  public FireTest(Solution unloaded, double required, boolean everywhere, Progress progress) {
    network = unloaded.network();
    this.unloaded = unloaded.state().head();
    this.required = required;
    overruledAnyway = unloaded.state().notices();
    this.progress = progress;
    floors =
        !everywhere
            ? new double[0]
            : unloaded.design().getNodes().stream()
                .mapToDouble(
                    node ->
                        node instanceof Junction junction && !Double.isNaN(unloaded.head(node))
                            ? node.getElevation()
                                + Objects.requireNonNullElse(junction.getMinPressure(), required)
                            : Double.NEGATIVE_INFINITY)
                .toArray();
    pressureControls =
        network.operation().controls().stream()
            .anyMatch(
                control -> control.node() >= 0 && network.nodeColumns().junction[control.node()]);
    simulation = new Simulation(network, ACCURACY);
  }

  /** A snapshot of a case with every tank at its lowest, as a fire must be met. */
  public static LoadCase atLowest(LoadCase loadCase) {
    return loadCase.derive(AT_LOWEST);
  }

  /** Says in what state of the network a fire is tried. */
  public static Message momentOf(Solution unloaded) {
    if (unloaded.model().loadCase().isPeriod()) {
      return Message.of(
          "with the tanks and pumps as they are at {0}", Clock.format(unloaded.time()));
    }
    return unloaded.time() > 0 || unloaded.model().loadCase().moment().isPresent()
        ? Message.of(
            "with the tanks at their lowest and the demands of {0}", Clock.format(unloaded.time()))
        : Message.of("with the tanks at their lowest");
  }

  /**
   * The pressure to be left when none is asked for: the scenario's, or else the criteria's, or else
   * 20 m.
   */
  public static double usualPressure(LoadCase loadCase) {
    return loadCase
        .minPressure()
        .orElse(
            Objects.requireNonNullElseGet(
                    loadCase.design().getCriteria(), HydriaFactory.eINSTANCE::createCriteria)
                .getMinPressure());
  }

  public Answer available(int node) {
    Trial low = judge(node, 0, each -> unloaded[each]);
    if (!(low.margin() > 0)) {
      return new Answer(0, low.limitingNode(), low.pressure());
    }
    Trial high = null;
    Trial previous = low;
    double flow = guess;
    for (int trials = 1; ; trials++) {
      Trial last = trial(node, flow);
      low = last.margin() > 0 ? last : low;
      high = last.margin() > 0 ? high : last;
      double aim = crossing(previous, last);
      Optional<Answer> answer = conclude(low, high, last, aim);
      if (answer.isPresent()) {
        guess =
            answer.get().flow() > 0
                ? Math.max(FIRST_TRIAL / 10, Math.min(FIRST_TRIAL * 10, answer.get().flow()))
                : FIRST_TRIAL;
        return answer.get();
      }
      flow = next(low, high, trials > BOLD_TRIALS && trials % 2 == 0 ? Double.NaN : aim);
      previous = last;
    }
  }

  /**
   * The search ends where the margin is gone, or where it drops at a step, as when a valve or a
   * pump gives out.
   */
  private static Optional<Answer> conclude(
      Trial low, @Nullable Trial high, Trial last, double aim) {
    if (Math.abs(last.margin()) < CLOSE_HEAD
        && Math.abs(aim - last.flow()) < CLOSE_SHARE * last.flow()) {
      return Optional.of(new Answer(aim, last.limitingNode(), last.pressure() - last.margin()));
    } else if (high == null) {
      return low.flow() >= MOST
          ? Optional.of(new Answer(MOST, -1, low.pressure()))
          : Optional.empty();
    }
    boolean narrow = high.flow() - low.flow() < CLOSE_SHARE * low.flow() + CLOSE_FLOW;
    return narrow
        ? Optional.of(
            new Answer(
                Double.isNaN(high.margin()) ? Double.NaN : low.flow(),
                high.limitingNode(),
                low.pressure()))
        : Optional.empty();
  }

  /** The secant's aim if it lies between the trials that passed and failed, and else half way. */
  private static double next(Trial low, @Nullable Trial high, double aim) {
    if (high == null) {
      return Math.min(MOST, aim > low.flow() ? Math.min(aim, 10 * low.flow()) : 2 * low.flow());
    }
    return aim > low.flow() && aim < high.flow() ? aim : (low.flow() + high.flow()) / 2;
  }

  private static double crossing(Trial one, Trial other) {
    double start = Math.pow(one.flow(), EXPONENT);
    return Math.pow(
        start
            + one.margin()
                / (one.margin() - other.margin())
                * (Math.pow(other.flow(), EXPONENT) - start),
        1 / EXPONENT);
  }

  private Trial trial(int node, double flow) {
    // A control on a pressure would remember an earlier trial, and so would a solve that failed.
    boolean warm = !spent;
    if (spent) {
      simulation = new Simulation(network, ACCURACY);
    }
    simulation.draw(node, flow);
    boolean solved = simulation.solve(progress).converged();
    spent = pressureControls || !solved;
    if (!solved) {
      return warm ? trial(node, flow) : new Trial(flow, Double.NaN, -1, Double.NaN);
    }
    Trial trial = judge(node, flow, simulation::head);
    return overrulesAValve()
        ? new Trial(flow, Double.NEGATIVE_INFINITY, node, trial.pressure())
        : trial;
  }

  private Trial judge(int node, double flow, IntToDoubleFunction head) {
    double pressure = head.applyAsDouble(node) - network.nodes().get(node).elevation();
    double margin = Double.isNaN(pressure) ? Double.NEGATIVE_INFINITY : pressure - required;
    int limiting = node;
    for (int other = 0; other < floors.length; other++) {
      if (head.applyAsDouble(other) - floors[other] < margin) {
        margin = head.applyAsDouble(other) - floors[other];
        limiting = other;
      }
    }
    return new Trial(flow, margin, limiting, pressure);
  }

  /** The solver opens a flow or sustaining valve that can't pass the draw; a real one would not. */
  private boolean overrulesAValve() {
    return simulation.notices().stream()
        .anyMatch(
            notice ->
                notice.kind() == State.Kind.VALVE_OVERRULED && !overruledAnyway.contains(notice));
  }
}
