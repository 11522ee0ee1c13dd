package org.hydria.storage;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Clock;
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

  private final Tank tank;
  private final Design design;
  private final double share;
  private final long step;
  private final double[] outflow;
  private final boolean varies;

  /** For a case whose data is sound. */
  PeakDay(LoadCase loadCase, Tank tank) {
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

    double[] inflow =
        IntStream.range(0, outflow.length)
            .mapToDouble(i -> multiplier(Optional.ofNullable(tank.getInflowPattern()), i))
            .toArray();
    double scale = mean() / DoubleStream.of(inflow).average().orElseThrow();
    double[] stored = new double[outflow.length + 1];
    int most = 0;
    int least = 0;
    for (int i = 1; i < stored.length; i++) {
      stored[i] = stored[i - 1] + step * (scale * inflow[i - 1] - outflow[i - 1]);
      most = stored[i] > stored[most] ? i : most;
      least = stored[i] < stored[least] ? i : least;
    }
    return Derivation.of(
        "Regulating volume",
        Double.isFinite(scale) ? stored[most] - stored[least] : Double.NaN,
        Unit.CUBIC_METRE,
        "the range of cumulative inflow less outflow, with a day's inflow equal to its outflow",
        Derivation.of(
            "Largest surplus", stored[most], Unit.CUBIC_METRE, "at " + Clock.format(most * step)),
        Derivation.of(
            "Largest deficit",
            -stored[least],
            Unit.CUBIC_METRE,
            "at " + Clock.format(least * step)),
        flow());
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
