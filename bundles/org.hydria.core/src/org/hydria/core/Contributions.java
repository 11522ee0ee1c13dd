package org.hydria.core;

import java.util.List;
import java.util.Optional;

/** The services that bundles have contributed: checks, calculations, friction laws, formats. */
public interface Contributions {
  /** Every service of a type, in an order that is the same on each run. */
  <T> List<T> all(Class<T> type);

  /** The name of the company plug-in that a service comes from; nothing for one of Hydria's own. */
  default Optional<String> pluginOf(Object service) {
    return Optional.empty();
  }

  /** The bundles that contribute, and the plug-ins that should and can't. */
  default List<Plugin> plugins() {
    return List.of();
  }

  /** The contributions of the bundles that are installed in the running product. */
  static Contributions installed() {
    return ServiceRegistry.INSTANCE;
  }
}
