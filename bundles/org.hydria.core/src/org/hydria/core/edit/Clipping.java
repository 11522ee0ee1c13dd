package org.hydria.core.edit;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.model.Curve;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Pipe;
import org.hydria.model.Use;
import org.hydria.model.Zone;

/** Copies elements as the text of a small model, and pastes that into any model. */
public final class Clipping {
  private Clipping() {}

  /** With the nodes of the links, the links between the nodes, and all that they refer to. */
  public static String copy(Design design, Collection<? extends EObject> selection)
      throws IOException {
    Set<EObject> wanted = new HashSet<>(selection);
    design.getLinks().stream()
        .filter(link -> wanted.contains(link.getFrom()) && wanted.contains(link.getTo()))
        .forEach(wanted::add);
    design.getDevices().stream()
        .filter(device -> wanted.contains(device.getPipe()))
        .forEach(wanted::add);
    for (Deque<EObject> open = new ArrayDeque<>(wanted); !open.isEmpty(); ) {
      EObject next = open.pop();
      Stream.concat(next.eContents().stream(), next.eCrossReferences().stream())
          .filter(wanted::add)
          .forEach(open::push);
    }
    Design clip = Designs.create();
    clip.setToScale(design.isToScale());
    EcoreUtil.copyAll(
            Designs.only(Element.class, design.eContents()).stream()
                .filter(wanted::contains)
                .toList())
        .forEach(
            copy -> Elements.attach(clip, ElementRef.homeOf(copy.eClass()).orElseThrow(), copy));
    return new String(DesignFiles.bytes(clip), StandardCharsets.UTF_8);
  }

  /** The model that some text is, if it is one. */
  public static Optional<Design> parse(String text) {
    try {
      return Optional.of(
          DesignFiles.load(Path.of("clipboard"), text.getBytes(StandardCharsets.UTF_8)));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Moves a parsed clipping's elements into a design, shifted on the map. An id that is taken gets
   * a number. The design's own use or zone of an id is shared, and so is an equal pattern or curve.
   */
  public static List<Element> paste(Design clip, Design design, double east, double north) {
    var index = new ElementIndex(design);
    Map<EObject, EObject> shared = new HashMap<>();
    List<Element> pasted = new ArrayList<>();
    if (!design.isToScale()) {
      Designs.only(Pipe.class, clip.getLinks()).stream()
          .filter(pipe -> Pipes.length(pipe) > 0)
          .forEach(pipe -> pipe.setLength(Pipes.length(pipe)));
    }
    for (Element element : Designs.only(Element.class, clip.eContents())) {
      index
          .find(ElementRef.of(element))
          .filter(
              own ->
                  element instanceof Use
                      || element instanceof Zone
                      || (element instanceof org.hydria.model.Pattern || element instanceof Curve)
                          && EcoreUtil.equals(own, element))
          .ifPresentOrElse(own -> shared.put(element, own), () -> pasted.add(element));
    }
    EcoreUtil.UsageCrossReferencer.findAll(shared.keySet(), clip)
        .forEach((target, uses) -> uses.forEach(use -> use.set(shared.get(target))));
    clip.getNodes().stream().filter(Layout::isPlaced).forEach(node -> shift(node, east, north));
    clip.getLinks().forEach(link -> link.getVertices().forEach(bend -> shift(bend, east, north)));
    Stream.of(clip.getNodes(), clip.getLinks()).forEach(List::clear);
    pasted.forEach(
        element -> {
          Elements.addAs(design, index, element, ElementRef.of(element).id());
          Works.addRulesFor(design, element);
        });
    return pasted;
  }

  /** Moves a node or a bend, in decimal so that files stay tidy. */
  public static void shift(EObject point, double east, double north) {
    Map.of("x", east, "y", north)
        .forEach(
            (name, step) -> {
              EStructuralFeature axis = point.eClass().getEStructuralFeature(name);
              if (point.eGet(axis) instanceof Double place) {
                point.eSet(
                    axis, BigDecimal.valueOf(place).add(BigDecimal.valueOf(step)).doubleValue());
              }
            });
  }
}
