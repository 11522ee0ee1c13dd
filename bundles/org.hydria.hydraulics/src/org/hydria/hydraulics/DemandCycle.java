package org.hydria.hydraulics;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.hydraulics.network.Multipliers;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeColumns;
import org.hydria.hydraulics.network.Operation;

/** How a network's demands go round. */
public final class DemandCycle {
  /** Patterns of different lengths are followed together for at most this many steps. */
  private static final int MOST_STEPS = 20_000;

  private final Network network;

  /** The sum of the demands that follow each pattern, by its position. */
  private final double[] flows;

  public DemandCycle(Network network) {
    this.network = network;
    flows = new double[network.patterns().size()];
    NodeColumns columns = network.nodeColumns();
    for (int i = 0; i < columns.demandFlow.length; i++) {
      flows[columns.demandPattern[i]] += Math.max(0, columns.demandFlow[i]);
    }
  }

  /** The seconds that the longest pattern of a demand lasts; zero if no demand varies. */
  public long length() {
    return varying().mapToInt(pattern -> pattern.values().length).max().orElse(0)
        * network.operation().timing().patternStep();
  }

  /** The first time at which the demands add up to most; nothing if no demand varies. */
  public OptionalLong peak() {
    if (length() == 0) {
      return OptionalLong.empty();
    }
    Operation.Timing timing = network.operation().timing();
    long steps =
        varying()
            .mapToLong(pattern -> pattern.values().length)
            .reduce(1, DemandCycle::commonLength);
    long first = timing.patternIndex(0);
    long peak = first;
    for (long step = first + 1; step < first + steps; step++) {
      peak = totalAt(step) > totalAt(peak) ? step : peak;
    }
    return OptionalLong.of(Math.max(0, peak * timing.patternStep() - timing.patternStart()));
  }

  private static long commonLength(long one, long other) {
    long multiple =
        one * other / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
    return Math.max(Math.max(one, other), Math.min(MOST_STEPS, multiple));
  }

  private double totalAt(long step) {
    double total = 0;
    for (int i = 0; i < flows.length; i++) {
      total += flows[i] * network.patterns().get(i).at(step);
    }
    return total;
  }

  private Stream<Multipliers> varying() {
    return IntStream.range(0, flows.length)
        .filter(i -> flows[i] > 0)
        .mapToObj(network.patterns()::get)
        .filter(
            pattern ->
                DoubleStream.of(pattern.values()).anyMatch(value -> value != pattern.values()[0]));
  }
}
