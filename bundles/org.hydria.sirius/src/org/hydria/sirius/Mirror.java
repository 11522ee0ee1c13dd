package org.hydria.sirius;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.Element;

/**
 * Keeps the copy of a design that Sirius draws equal to the original. Each object keeps its twin
 * through renaming, deleting and undoing, so a figure stays with what it stands for.
 *
 * <p>Sirius is not given the original because it clears references to whatever is deleted, which
 * would change a demand or a rule without a word. A broken reference is empty in the copy.
 */
public final class Mirror {
  private final Design original;
  private final Design copy;
  private final Map<EObject, EObject> twins = new IdentityHashMap<>();

  /** The copy may be of an earlier state. Its objects are first paired by their ids. */
  public Mirror(Design original, Design copy) {
    this.original = original;
    this.copy = copy;
    pair(original, copy);
  }

  /** An original's copy, or a copy's original. Nothing for one that has been deleted. */
  public Optional<EObject> twinOf(EObject object) {
    return Optional.ofNullable(twins.get(object)).filter(twin -> !ElementIndex.isMissing(twin));
  }

  /** Changes in the copy what differs from the original, and nothing else. */
  public void updateCopy() {
    update(original, copy);
  }

  /** Changes in the original what differs from the copy. A broken reference stays broken. */
  public void updateOriginal() {
    update(copy, original);
  }

  private void update(Design source, Design target) {
    List<EObject> visited = new ArrayList<>();
    updateContents(source, target, visited);
    visited.forEach(this::updateReferences);
  }

  @SuppressWarnings("unchecked")
  private void updateContents(EObject source, EObject target, List<EObject> visited) {
    visited.add(source);
    for (EAttribute attribute : source.eClass().getEAllAttributes()) {
      if (!Objects.equals(source.eGet(attribute), target.eGet(attribute))) {
        target.eSet(attribute, source.eGet(attribute));
      }
    }
    for (EReference home : source.eClass().getEAllContainments()) {
      List<EObject> present = children(target, home);
      List<EObject> wanted = twinsOf(children(source, home), present, visited);
      if (wanted.equals(present)) {
        continue;
      } else if (home.isMany()) {
        ECollections.setEList((EList<EObject>) target.eGet(home), wanted);
      } else {
        target.eSet(home, wanted.isEmpty() ? null : wanted.get(0));
      }
    }
  }

  private List<EObject> twinsOf(
      List<EObject> children, List<EObject> present, List<EObject> visited) {
    Map<Object, EObject> unpaired = new HashMap<>();
    for (int i = 0; i < present.size(); i++) {
      if (!twins.containsKey(present.get(i))) {
        unpaired.putIfAbsent(keyOf(present.get(i), i), present.get(i));
      }
    }
    List<EObject> wanted = new ArrayList<>();
    for (EObject child : children) {
      if (!twins.containsKey(child)) {
        EObject match = unpaired.remove(keyOf(child, wanted.size()));
        pair(child, match != null ? match : EcoreUtil.create(child.eClass()));
      }
      wanted.add(twins.get(child));
      updateContents(child, twins.get(child), visited);
    }
    return wanted;
  }

  private void updateReferences(EObject source) {
    EObject target = twins.get(source);
    boolean intoOriginal = EcoreUtil.getRootContainer(target) == original;
    for (EReference reference : source.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        Object wanted =
            source.eGet(reference) instanceof EObject named && !ElementIndex.isMissing(named)
                ? twins.get(named)
                : null;
        Object present = target.eGet(reference);
        boolean broken = present instanceof EObject named && ElementIndex.isMissing(named);
        if (present != wanted && !(intoOriginal && broken && wanted == null)) {
          target.eSet(reference, wanted);
        }
      }
    }
  }

  private void pair(EObject one, EObject other) {
    twins.put(one, other);
    twins.put(other, one);
  }

  private static Object keyOf(EObject child, int position) {
    return List.of(child.eClass(), child instanceof Element ? ElementRef.of(child).id() : position);
  }

  private static List<EObject> children(EObject parent, EReference home) {
    Object held = parent.eGet(home);
    return held instanceof List<?> list
        ? Designs.only(EObject.class, list)
        : held == null ? List.of() : List.of((EObject) held);
  }
}
