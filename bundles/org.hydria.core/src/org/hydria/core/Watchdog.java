package org.hydria.core;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;

/**
 * Runs a plug-in's code on a thread of its own, which is left behind if it doesn't end. Java can't
 * stop a thread, so a service with an overdue call gets no more calls until that one has ended.
 */
public final class Watchdog {
  /** The system property that holds the seconds that a plug-in has for a call. */
  public static final String PATIENCE = "hydria.patience";

  private static final long POLL_MS = 50;
  private static final Set<Call> RUNNING = ConcurrentHashMap.newKeySet();
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "Hydria plug-in");
            thread.setDaemon(true);
            return thread;
          });

  /** A call that has not ended. */
  private static final class Call {
    final Object service;
    final long deadline;

    Call(Object service, long deadline) {
      this.service = service;
      this.deadline = deadline;
    }

    boolean isOverdue() {
      return System.nanoTime() - deadline > 0;
    }
  }

  private Watchdog() {}

  /**
   * Waits for work that should be brief.
   *
   * @throws PluginFailure if it throws or is overdue
   */
  public static <T> T call(String plugin, Object service, Progress progress, Callable<T> work) {
    return call(plugin, service, Integer.getInteger(PATIENCE, 10), progress, work);
  }

  /** Waits for work that may take any time, until it is cancelled. */
  public static <T> T await(String plugin, Progress progress, Callable<T> work) {
    return call(plugin, work, Integer.MAX_VALUE, progress, work);
  }

  private static <T> T call(
      String plugin, Object service, int seconds, Progress progress, Callable<T> work) {
    Message late =
        Message.of(
            "{0} gave no answer in {1} s",
            service instanceof String name ? name : service.getClass().getName(), seconds);
    if (RUNNING.stream().anyMatch(each -> each.service == service && each.isOverdue())) {
      throw new PluginFailure(plugin, late);
    }
    var call = new Call(service, System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds));
    Future<T> answer =
        THREADS.submit(
            () -> {
              RUNNING.add(call);
              try {
                return work.call();
              } finally {
                RUNNING.remove(call);
              }
            });
    try {
      while (true) {
        try {
          return answer.get(POLL_MS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          progress.stopIfCancelled();
          if (call.isOverdue()) {
            throw new PluginFailure(plugin, late);
          }
        }
      }
    } catch (ExecutionException e) {
      progress.stopIfCancelled();
      throw blame(plugin, Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static RuntimeException blame(String plugin, Throwable thrown) {
    if (thrown instanceof PluginFailure || thrown instanceof UsageException) {
      return (RuntimeException) thrown;
    }
    String place =
        Stream.of(thrown.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .findFirst()
            .map(frame -> " (" + frame.getClassName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return new PluginFailure(plugin, Message.of("{0}", thrown + place));
  }
}
