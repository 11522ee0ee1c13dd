package org.hydria.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Elements;
import org.hydria.core.results.Results;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Node;
import org.hydria.ui.OpenModel;

/**
 * Joins the copy of a design that Sirius draws to the open model that it is a copy of. Results and
 * findings come from that model, and edits go to it.
 */
public final class LiveDesign extends EContentAdapter {
  private final Design copy;
  private final OpenModel model;
  private final Mirror mirror;
  private boolean updating;
  private boolean editing;
  private volatile boolean touched;

  /** The model's state when the copy was last made equal to it. */
  private Object copied;

  private Results ranged;
  private double highestVelocity;

  /** Takes the place of any earlier one. The copy is not changed until {@link #updateCopy}. */
  public LiveDesign(Design copy, OpenModel model) {
    this.copy = copy;
    this.model = model;
    mirror = new Mirror(model.design(), copy);
    of(copy).ifPresent(copy.eAdapters()::remove);
    copy.eAdapters().add(this);
  }

  /** Nothing for an object that is no part of such a copy. */
  public static Optional<LiveDesign> of(EObject part) {
    return Designs.of(part)
        .flatMap(design -> Designs.only(LiveDesign.class, design.eAdapters()).stream().findFirst());
  }

  OpenModel model() {
    return model;
  }

  Design copy() {
    return copy;
  }

  /** An original's copy, or a copy's original. */
  public Optional<EObject> twinOf(EObject object) {
    return mirror.twinOf(object);
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    if (!updating && !change.isTouch() && change.getFeature() != null) {
      touched = true;
    }
  }

  /** Sirius must allow changes meanwhile. */
  public void updateCopy() {
    updating = true;
    try {
      mirror.updateCopy();
      copied = model.session().history().state();
      touched = false;
    } finally {
      updating = false;
    }
  }

  /** Whether the copy has all of the model's edits. One that lacks any must never be adopted. */
  boolean isCurrent() {
    return copied == model.session().history().state();
  }

  /** For when Sirius has taken back an update of the copy. */
  void markBehind() {
    copied = null;
  }

  /** Whether Sirius itself has changed the copy since it was last brought up to date. */
  boolean isTouched() {
    return touched;
  }

  /** Whether something has been pasted that needs a part which the model no longer has. */
  boolean refersElsewhere() {
    return !EcoreUtil.ExternalCrossReferencer.find(copy).isEmpty();
  }

  /** Makes what Sirius has changed in the copy an edit of the model. */
  void adopt(String label) {
    model.edit(label, mirror::updateOriginal);
  }

  /** The same for a new step, whose additions are pasted, and have the ids and places of others. */
  void adoptPasted(String label) {
    Design design = model.design();
    Set<EObject> before = Set.copyOf(design.eContents());
    var index = new ElementIndex(design);
    model.edit(
        label,
        () -> {
          mirror.updateOriginal();
          Designs.only(Element.class, design.eContents()).stream()
              .filter(element -> !before.contains(element))
              .forEach(added -> makeNew(design, index, added));
        });
  }

  private static void makeNew(Design design, ElementIndex index, Element added) {
    Elements.addAs(design, index, added, added.getId());
    if (added instanceof Node node) {
      node.setX(null);
      node.setY(null);
    }
  }

  /** Whether {@link #edit} is running. */
  boolean isEditing() {
    return editing;
  }

  /** Edits the model for one of the viewpoint's tools, within Sirius's command. */
  void edit(String label, Runnable change) {
    editing = true;
    try {
      model.edit(label, change);
      updateCopy();
    } finally {
      editing = false;
    }
  }

  /** The findings of all scenarios, the worst first. */
  List<Finding> findingsOf(EObject part) {
    return model.shown().findingsOf(part);
  }

  /** The results in the scenario and at the time that are shown, by their titles. */
  Map<String, Quantity> resultsOf(EObject part) {
    return model.shown().valuesOf(part);
  }

  /** One result of a link in SI; NaN if it has none. */
  double linkResult(EObject link, String title) {
    return model.shown().results().map(all -> resultIn(all, link, title)).orElse(Double.NaN);
  }

  /** A link's velocity over the highest of any link; NaN if it has none. */
  synchronized double shareOfHighestVelocity(EObject link) {
    Optional<Results> shown = model.shown().results();
    if (shown.isPresent() && shown.get() != ranged) {
      ranged = shown.get();
      highestVelocity =
          copy.getLinks().stream()
              .mapToDouble(each -> Math.abs(resultIn(ranged, each, "Velocity")))
              .filter(Double::isFinite)
              .max()
              .orElse(0);
    }
    double own = Math.abs(linkResult(link, "Velocity"));
    return own == 0 ? 0 : own / highestVelocity;
  }

  private static double resultIn(Results results, EObject link, String title) {
    Quantity value = results.valuesOf(ElementRef.of(link)).get(title);
    return value == null ? Double.NaN : value.si();
  }
}
