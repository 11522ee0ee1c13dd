package org.hydria.core.analysis;

import org.eclipse.jdt.annotation.NonNull;

/**
 * A result that is worked out from a load case once, and shared by all who ask. Keep the instance
 * in a constant: it is the key under which the result is remembered.
 */
@FunctionalInterface
public interface Derived<@NonNull T> {
  T from(LoadCase loadCase);
}
