package org.hydria.ui.outline;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hydria.core.values.Features;
import org.hydria.model.Design;
import org.hydria.ui.Texts;

/** A list of the design, or a slice of one that is too long to show at once. */
record Folder(Design design, EReference list, int slice) {
  static final int WHOLE = -1;
  private static final int SLICE = 500;

  /** The folder in which a part of the design is shown. */
  static Folder of(EObject part) {
    var whole = new Folder((Design) part.eContainer(), part.eContainmentFeature(), WHOLE);
    return whole.all().size() <= SLICE
        ? whole
        : new Folder(whole.design, whole.list, whole.all().indexOf(part) / SLICE);
  }

  Object[] children() {
    if (slice != WHOLE) {
      return all().subList(Math.min(slice * SLICE, end()), end()).toArray();
    }
    return all().size() <= SLICE
        ? all().toArray()
        : IntStream.rangeClosed(0, (all().size() - 1) / SLICE)
            .mapToObj(i -> new Folder(design, list, i))
            .toArray();
  }

  String label() {
    return slice == WHOLE
        ? Texts.of(Features.label(list)) + " (" + all().size() + ")"
        : Texts.of("{0} to {1}", slice * SLICE + 1, end());
  }

  private int end() {
    return Math.min(all().size(), (slice + 1) * SLICE);
  }

  private List<?> all() {
    return (List<?>) design.eGet(list);
  }
}
