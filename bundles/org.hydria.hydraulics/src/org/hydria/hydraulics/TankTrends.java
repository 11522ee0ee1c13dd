package org.hydria.hydraulics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Order;
import org.hydria.model.Node;
import org.hydria.model.units.Unit;

/**
 * Finds the tanks that fall from day to day. A tank has fallen over a day if it ends lower than it
 * began, was never full, and stayed below the highest level of the day before. That alone may be a
 * slow swing between two controls, or a tank that is settling. So the simulation looks ahead, past
 * the period's end, until one day repeats the last, and names the tanks that have had no steady day
 * by then or have run empty. Where the demands go round in several days, those count as one.
 */
final class TankTrends {
  /** A fall of less than this share of a tank's range is none. */
  private static final double LEAST_FALL = 0.002;

  /** Where only one day's fall is known, it must be this share. Less may be the tank settling. */
  private static final double CLEAR_FALL = 0.1;

  /** A lowest level that moves by less than this in a day, in m, has settled. */
  private static final double LEAST_SINKING = 0.001;

  private static final int MOST_DAYS_AHEAD = 30;

  /**
   * The look ahead also ends once it has solved this many nodes, so that a city's check stays
   * quick.
   */
  private static final double MOST_NODES_AHEAD = 600_000;

  /** One tank's course. */
  private final class Trend {
    private final int node;
    private final NodeSpec.Tank tank;
    private double dayStart;
    private double dayTop = Double.NEGATIVE_INFINITY;
    private double lastTop = Double.POSITIVE_INFINITY;
    private double dayLow = Double.POSITIVE_INFINITY;
    private double lastLow = Double.POSITIVE_INFINITY;
    private boolean settled;
    private boolean repeats;
    private int daysFallen;
    private double fall;
    private long fallEnd;
    private long emptyAt = -1;

    Trend(int node) {
      this.node = node;
      tank = (NodeSpec.Tank) network.nodes().get(node);
      dayStart = tank.level();
    }

    double level() {
      return simulation.head(node) - tank.elevation();
    }

    /**
     * Within the period each day replaces the verdict. Beyond it, a tank that has settled stays
     * cleared.
     */
    void endDay(boolean inPeriod) {
      double least = LEAST_FALL * (tank.maxLevel() - tank.minLevel());
      boolean fell =
          level() < dayStart - least && dayTop < Math.min(lastTop, tank.maxLevel()) - least;
      if (inPeriod || fall == 0) {
        fall = fell ? dayStart - level() : 0;
        fallEnd = simulation.time();
      }
      settled = settled && !inPeriod || !fell && dayLow >= lastLow - LEAST_SINKING;
      repeats = Math.abs(level() - dayStart) < LEAST_SINKING;
      daysFallen = fell ? daysFallen + 1 : 0;
      dayStart = level();
      lastTop = dayTop;
      lastLow = dayLow;
      dayTop = Double.NEGATIVE_INFINITY;
      dayLow = Double.POSITIVE_INFINITY;
    }

    boolean needsAnotherDay() {
      return !(settled && repeats) && emptyAt < 0;
    }

    boolean hasClearlyFallen() {
      return daysFallen > 1
          || daysFallen == 1 && fall > CLEAR_FALL * (tank.maxLevel() - tank.minLevel());
    }

    boolean isNamed() {

      return emptyAt >= 0
          || !settled
              && (hasClearlyFallen() || daysFallen > 0 && !repeatsDaily())
              && !awaitsControl();
    }

    /** Whether a control has yet to call for more water. */
    private boolean awaitsControl() {
      return network.operation().controls().stream()
          .anyMatch(
              control ->
                  control.node() == node
                      && control.when() == Operation.ControlSpec.When.BELOW
                      && control.action().order().mode() != Order.Mode.CLOSED
                      && simulation.head(node) > control.threshold());
    }
  }

  private final Stepper stepper;
  private final Simulation simulation;
  private final Network network;
  private final long day;
  private final long duration;
  private final List<Trend> trends;

  TankTrends(Stepper stepper, long duration) {
    this.stepper = stepper;
    this.duration = duration;
    simulation = stepper.simulation();
    network = stepper.model().network();
    day =
        Operation.DAY
            * Math.max(1, (new DemandCycle(network).length() + Operation.DAY - 1) / Operation.DAY);
    trends = IntStream.of(network.nodeColumns().tanks).mapToObj(Trend::new).toList();
  }

  /** The time at which the present day ends, which must be solved. */
  long dayEnd() {
    return (simulation.time() / day + 1) * day;
  }

  /** Takes in a solved moment. */
  void watch() {
    long time = simulation.time();
    for (Trend trend : trends) {
      if (time > duration
          && trend.emptyAt < 0
          && simulation.observer().isEmpty(trend.node)
          && trend.dayStart > trend.tank.minLevel()) {
        trend.emptyAt = time;
      }
      // The level that a tank is given at the start says nothing of its supply.
      trend.dayTop = time == 0 ? trend.dayTop : Math.max(trend.dayTop, trend.level());
      trend.dayLow = Math.min(trend.dayLow, trend.level());
      if (time > 0 && time % day == 0 && trend.emptyAt < 0) {
        trend.endDay(time <= duration);
      }
    }
  }

  /**
   * Runs on from the period's end as far as it must, and names the tanks that go on falling. The
   * moments on the way are handed over until a tank is empty.
   */
  List<Finding> conclude(IntPredicate emptied, Consumer<Solution> ahead) {
    List<Trend> open = trends.stream().filter(trend -> !emptied.test(trend.node)).toList();
    double solved = 0;
    boolean going = repeatsDaily();
    while (going && open.stream().anyMatch(Trend::needsAnotherDay)) {
      solved += network.nodes().size();
      going =
          solved <= MOST_NODES_AHEAD
              && simulation.advance(Math.min(dayEnd(), duration + MOST_DAYS_AHEAD * Operation.DAY))
              && stepper.solve();
      if (going) {
        watch();
        if (trends.stream().noneMatch(trend -> trend.emptyAt >= 0 || emptied.test(trend.node))) {
          ahead.accept(stepper.view());
        }
      }
    }
    return open.stream().filter(Trend::isNamed).map(this::finding).toList();
  }

  /**
   * A link that is switched more than once at so many hours from the start has a schedule. That
   * doesn't come again, so later days would not be like these.
   */
  private boolean repeatsDaily() {
    Stream<Operation.Switch> ofControls =
        network.operation().controls().stream()
            .filter(control -> control.when() == Operation.ControlSpec.When.TIME)
            .map(Operation.ControlSpec::action);
    Stream<Operation.Switch> ofRules =
        network.operation().rules().stream()
            .filter(
                rule ->
                    rule.groups().stream()
                        .flatMap(List::stream)
                        .anyMatch(test -> test.subject() == Operation.Subject.TIME))
            .flatMap(rule -> Stream.concat(rule.then().stream(), rule.otherwise().stream()));
    Set<Integer> switched = new HashSet<>();
    return Stream.concat(ofControls, ofRules).allMatch(action -> switched.add(action.link()));
  }

  private Finding finding(Trend trend) {
    Node tank = stepper.model().nodes().get(trend.node);
    if (trend.emptyAt >= 0 && trend.settled) {
      return Finding.warning(
          Period.UNJUDGED,
          tank,
          Message.of(
              "The period is too short: after its end, {0} would run empty at {1}",
              Features.named(tank), Clock.format(trend.emptyAt)));
    } else if (trend.emptyAt < 0 && !trend.hasClearlyFallen()) {
      return Finding.warning(
          Period.UNJUDGED,
          tank,
          Message.of(
              "{0} falls by {1} in the last day. The timed controls don't repeat, so whether it recovers went unjudged",
              Features.named(tank), Quantity.against(trend.fall, 0, Unit.METRE)));
    } else if (trend.fall == 0) {
      Message sinks = Message.of("{0} sinks lower from day to day", Features.named(tank));
      return Finding.warning("tank.falling", tank, sinks)
          .at(duration)
          .saying(Message.of("{0}. It would be empty at {1}", sinks, Clock.format(trend.emptyAt)));
    }
    Message falls =
        Message.of(
            "{0} falls from day to day: by {1} between {2} and {3}",
            Features.named(tank),
            Quantity.against(trend.fall, 0, Unit.METRE),
            Clock.format(trend.fallEnd - day),
            Clock.format(trend.fallEnd));
    return Finding.warning("tank.falling", tank, falls)
        .at(Math.min(trend.fallEnd, duration))
        .saying(
            trend.emptyAt < 0
                ? falls
                : Message.of("{0}. It would be empty at {1}", falls, Clock.format(trend.emptyAt)));
  }
}
