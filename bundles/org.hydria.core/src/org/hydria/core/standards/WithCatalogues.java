package org.hydria.core.standards;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.Plugin;
import org.hydria.core.calculation.Catalogue;

/** Contributions with some catalogues more, which take the place of those of the same materials. */
record WithCatalogues(Contributions installed, List<Catalogue> catalogues)
    implements Contributions {
  @Override
  public <T> List<T> all(Class<T> type) {
    if (type != Catalogue.class) {
      return installed.all(type);
    }
    Set<String> materials = new HashSet<>();
    return Stream.concat(catalogues.stream(), installed.all(Catalogue.class).stream())
        .filter(each -> materials.add(each.material().toLowerCase(Locale.ROOT)))
        .map(type::cast)
        .toList();
  }

  @Override
  public Optional<String> pluginOf(Object service) {
    return installed.pluginOf(service);
  }

  @Override
  public List<Plugin> plugins() {
    return installed.plugins();
  }
}
