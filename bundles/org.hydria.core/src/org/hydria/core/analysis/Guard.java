package org.hydria.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hydria.core.Contributions;
import org.hydria.core.PluginFailure;
import org.hydria.core.Watchdog;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.text.Message;

/** Runs a contribution's code so that its failure doesn't stop the others. */
public final class Guard {
  private Guard() {}

  /** A cancellation passes through; any other failure is handed over. */
  public static void run(Runnable work, Consumer<Throwable> failed) {
    try {
      work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      failed.accept(e);
    }
  }

  /**
   * Asks a service for something brief. A company plug-in's is asked under the {@link Watchdog},
   * and so is any service while the design is under a plug-in's friction law.
   *
   * @throws PluginFailure if the plug-in throws or hangs
   */
  public static <T> T call(Analysis analysis, Object service, Supplier<T> work) {
    Contributions contributions = analysis.contributions();
    Object suspect =
        contributions.pluginOf(service).isPresent()
                || service instanceof InputCheck
                || service instanceof DemandSource
            ? service
            : FrictionLaw.find(contributions, analysis.design().getOptions().getFrictionLaw())
                .map(Object.class::cast)
                .orElse(service);
    Optional<String> plugin = contributions.pluginOf(suspect);
    return plugin.isEmpty()
        ? work.get()
        : Watchdog.call(plugin.get(), suspect, analysis.progress(), work::get);
  }

  /**
   * Has a service do work that may be long. A company plug-in's can be cancelled even if it hangs.
   *
   * @throws PluginFailure if the plug-in throws
   */
  public static <T> T await(Analysis analysis, Object service, Supplier<T> work) {
    Optional<String> plugin = analysis.contributions().pluginOf(service);
    return plugin.isEmpty()
        ? work.get()
        : Watchdog.await(plugin.get(), analysis.progress(), work::get);
  }

  /** What a service gives; if it fails, nothing, and a finding that names it. */
  public static <T> List<T> gather(
      Analysis analysis, Object service, Supplier<List<T>> work, Consumer<Finding> failed) {
    List<T> gathered = new ArrayList<>();
    run(
        () -> gathered.addAll(call(analysis, service, () -> List.copyOf(work.get()))),
        thrown -> failed.accept(findingOf(service, thrown)));
    return gathered;
  }

  /** The finding that a service has failed. */
  public static Finding findingOf(Object service, Throwable thrown) {
    return thrown instanceof PluginFailure failure
        ? findingOf(failure.words())
        : Finding.error(
            "check.failed",
            null,
            Message.of(
                "The check {0} failed, so the design is not fully checked: {1}",
                service.getClass().getName(), thrown.toString()));
  }

  static Finding findingOf(Message fault) {
    return Finding.error(
        "check.failed", null, Message.of("{0}. The design is not fully checked", fault));
  }
}
