package org.hydria.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.standards.Standards;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Origin;
import org.hydria.model.Design;
import org.hydria.workspace.Assessment;
import org.hydria.workspace.Projects;

/**
 * Watches a design that Sirius has open. However many labels and decorations ask, it is solved and
 * checked once after each edit.
 */
public final class LiveDesign extends EContentAdapter {
  private final Design design;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private long revision;
  private Assessment assessment;
  private double largest;
  private Map<Optional<ElementRef>, List<Finding>> byElement = Map.of();

  private LiveDesign(Design design) {
    this.design = design;
  }

  /** Nothing for an object that is no part of a design, such as a diagram's own. */
  public static Optional<LiveDesign> of(EObject part) {
    return Designs.of(part)
        .map(
            design ->
                Designs.only(LiveDesign.class, design.eAdapters()).stream()
                    .findFirst()
                    .orElseGet(
                        () -> {
                          var live = new LiveDesign(design);
                          design.eAdapters().add(live);
                          return live;
                        }));
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    if (!change.isTouch() && change.getFeature() != null) {
      synchronized (this) {
        revision++;
      }
      listeners.forEach(Runnable::run);
    }
  }

  synchronized long revision() {
    return revision;
  }

  /** They are called within a change, on any thread. */
  List<Runnable> listeners() {
    return listeners;
  }

  public synchronized Assessment assessment() {
    if (assessment == null
        || assessment.revision() != revision
        || !Standards.areCurrent(assessment.analysis().standards().sources())) {
      locate();
      assessment =
          Assessment.of(
              revision,
              new Analysis(
                  Designs.copy(design, Progress.NONE), Contributions.installed(), Progress.NONE),
              List.of());
      byElement = assessment.findings().stream().collect(Collectors.groupingBy(Finding::about));
      largest =
          design.getLinks().stream()
              .mapToDouble(this::telling)
              .filter(Double::isFinite)
              .max()
              .orElse(0);
    }
    return assessment;
  }

  /** The worst come first. */
  synchronized List<Finding> findingsOf(EObject part) {
    assessment();
    return byElement.getOrDefault(
        part instanceof Design ? Optional.empty() : Optional.of(ElementRef.of(part)), List.of());
  }

  /** The base design's known results of a node or a link, by their titles. */
  Map<String, Quantity> resultsOf(EObject part) {
    return Optional.ofNullable(assessment().results().get(LoadCase.BASE))
        .map(results -> results.valuesOf(ElementRef.of(part)))
        .orElse(Map.of());
  }

  /** The size of a link's most telling result over the largest of any link; zero if it has none. */
  synchronized double share(EObject link) {
    double own = telling(link);
    return own > 0 ? own / largest : 0;
  }

  private double telling(EObject link) {
    return Optional.ofNullable(assessment().results().get(LoadCase.BASE))
        .flatMap(
            results ->
                results.measures().stream()
                    .filter(measure -> measure.kind().equals(ElementRef.LINK))
                    .findFirst()
                    .map(measure -> Math.abs(results.value(measure, ElementRef.of(link).id()))))
        .orElse(Double.NaN);
  }

  /** Sirius loads the file itself, so the design doesn't know where its standards are. */
  private void locate() {
    if (design.eResource() != null && design.eResource().getURI().isPlatformResource()) {
      Origin.set(
          design,
          Projects.pathOf(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .getFile(IPath.forPosix(design.eResource().getURI().toPlatformString(true)))));
    }
  }
}
