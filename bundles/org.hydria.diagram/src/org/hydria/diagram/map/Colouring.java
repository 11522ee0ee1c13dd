package org.hydria.diagram.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.hydria.core.results.Measure;
import org.hydria.core.results.Results;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Element;
import org.hydria.model.Node;
import org.hydria.model.units.Unit;
import org.hydria.ui.OpenModel;
import org.hydria.workspace.Interface;

/** The measure by which the nodes, or the links, are coloured. */
public final class Colouring {
  /** With fewer elements than this the network is still being drawn, and the scale follows it. */
  private static final int FEW = 12;

  private final OpenModel model;
  private final String kind;
  private List<Measure> measures = List.of();
  private Measure wanted;
  private boolean plain;
  private Optional<Results> results = Optional.empty();
  private Optional<Results> overlay = Optional.empty();
  private Optional<ColourScale> scale = Optional.empty();
  private String scaledCase = "";

  Colouring(OpenModel model, String kind) {
    this.model = model;
    this.kind = kind;
  }

  /** Those that the last results had. */
  public List<Measure> measures() {
    return measures;
  }

  /**
   * The position of the chosen measure, or of the first while that has no results. That after the
   * last stands for none.
   */
  public int chosen() {
    return plain ? measures.size() : wanted == null ? 0 : Math.max(0, measures.indexOf(wanted));
  }

  public void choose(int index) {
    plain = index >= measures.size();
    wanted = plain ? null : measures.get(index);
    scale = Optional.empty();
    update();
  }

  public Color colourOf(Element element) {
    return scale().map(known -> known.colourOf(valueOf(element))).orElse(ColourScale.UNKNOWN);
  }

  void update() {
    if (!overlay.equals(model.shown().overlay())) {
      overlay = model.shown().overlay();
      overlay
          .flatMap(added -> ofKind(added).stream().findFirst())
          .ifPresent(
              measure -> {
                wanted = measure;
                plain = false;
                scale = Optional.empty();
              });
    }
    results = model.shown().results();
    results.ifPresent(
        known -> {
          measures = ofKind(known);
          List<? extends Element> elements =
              kind.equals(ElementRef.NODE) ? model.design().getNodes() : model.design().getLinks();
          if (chosen() < measures.size()
              && (!fits() || elements.size() < FEW && model.shown().time() == 0)) {
            scale = ColourScale.fitting(measures.get(chosen()), known, elements);
            scaledCase = model.shown().caseId();
          }
        });
  }

  Optional<ColourScale> scale() {
    return scale.filter(known -> results.isPresent());
  }

  /** Empty text where there is no value. */
  String labelOf(Element element) {
    return scale()
        .map(ColourScale::measure)
        .map(
            measure ->
                Interface.language()
                    .number(
                        new Quantity(
                            ColourScale.sizeOf(measure, valueOf(element)),
                            Unit.NONE,
                            measure.unit() == Unit.METRE && element instanceof Node
                                ? 1
                                : measure.unit().decimals())))
        .orElse("");
  }

  private boolean fits() {
    return scaledCase.equals(model.shown().caseId())
        && scale.filter(known -> known.measure().equals(measures.get(chosen()))).isPresent();
  }

  private List<Measure> ofKind(Results source) {
    return source.measures().stream().filter(measure -> measure.kind().equals(kind)).toList();
  }

  private double valueOf(Element element) {
    return results
        .orElseThrow()
        .value(scale.orElseThrow().measure(), Objects.toString(element.getId(), ""));
  }
}
