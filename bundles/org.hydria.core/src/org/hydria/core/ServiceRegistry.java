package org.hydria.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.text.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Reads contributions from the OSGi service registry. Company plug-ins are started and tried first.
 */
final class ServiceRegistry implements Contributions {
  static final ServiceRegistry INSTANCE = new ServiceRegistry();

  private static final ThreadLocal<Boolean> TRYING = ThreadLocal.withInitial(() -> false);

  private final @Nullable Bundle core = FrameworkUtil.getBundle(ServiceRegistry.class);
  private final Map<ServiceReference<?>, Optional<Object>> admitted = new ConcurrentHashMap<>();
  private final Map<Object, String> owners = Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Bundle, Set<Message>> faults = new ConcurrentHashMap<>();
  private final AtomicBoolean starting = new AtomicBoolean();
  private final CompletableFuture<List<Plugin>> refused = new CompletableFuture<>();

  private ServiceRegistry() {}

  @Override
  public <T> List<T> all(Class<T> type) {
    return references(type).stream()
        .flatMap(reference -> serviceOf(reference).stream())
        .sorted(
            Comparator.comparing(owners::containsKey)
                .thenComparing(service -> service.getClass().getName()))
        .map(type::cast)
        .toList();
  }

  @Override
  public Optional<String> pluginOf(Object service) {
    return Optional.ofNullable(owners.get(service));
  }

  @Override
  public List<Plugin> plugins() {
    Map<Bundle, List<String>> services = new HashMap<>();
    for (Class<?> kind : Admission.kinds()) {
      for (ServiceReference<?> reference : references(kind)) {
        serviceOf(reference)
            .ifPresent(
                service ->
                    services
                        .computeIfAbsent(reference.getBundle(), key -> new ArrayList<>())
                        .add(Admission.describe(kind, service)));
      }
    }
    context()
        .ifPresent(
            context ->
                Stream.of(context.getBundles())
                    .filter(this::isPlugin)
                    .forEach(bundle -> services.putIfAbsent(bundle, List.of())));
    List<Plugin> plugins = new ArrayList<>(refused.getNow(List.of()));
    services.forEach(
        (bundle, own) ->
            plugins.add(
                new Plugin(
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString(),
                    isOwn(bundle),
                    own.stream().sorted().toList(),
                    List.copyOf(faults.getOrDefault(bundle, Set.of())))));
    plugins.sort(Comparator.comparing(Plugin::own).thenComparing(Plugin::name));
    return plugins;
  }

  private Optional<BundleContext> context() {
    Bundle own = core;
    return own == null ? Optional.empty() : Optional.ofNullable(own.getBundleContext());
  }

  private List<ServiceReference<?>> references(Class<?> type) {
    List<ServiceReference<?>> found = new ArrayList<>();
    context()
        .ifPresent(
            context -> {
              startPlugins(context);
              try {
                found.addAll(context.getServiceReferences(type, null));
              } catch (InvalidSyntaxException e) {
                throw new IllegalStateException(e);
              }
            });
    return found;
  }

  /**
   * The first caller starts them, and the others wait, unless they are a plug-in that is starting.
   */
  private void startPlugins(BundleContext context) {
    if (starting.compareAndSet(false, true)) {
      List<Plugin> files = List.of();
      try {
        files = Dropins.install(context);
        Stream.of(context.getBundles())
            .filter(this::isPlugin)
            .forEach(
                bundle ->
                    attempt(
                        bundle,
                        "the start of " + bundle.getSymbolicName(),
                        () -> {
                          bundle.start(Bundle.START_TRANSIENT);
                          return bundle;
                        }));
      } finally {
        refused.complete(files);
      }
    } else if (!TRYING.get()) {
      refused.join();
    }
  }

  private Optional<Object> serviceOf(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    BundleContext context = context().orElseThrow();
    if (bundle == null) {
      return Optional.empty();
    }
    if (isOwn(bundle)) {
      Object service = context.getService(reference);
      return service == null ? Optional.empty() : Optional.of(service);
    }
    // A service may ask for those of its kind while it is being tried.
    if (!admitted.containsKey(reference) && !TRYING.get()) {
      String name = String.valueOf(reference.getProperty("component.name"));
      Optional<Object> tried =
          attempt(
              bundle,
              name,
              () ->
                  Admission.tryOut(
                      Objects.requireNonNull(
                          context.getService(reference), name + " could not be created")));
      tried.ifPresent(service -> owners.put(service, bundle.getSymbolicName()));
      admitted.put(reference, tried);
    }
    return admitted.getOrDefault(reference, Optional.empty());
  }

  private Optional<Object> attempt(Bundle bundle, String subject, Callable<Object> work) {
    try {
      return Optional.of(
          Watchdog.call(
              bundle.getSymbolicName(),
              subject,
              Progress.NONE,
              () -> {
                TRYING.set(true);
                try {
                  return work.call();
                } finally {
                  TRYING.remove();
                }
              }));
    } catch (PluginFailure e) {
      faults.computeIfAbsent(bundle, key -> new CopyOnWriteArraySet<>()).add(e.words());
      return Optional.empty();
    }
  }

  /** The product's bundles are built together, and so have one version to the last digit. */
  private boolean isOwn(Bundle bundle) {
    return String.valueOf(bundle.getSymbolicName()).startsWith("org.hydria.")
        && bundle.getVersion().equals(Objects.requireNonNull(core).getVersion());
  }

  private boolean isPlugin(Bundle bundle) {
    Dictionary<String, String> headers = bundle.getHeaders("");
    return !isOwn(bundle)
        && headers.get(Constants.FRAGMENT_HOST) == null
        && (headers.get(Constants.REQUIRE_BUNDLE) + " " + headers.get(Constants.IMPORT_PACKAGE))
            .contains("org.hydria.");
  }
}
