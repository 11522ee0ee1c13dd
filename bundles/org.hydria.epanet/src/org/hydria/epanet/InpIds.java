package org.hydria.epanet;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Control;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Scenario;

/**
 * The ids as EPANET can take them: at most 31 bytes, with no spaces, semicolons or quotation marks.
 */
final class InpIds {
  private static final int MOST_BYTES = 31;

  private final Map<ElementRef, String> written = new HashMap<>();

  /** Each id that has to change is listed in the notes. */
  InpIds(Design design, List<Finding> notes) {
    List<Element> elements =
        Designs.only(Element.class, design.eContents()).stream()
            .filter(element -> !(element instanceof Control || element instanceof Scenario))
            .toList();
    Set<ElementRef> taken =
        elements.stream().map(ElementRef::of).collect(Collectors.toCollection(HashSet::new));
    for (Element element : elements) {
      ElementRef own = ElementRef.of(element);
      String id = fit(own.id(), "");
      if (!id.equals(own.id())) {
        for (int holder = 2; !taken.add(new ElementRef(own.kind(), id)); holder++) {
          id = fit(own.id(), "~" + holder);
        }
        notes.add(
            Finding.warning(
                "export.renamed",
                element,
                Message.of(
                    "{0} is written as {1}, to suit EPANET's ids", Features.named(element), id)));
      }
      written.put(own, id);
    }
  }

  /** Empty text for null. */
  String of(@Nullable Element element) {
    return element == null ? "" : find(ElementRef.of(element)).orElseThrow();
  }

  Optional<String> find(ElementRef reference) {
    return Optional.ofNullable(written.get(reference));
  }

  private static String fit(String id, String suffix) {
    String stem = id.replaceAll("[\\s\u00a0;\"]|^\\[|^\\*$", "_");
    while ((stem + suffix).getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
      stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
    }
    return stem + suffix;
  }
}
