package org.hydria.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Reads contributions from the OSGi service registry. */
final class ServiceRegistry implements Contributions {
  @Override
  public <T> List<T> all(Class<T> type) {
    Bundle bundle = FrameworkUtil.getBundle(ServiceRegistry.class);
    BundleContext context = bundle == null ? null : bundle.getBundleContext();
    if (context == null) {
      return List.of();
    }
    try {
      List<T> services = new ArrayList<>();
      for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
        Optional.ofNullable(context.getService(reference)).ifPresent(services::add);
      }
      services.sort(
          Comparator.comparing(
              service -> String.valueOf(Objects.requireNonNull(service).getClass())));
      return services;
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
