package org.hydria.sirius;

import static org.hydria.model.HydriaPackage.Literals.LINK__FROM;
import static org.hydria.model.HydriaPackage.Literals.LINK__TO;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.hydria.core.Contributions;
import org.hydria.core.edit.Elements;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.Station;
import org.hydria.model.SurgeDevice;
import org.hydria.ui.ShownUnits;
import org.hydria.ui.Texts;

/**
 * What the viewpoint's tools do, by the same rules as the map editor. AQL calls these by name, with
 * objects of Sirius's copy. Each edits the model itself, and the copy follows.
 */
public final class EditServices {
  /** The new node has no coordinates: a place in a schematic is not one on the ground. */
  public EObject addNode(Design design, String kind) {
    return add(design, kind, true, original -> Elements.add((Design) original, kind(kind)));
  }

  /** The device stands halfway along the pipe, since a schematic is not to scale. */
  public EObject addDevice(Pipe pipe, String kind) {
    return add(
        pipe,
        kind,
        false,
        original -> {
          var device = (SurgeDevice) Elements.add(designOf(original), kind(kind));
          double length = Pipes.length((Pipe) original);
          device.setPipe((Pipe) original);
          device.setChainage(length > 0 ? Math.floor(length / 2) : 0);
          return device;
        });
  }

  public EObject addVessel(Station station) {
    return add(
        station,
        "PressureVessel",
        true,
        original -> {
          var host = (Station) original;
          var vessel = (PressureVessel) Elements.add(designOf(host), kind("PressureVessel"));
          vessel.setElevation(
              host.getPumpLevel() != null ? host.getPumpLevel() : host.getSuctionLevel());
          Elements.connect(designOf(host), HydriaPackage.Literals.CONNECTION, vessel, host);
          return vessel;
        });
  }

  public EObject connect(Node from, Node to, String kind) {
    return add(
        from,
        kind,
        true,
        original ->
            Elements.connect(designOf(original), kind(kind), (Node) original, originalOf(to)));
  }

  /**
   * Moves the end that was at one node to another, unless the link would then end where it starts.
   */
  public Link reconnect(Link link, Node old, Node next) {
    if (next != link.getFrom() && next != link.getTo()) {
      EStructuralFeature end = link.getFrom() == old ? LINK__FROM : LINK__TO;
      edit(link, "Reconnect", true, original -> original.eSet(end, originalOf(next)));
    }
    return link;
  }

  /** A node takes its links with it, which may so be gone when their own turn comes. */
  public EObject discard(EObject part) {
    if (Designs.of(part).isPresent()) {
      edit(
          part, "Delete", true, original -> Elements.delete(designOf(original), List.of(original)));
    }
    return part;
  }

  /**
   * Takes typed text as a property's value. Text that is refused changes nothing, and a dialog says
   * why.
   */
  public EObject enter(EObject part, String property, String typed) {
    EStructuralFeature feature = part.eClass().getEStructuralFeature(property);
    String text = Objects.requireNonNullElse(typed, "");
    edit(
        part,
        "Set " + Features.label(feature),
        true,
        original ->
            Elements.enter(
                original, feature, ShownUnits.withUnit(feature, text), Contributions.installed()));
    return part;
  }

  private static EClass kind(String name) {
    return (EClass) HydriaPackage.eINSTANCE.getEClassifier(name);
  }

  private static Design designOf(EObject part) {
    return Designs.of(part).orElseThrow();
  }

  private static Node originalOf(Node node) {
    return (Node) LiveDesign.of(node).flatMap(live -> live.twinOf(node)).orElseThrow();
  }

  /** Selects what is made, and returns its copy. */
  private static EObject add(
      EObject part, String kind, boolean drawnByTool, UnaryOperator<EObject> make) {
    List<EObject> made = new ArrayList<>();
    edit(
        part,
        "New " + Features.label(kind(kind)),
        drawnByTool,
        original -> made.add(make.apply(original)));
    Optional<LiveDesign> live = LiveDesign.of(part).filter(any -> !made.isEmpty());
    live.ifPresent(own -> own.model().later(() -> own.model().select(made)));
    return live.flatMap(own -> own.twinOf(made.get(0))).orElse(part);
  }

  /**
   * @param drawnByTool whether Sirius's tool goes on to draw the change in the active diagram
   * @param change is given the part's original
   */
  private static void edit(
      EObject part, String label, boolean drawnByTool, Consumer<EObject> change) {
    Optional<LiveDesign> live = LiveDesign.of(part);
    Optional<EObject> original = live.flatMap(own -> own.twinOf(part));
    if (original.isEmpty()) {
      refuse(Texts.of("The model is being loaded, so nothing was changed."));
      return;
    }
    Runnable edit = () -> live.get().edit(label, () -> change.accept(original.get()));
    try {
      SiriusSession.drawing(live.get().copy())
          .ifPresentOrElse(session -> session.runTool(edit, drawnByTool), edit);
    } catch (IllegalArgumentException e) {
      refuse(Texts.reason(e));
    }
  }

  private static void refuse(String reason) {
    Display.getDefault()
        .asyncExec(() -> MessageDialog.openError(null, "Hydria", Texts.literal(reason)));
  }
}
