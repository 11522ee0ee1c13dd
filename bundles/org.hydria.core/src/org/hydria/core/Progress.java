package org.hydria.core;

import java.util.concurrent.CancellationException;

/**
 * Lets long work say how far it is, and learn that it is no longer wanted. Any thread may call it.
 */
public interface Progress {
  /** For work that nobody watches or cancels. */
  Progress NONE = () -> false;

  boolean isCancelled();

  /** Reports the share of the work that is done, from 0 to 1. */
  default void reached(double share) {}

  /** Throws a {@link CancellationException} if the work is no longer wanted. */
  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
