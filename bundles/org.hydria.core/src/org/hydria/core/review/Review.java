package org.hydria.core.review;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Estimator;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.core.standards.Standards;
import org.hydria.core.standards.Waivers;
import org.hydria.core.text.Message;
import org.hydria.model.units.Unit;

/**
 * A model's file as it is on disk, checked.
 *
 * @param sources the file and those that it refers to, with their stamps when they were read
 * @param failure why it can't be read, if it can't
 * @param cost NaN if it was not asked for, or is not known
 */
public record Review(
    Path file,
    Map<Path, String> sources,
    Optional<String> failure,
    List<Finding> findings,
    Estimator.Cost cost) {
  private static final Estimator.Cost UNKNOWN = new Estimator.Cost(Double.NaN, List.of());

  /** Reads and checks a model, and prices it if asked to. */
  public static Review of(
      Path file, boolean priced, Contributions contributions, Progress progress) {
    Map<Path, String> sources = new HashMap<>(Map.of(file, Standards.stampOf(file)));
    try {
      Reading reading = new Formats(contributions).read(file);
      var analysis = new Analysis(reading.design(), contributions, progress);
      sources.putAll(analysis.standards().sources());
      List<Finding> findings =
          Stream.concat(analysis.findings().stream(), reading.notes().stream()).distinct().toList();
      return new Review(
          file,
          sources,
          Optional.empty(),
          findings,
          priced && analysis.standards().faults().isEmpty() ? Estimator.total(analysis) : UNKNOWN);
    } catch (InputException e) {
      return new Review(
          file, sources, Optional.of(String.valueOf(e.getMessage())), List.of(), UNKNOWN);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // A fault of ours in one model must not keep the others from being checked.
      Finding failed =
          Finding.error(
              "check.failed",
              null,
              Message.of("{0}. The design is not fully checked", e.toString()));
      return new Review(file, sources, Optional.empty(), List.of(failed), UNKNOWN);
    }
  }

  /** Reviews models on all cores, and gives them in order. A folder stands for the models in it. */
  public static List<Review> ofAll(List<Path> paths, boolean priced, Contributions contributions) {
    List<Path> models =
        paths.stream()
            .flatMap(path -> new Formats(contributions).modelsIn(path).stream())
            .distinct()
            .toList();
    // Not the common pool: a thread of that takes other work while it waits, here with a model's
    // results locked.
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      return models.stream()
          .map(
              model ->
                  CompletableFuture.supplyAsync(
                      () -> of(model, priced, contributions, Progress.NONE), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } finally {
      threads.shutdownNow();
    }
  }

  /** Whether no file that it rests on has changed. */
  public boolean isCurrent() {
    return Standards.areCurrent(sources);
  }

  /** A row for each model. */
  public static Table overview(List<Review> reviews, Function<Path, String> names) {
    Table table =
        Table.of(
            "overview",
            "Overview",
            Column.text("model", "Model"),
            Column.number("errors", "Errors", Unit.NONE, 0),
            Column.number("warnings", "Warnings", Unit.NONE, 0),
            Column.number("waived", "Waived", Unit.NONE, 0),
            Column.number("cost", "Cost", Unit.MONEY),
            Column.number("unpriced", "Unpriced items", Unit.NONE, 0),
            Column.words("worst", "Worst finding"));
    for (Review review : reviews) {
      table.add(
          names.apply(review.file),
          review.count(Finding::isError),
          review.count(each -> each.severity() == Severity.WARNING),
          review.count(Waivers::isWaived),
          review.cost.priced(),
          Double.isNaN(review.cost.priced()) ? Double.NaN : review.cost.unpriced().size(),
          review.failure.orElseGet(
              () ->
                  review.findings.stream()
                      .filter(each -> each.severity() != Severity.INFO)
                      .findFirst()
                      .map(each -> each.message().toString())
                      .orElse("")));
    }
    return table;
  }

  private double count(Predicate<Finding> counted) {
    return failure.isPresent() ? Double.NaN : findings.stream().filter(counted).count();
  }
}
