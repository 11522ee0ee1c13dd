package org.hydria.hydraulics.services;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.FileCommand;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.NetworkModel;
import org.hydria.hydraulics.Period;
import org.hydria.hydraulics.engine.Accuracy;
import org.hydria.hydraulics.engine.Simulation;
import org.hydria.hydraulics.network.Network;
import org.osgi.service.component.annotations.Component;

/** Times reading, set-up with the first solve, and the whole period, at the file's own accuracy. */
@Component
public final class Bench implements FileCommand {
  private static final double WARM_UP_MS = 3000;
  private static final double MEASURE_MS = 1500;
  private static final int LEAST_RUNS = 3;

  /** One run of what is timed. */
  private interface Task {
    void run() throws InputException;
  }

  @Override
  public String id() {
    return "bench";
  }

  @Override
  public Message summary() {
    return Message.of(
        "Prints the median times to read and solve a model, in a warmed-up JVM, as JSON.");
  }

  @Override
  public Figures run(Path file, Contributions contributions) throws InputException {
    LoadCase loadCase = read(file, contributions);
    if (!Hydraulics.obstacles(loadCase).isEmpty()) {
      return new Figures(Map.of(), Hydraulics.obstacles(loadCase));
    }
    var accuracy = new Accuracy(loadCase.design().getOptions().getAccuracy());
    long duration = Math.round(loadCase.design().getTimes().getDuration());
    Period trial = Period.run(loadCase, duration, accuracy, Progress.NONE, (time, solution) -> {});
    if (!trial.complete()) {
      return new Figures(Map.of(), trial.findings());
    }
    Map<String, Number> figures = new LinkedHashMap<>();
    figures.put("read_ms", median(() -> new NetworkModel(read(file, contributions))));
    Network network = new NetworkModel(loadCase).network();
    figures.put("first_solve_ms", median(() -> simulate(network, accuracy, 0)));
    if (duration > 0) {
      figures.put("period_ms", median(() -> simulate(network, accuracy, duration)));
      figures.put("period_iterations", simulate(network, accuracy, duration));
    }
    figures.put("first_iterations", simulate(network, accuracy, 0));
    figures.put("nodes", network.nodes().size());
    figures.put("links", network.links().size());
    return new Figures(figures, List.of());
  }

  private static LoadCase read(Path file, Contributions contributions) throws InputException {
    return new Analysis(
            new Formats(contributions).read(file).design(), contributions, Progress.NONE)
        .base();
  }

  /**
   * Sets up from nothing, and works out every head and flow at every step. Returns the iterations.
   */
  private static int simulate(Network network, Accuracy accuracy, long duration) {
    var simulation = new Simulation(network, accuracy);
    int iterations = 0;
    do {
      iterations += simulation.solve(Progress.NONE).iterations();
    } while (simulation.advance(duration));
    return iterations;
  }

  private static double median(Task task) throws InputException {
    repeat(task, WARM_UP_MS, 1);
    double[] times = repeat(task, MEASURE_MS, LEAST_RUNS);
    Arrays.sort(times);
    return Math.round(1e4 * times[times.length / 2]) / 1e4;
  }

  private static double[] repeat(Task task, double milliseconds, int leastRuns)
      throws InputException {
    DoubleStream.Builder times = DoubleStream.builder();
    double spent = 0;
    for (int runs = 0; runs < leastRuns || spent < milliseconds; runs++) {
      long start = System.nanoTime();
      task.run();
      double time = (System.nanoTime() - start) / 1e6;
      times.add(time);
      spent += time;
    }
    return times.build().toArray();
  }
}
