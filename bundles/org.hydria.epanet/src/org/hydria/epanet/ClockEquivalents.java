package org.hydria.epanet;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hydria.core.analysis.LoadCase;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Order;
import org.hydria.model.Design;
import org.hydria.model.Draw;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Link;
import org.hydria.model.Pattern;
import org.hydria.model.Pump;
import org.hydria.model.Times;
import org.hydria.model.Trigger;
import org.hydria.model.Valve;

/**
 * Gives the exported design a load case's own times: its duration, its moment and its timed draws.
 */
record ClockEquivalents(LoadCase loadCase, Equivalents target) {
  void apply() {
    Times times = target.design().getTimes();
    times.setDuration((double) loadCase.duration());
    if (loadCase.isPeriod()) {
      refinePatterns();
    } else {
      Hydraulics.of(loadCase)
          .solution()
          .filter(solved -> solved.time() > 0)
          .ifPresent(this::startAt);
    }
  }

  /** The pattern that opens and shuts a draw, if it has times and the case is a period. */
  Optional<Pattern> patternOf(Draw draw) {
    if (!loadCase.isTimed(draw)) {
      return Optional.empty();
    }
    Times times = target.design().getTimes();
    Pattern pattern = target.add(HydriaFactory.eINSTANCE.createPattern(), loadCase.id());
    for (double time = -times.getPatternStart();
        time <= loadCase.duration();
        time += times.getPatternStep()) {
      pattern.getMultipliers().add(time >= startOf(draw) && time < endOf(draw) ? 1.0 : 0.0);
    }
    return Optional.of(pattern);
  }

  /** A snapshot of the peak starts there, with each link that is switched as it then stands. */
  private void startAt(Solution peak) {
    Design design = target.design();
    Times times = design.getTimes();
    times.setPatternStart(times.getPatternStart() + peak.time());
    times.setStartClock((times.getStartClock() + peak.time()) % Operation.DAY);
    design
        .getControls()
        .removeIf(
            control ->
                control.getTrigger() == Trigger.TIME || control.getTrigger() == Trigger.CLOCK_TIME);
    for (Link link : design.getLinks()) {
      int at = peak.model().linkAt(link.getId());
      Order order = peak.network().links().get(at).initial();
      if (!order.equals(peak.model().network().links().get(at).initial())) {
        link.setClosed(order.mode() == Order.Mode.CLOSED);
        if (link instanceof Pump pump && !link.isClosed()) {
          pump.setSpeed(order.mode() == Order.Mode.SET ? order.setting() : 1);
        } else if (link instanceof Valve valve && !link.isClosed()) {
          valve.setForcedOpen(order.mode() == Order.Mode.OPEN);
          valve.setSetting(
              order.mode() == Order.Mode.SET
                  ? Double.valueOf(order.setting())
                  : valve.getSetting());
        }
      }
    }
  }

  /**
   * Divides the pattern step, and repeats every multiplier to match, until each draw opens and
   * shuts on a step.
   */
  private void refinePatterns() {
    Times times = target.design().getTimes();
    long step = Math.round(times.getPatternStep());
    long start = Math.round(times.getPatternStart());
    long finer =
        loadCase.draws().stream()
            .filter(loadCase::isTimed)
            .flatMapToDouble(draw -> DoubleStream.of(startOf(draw), endOf(draw)))
            .filter(Double::isFinite)
            .mapToObj(time -> BigInteger.valueOf(Math.round(time) + start))
            .reduce(BigInteger.valueOf(step), BigInteger::gcd)
            .longValue();
    if (finer < step) {
      times.setPatternStep((double) finer);
      for (Pattern pattern : target.design().getPatterns()) {
        List<Double> repeated =
            pattern.getMultipliers().stream()
                .flatMap(value -> Collections.nCopies((int) (step / finer), value).stream())
                .toList();
        pattern.getMultipliers().clear();
        pattern.getMultipliers().addAll(repeated);
      }
    }
  }

  private static double startOf(Draw draw) {
    return Objects.requireNonNullElse(draw.getStart(), 0.0);
  }

  private static double endOf(Draw draw) {
    return startOf(draw) + Objects.requireNonNullElse(draw.getDuration(), Double.POSITIVE_INFINITY);
  }
}
