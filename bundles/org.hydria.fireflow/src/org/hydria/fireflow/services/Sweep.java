package org.hydria.fireflow.services;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.hydria.core.Progress;

/**
 * Works through many items on all cores, in batches that don't depend on how many cores there are.
 */
final class Sweep {
  private static final int BATCH = 48;

  private Sweep() {}

  /** Each batch gets a worker of its own. The answers are in the order of the items. */
  static <@NonNull T, @NonNull R> List<R> run(
      List<T> items, Progress progress, Supplier<Function<T, R>> workers) {
    var done = new AtomicInteger();
    IntStream batches = IntStream.range(0, (items.size() + BATCH - 1) / BATCH);
    return (items.size() > BATCH ? batches.parallel() : batches)
            .mapToObj(
                batch -> {
                  Function<T, R> worker = workers.get();
                  List<R> answers = new ArrayList<>();
                  for (T item :
                      items.subList(batch * BATCH, Math.min(items.size(), (batch + 1) * BATCH))) {
                    progress.stopIfCancelled();
                    answers.add(worker.apply(item));
                    progress.reached((double) done.incrementAndGet() / items.size());
                  }
                  return answers;
                })
            .toList()
            .stream()
            .flatMap(List::stream)
            .toList();
  }
}
