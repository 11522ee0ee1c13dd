package org.hydria.core.values;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.Progress;
import org.hydria.model.Design;
import org.hydria.model.Element;

/**
 * Copies a design, which is done at every edit. It is faster than EMF's copier, since it sorts each
 * class's features once, and remembers only what a reference can name.
 */
final class Copier {
  private record Parts(
      List<EAttribute> values, List<EReference> children, List<EReference> references) {}

  private record Pending(EObject copy, EReference reference, EObject target) {}

  private static final Map<EClass, Parts> PARTS = new ConcurrentHashMap<>();

  private final Map<EObject, EObject> elements;
  private final List<Pending> pending = new ArrayList<>();
  private final Progress progress;

  private Copier(int size, Progress progress) {
    elements = new IdentityHashMap<>(size);
    this.progress = progress;
  }

  /** A broken reference stays as it is. */
  static Design copy(Design design, Progress progress) {
    var copier = new Copier(design.getNodes().size() + design.getLinks().size(), progress);
    EObject copy = copier.copy(design);
    for (Pending each : copier.pending) {
      each.copy.eSet(each.reference, copier.elements.getOrDefault(each.target, each.target));
    }
    return (Design) copy;
  }

  private EObject copy(EObject original) {
    progress.stopIfCancelled();
    EObject copy = EcoreUtil.create(original.eClass());
    Parts parts = PARTS.computeIfAbsent(original.eClass(), Copier::partsOf);
    for (EAttribute value : parts.values) {
      if (original.eIsSet(value)) {
        copy.eSet(value, original.eGet(value));
      }
    }
    for (EReference home : parts.children) {
      if (original.eIsSet(home)) {
        Object held = original.eGet(home);
        copy.eSet(
            home,
            held instanceof List<?> list
                ? list.stream().map(EObject.class::cast).map(this::copy).toList()
                : copy((EObject) Objects.requireNonNull(held)));
      }
    }
    for (EReference reference : parts.references) {
      if (original.eIsSet(reference)) {
        pending.add(new Pending(copy, reference, (EObject) original.eGet(reference, false)));
      }
    }
    if (original instanceof Element) {
      elements.put(original, copy);
    }
    return copy;
  }

  private static Parts partsOf(EClass type) {
    return new Parts(
        List.copyOf(type.getEAllAttributes()),
        List.copyOf(type.getEAllContainments()),
        type.getEAllReferences().stream().filter(each -> !each.isContainment()).toList());
  }
}
