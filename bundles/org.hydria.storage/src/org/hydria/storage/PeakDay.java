package org.hydria.storage;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.demand.Demands;
import org.hydria.hydraulics.NetworkModel;
import org.hydria.model.DemandLevel;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Pattern;
import org.hydria.model.Tank;
import org.hydria.model.Times;
import org.hydria.model.units.Unit;

/** The peak day that one tank serves: its mean, and how it goes through the day. */
final class PeakDay {
  private static final long DAY = 86_400;
  private static final Derived<LoadCase> ON_PEAK_DAY =
      loadCase -> loadCase.varied(scenario -> scenario.setDemandLevel(DemandLevel.PEAK_DAY));

  private final LoadCase loadCase;
  private final Tank tank;
  private final Design design;
  private final double share;
  private final long step;
  private final double[] outflow;
  private final boolean varies;

  /** For a case whose data is sound. */
  PeakDay(LoadCase loadCase, Tank tank) {
    this.loadCase = loadCase;
    this.tank = tank;
    design = loadCase.design();
    List<Tank> tanks = Designs.only(Tank.class, design.getNodes());
    double all = tanks.stream().mapToDouble(PeakDay::volumeOf).sum();
    share =
        Objects.requireNonNullElse(
            tank.getDemandShare(), all > 0 ? volumeOf(tank) / all : 1.0 / tanks.size());
    step =
        BigInteger.valueOf(Math.round(design.getTimes().getPatternStep()))
            .gcd(BigInteger.valueOf(DAY))
            .longValue();
    Map<Optional<Pattern>, Double> flows = new HashMap<>();
    Function<@Nullable Pattern, Optional<Pattern>> orDefault =
        own -> Optional.ofNullable(own != null ? own : design.getOptions().getDefaultPattern());
    for (Junction junction : Designs.only(Junction.class, design.getNodes())) {
      flows.merge(
          orDefault.apply(junction.getPattern()), Math.max(0, junction.getDemand()), Double::sum);
      junction
          .getDemands()
          .forEach(
              demand ->
                  flows.merge(
                      orDefault.apply(demand.getPattern()),
                      Math.max(0, demand.getFlow()),
                      Double::sum));
    }
    of(loadCase)
        .dailyShares()
        .forEach(each -> flows.merge(each.pattern(), each.flow(), Double::sum));
    double factor = share * Demands.of(loadCase).factor();
    outflow =
        IntStream.range(0, (int) (DAY / step))
            .mapToDouble(
                i ->
                    factor
                        * flows.entrySet().stream()
                            .mapToDouble(each -> each.getValue() * multiplier(each.getKey(), i))
                            .sum())
            .toArray();
    varies =
        flows.entrySet().stream().anyMatch(each -> each.getKey().isPresent() && each.getValue() > 0)
            || mean() == 0;
  }

  /** A case on the peak day. */
  static LoadCase of(LoadCase loadCase) {
    return loadCase.derive(ON_PEAK_DAY);
  }

  /** The volume between a tank's lowest and highest levels; NaN if it has no shape. */
  static double volumeOf(Tank tank) {
    return volumeAt(tank, tank.getMaxLevel()) - volumeAt(tank, tank.getMinLevel());
  }

  static double volumeAt(Tank tank, double depth) {
    return tank.getVolumeCurve() != null
        ? NetworkModel.polyline(tank.getVolumeCurve()).at(depth)
        : depth * Fluid.area(Pipes.orNaN(tank.getDiameter()));
  }

  double share() {
    return share;
  }

  Derivation flow() {
    return Derivation.of(
        "Peak day",
        mean(),
        Unit.LITRE_PER_SECOND,
        "the mean of the uses' peak day and the point demands, times the tank's share",
        Derivation.given(
            "Share",
            share,
            Unit.PERCENT,
            tank.getDemandShare() != null
                ? Features.named(tank)
                : "its share of all tanks' volume"));
  }

  /** NaN if no demand has a pattern, since the day's course is then unknown. */
  Derivation regulatingVolume() {
    if (!varies) {
      return Derivation.note(
          "Regulating volume", "unknown: no demand has a daily pattern", List.of());
    }

    NavigableMap<Long, Double> inflow = inflow();
    NavigableSet<Long> times = new TreeSet<>(inflow.keySet());
    LongStream.rangeClosed(0, outflow.length).forEach(i -> times.add(i * step));
    // Each piece of the day, by its end.
    ToDoubleFunction<Long> entering =
        end -> (end - times.lower(end)) * inflow.lowerEntry(end).getValue();
    double scale = mean() * DAY / times.tailSet(0L, false).stream().mapToDouble(entering).sum();
    NavigableMap<Long, Double> stored = new TreeMap<>(Map.of(0L, 0.0));
    for (long end : times.tailSet(0L, false)) {
      long start = stored.lastKey();
      stored.put(
          end,
          stored.get(start)
              + scale * entering.applyAsDouble(end)
              - (end - start) * outflow[(int) (start / step)]);
    }
    Map.Entry<Long, Double> most = Collections.max(stored.entrySet(), Map.Entry.comparingByValue());
    Map.Entry<Long, Double> least =
        Collections.min(stored.entrySet(), Map.Entry.comparingByValue());
    return Derivation.of(
        "Regulating volume",
        Double.isFinite(scale) ? most.getValue() - least.getValue() : Double.NaN,
        Unit.CUBIC_METRE,
        "the range of cumulative inflow less outflow, with a day's inflow equal to its outflow",
        Derivation.of(
            "Largest surplus",
            most.getValue(),
            Unit.CUBIC_METRE,
            Message.of("at {0}", Clock.format(most.getKey()))),
        Derivation.of(
            "Largest deficit",
            -least.getValue(),
            Unit.CUBIC_METRE,
            Message.of("at {0}", Clock.format(least.getKey()))),
        flow());
  }

  /**
   * The shape of the day's inflow, by the times from which it holds: the tank's inflow pattern, or
   * else the hours in which its supply runs.
   */
  private NavigableMap<Long, Double> inflow() {
    NavigableMap<Long, Double> inflow = new TreeMap<>(Map.of(0L, 1.0));
    if (tank.getInflowPattern() != null) {
      IntStream.range(0, outflow.length)
          .forEach(i -> inflow.put(i * step, multiplier(Optional.of(tank.getInflowPattern()), i)));
    } else {
      FillingDay.of(loadCase)
          .filter(day -> day.mean(spell -> day.supply(spell, tank, share)) > 0)
          .ifPresent(
              day ->
                  day.spells()
                      .forEach(spell -> inflow.put(spell.start(), day.supply(spell, tank, share))));
    }
    return inflow;
  }

  private double mean() {
    return DoubleStream.of(outflow).average().orElseThrow();
  }

  private double multiplier(Optional<Pattern> pattern, int stepOfDay) {
    Times times = design.getTimes();
    int index = (int) ((stepOfDay * step + times.getPatternStart()) / times.getPatternStep());
    return pattern
        .map(Pattern::getMultipliers)
        .map(values -> values.get(index % values.size()))
        .orElse(1.0);
  }
}
