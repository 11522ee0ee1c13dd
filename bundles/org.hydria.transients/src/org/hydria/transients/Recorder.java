package org.hydria.transients;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.hydria.core.calculation.Column;

/**
 * Keeps series against time. A long run is thinned, so that they take no more memory than a short
 * one's.
 */
public final class Recorder {
  private static final int MOST_SAMPLES = 4000;

  /** One quantity of one element, in SI. */
  public record Series(String id, Column quantity, double[] values) {}

  private final List<DoubleSupplier> sources = new ArrayList<>();
  private final List<Series> series = new ArrayList<>();
  private final double[] times;
  private final long stride;

  Recorder(long steps) {
    stride = Math.max(1, (steps + MOST_SAMPLES - 1) / MOST_SAMPLES);
    times = new double[(int) (steps / stride) + 1];
  }

  public double[] times() {
    return times;
  }

  public List<Series> series() {
    return series;
  }

  void watch(String id, Column quantity, DoubleSupplier source) {
    sources.add(source);
    series.add(new Series(id, quantity, new double[times.length]));
  }

  void sample(long step, double time) {
    if (step % stride == 0) {
      int at = (int) (step / stride);
      times[at] = time;
      for (int i = 0; i < sources.size(); i++) {
        series.get(i).values[at] = sources.get(i).getAsDouble();
      }
    }
  }
}
