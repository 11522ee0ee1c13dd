package org.hydria.ui.tables;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.wiring.BundleWiring;

/**
 * NatTable paints with Eclipse Collections, whose factories look for their implementation through
 * the thread's class loader when first used. Under OSGi that finds nothing, so they are all started
 * here with the right one.
 */
final class Factories {
  private static final String PACKAGE = "org.eclipse.collections.api.factory";

  private Factories() {}

  static void start() {
    ClassLoader implementation = wiring("org.eclipse.collections.impl").getClassLoader();
    BundleWiring api = wiring("org.eclipse.collections.api");
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(implementation);
    try {
      for (String name : List.of(PACKAGE, PACKAGE + ".primitive")) {
        for (String file :
            api.listResources(
                name.replace('.', '/'), "*s.class", BundleWiring.LISTRESOURCES_LOCAL)) {
          Class.forName(file.replace(".class", "").replace('/', '.'), true, api.getClassLoader());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static BundleWiring wiring(String bundle) {
    return Platform.getBundle(bundle).adapt(BundleWiring.class);
  }
}
