package org.hydria.core;

import java.util.List;

/** The services that bundles have contributed: checks, calculations, friction laws, formats. */
public interface Contributions {
  /** Every service of a type, in an order that is the same on each run. */
  <T> List<T> all(Class<T> type);

  /** The contributions of the bundles that are installed in the running product. */
  static Contributions installed() {
    return new ServiceRegistry();
  }
}
