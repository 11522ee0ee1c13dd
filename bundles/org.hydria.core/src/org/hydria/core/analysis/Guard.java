package org.hydria.core.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Runs a contribution's code so that its failure doesn't stop the others. */
public final class Guard {
  private Guard() {}

  /** A cancellation passes through; any other failure is handed over. */
  public static void run(Runnable work, Consumer<Throwable> failed) {
    try {
      work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      failed.accept(e);
    }
  }
}
