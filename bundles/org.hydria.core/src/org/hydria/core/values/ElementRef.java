package org.hydria.core.values;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;

/**
 * Names a part of a design in a way that holds across copies and saves.
 *
 * @param kind the family whose ids are distinct, such as {@code node}, {@code link} or {@code
 *     scenario}; or a part that a design has one of, such as {@code criteria}
 * @param id the element's id, empty for a part that has none
 */
public record ElementRef(String kind, String id) {
  public static final String NODE = "node";
  public static final String LINK = "link";

  private static final Map<EClass, Optional<EReference>> HOMES = new ConcurrentHashMap<>();
  private static final Map<EClass, String> KINDS = new ConcurrentHashMap<>();

  /**
   * The reference to an element, or to the element that a vertex, demand or the like is part of.
   */
  public static ElementRef of(EObject object) {
    EObject part = owner(object);
    String id = part instanceof Element element ? element.getId() : "";
    return new ElementRef(kindOf(part.eClass()), Objects.requireNonNullElse(id, ""));
  }

  /** The direct child of the design that is, or holds, the object. */
  public static EObject owner(EObject object) {
    EObject part = object;
    while (part.eContainer() != null && !(part.eContainer() instanceof Design)) {
      part = part.eContainer();
    }
    return part;
  }

  /** The list of the design in which objects of a class live. */
  public static Optional<EReference> homeOf(EClass type) {
    return HOMES.computeIfAbsent(
        type,
        key ->
            HydriaPackage.Literals.DESIGN.getEAllContainments().stream()
                .filter(home -> home.getEReferenceType().isSuperTypeOf(key))
                .findFirst());
  }

  public static String kindOf(EClass type) {
    return KINDS.computeIfAbsent(
        type,
        key ->
            homeOf(key)
                .map(EReference::getEReferenceType)
                .orElse(key)
                .getName()
                .toLowerCase(Locale.ROOT));
  }

  /** Reads what {@link #toString} writes. */
  public static ElementRef parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? new ElementRef(text, "")
        : new ElementRef(text.substring(0, slash), text.substring(slash + 1));
  }

  @Override
  public String toString() {
    return kind + "/" + id;
  }
}
