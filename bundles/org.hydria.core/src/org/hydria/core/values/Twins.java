package org.hydria.core.values;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.text.Lookalikes;
import org.hydria.core.text.Message;
import org.hydria.model.Design;

/**
 * Finds the element whose id differs from a given one only in letter case or in look-alike letters.
 */
public final class Twins {
  private final Design design;
  private final Map<ElementRef, String> byFolded = new HashMap<>();

  /** The design is looked at when the first twin is asked for. */
  public Twins(Design design) {
    this.design = design;
  }

  public Optional<String> of(ElementRef unknown) {
    if (byFolded.isEmpty()) {
      design.eContents().stream()
          .map(ElementRef::of)
          .forEach(known -> byFolded.putIfAbsent(fold(known), known.id()));
    }
    return Optional.ofNullable(byFolded.get(fold(unknown))).filter(id -> !id.equals(unknown.id()));
  }

  /** A sentence to follow one that calls the id unknown; empty if it has no twin. */
  public Message hint(ElementRef unknown) {
    return of(unknown)
        .map(
            id ->
                Message.of(
                    id.equalsIgnoreCase(unknown.id())
                        ? ". Did you mean “{0}”?"
                        : hasGreek(id)
                            ? ". Did you mean “{0}”, in Greek letters?"
                            : ". Did you mean “{0}”, in Latin letters?",
                    id))
        .orElse(Message.of(""));
  }

  private static boolean hasGreek(String id) {
    return id.chars()
        .anyMatch(letter -> Character.UnicodeScript.of(letter) == Character.UnicodeScript.GREEK);
  }

  private static ElementRef fold(ElementRef reference) {
    return new ElementRef(reference.kind(), Lookalikes.fold(reference.id()));
  }
}
