package org.hydria.diagram.map;

import java.util.List;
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

/** The measure by which the nodes, or the links, are coloured. */
public final class Colouring {
  /** With fewer elements than this the network is still being drawn, and the scale follows it. */
  private static final int FEW = 12;

  private final OpenModel model;
  private final String kind;
  private List<Measure> measures = List.of();
  private int chosen;
  private Optional<Results> results = Optional.empty();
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

  /** The position of the chosen measure; that after the last stands for none. */
  public int chosen() {
    return chosen;
  }

  public void choose(int index) {
    chosen = index;
    scale = Optional.empty();
    update();
  }

  public Color colourOf(Element element) {
    return scale().map(known -> known.colourOf(valueOf(element))).orElse(ColourScale.UNKNOWN);
  }

  void update() {
    results = model.shown().results();
    results.ifPresent(
        known -> {
          measures =
              known.measures().stream().filter(measure -> measure.kind().equals(kind)).toList();
          List<? extends Element> elements =
              kind.equals(ElementRef.NODE) ? model.design().getNodes() : model.design().getLinks();
          if (chosen < measures.size()
              && (scale.isEmpty()
                  || elements.size() < FEW && model.shown().time() == 0
                  || !scaledCase.equals(model.shown().caseId()))) {
            scale = ColourScale.fitting(measures.get(chosen), known, elements);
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
                new Quantity(
                        ColourScale.sizeOf(measure, valueOf(element)),
                        Unit.NONE,
                        measure.unit() == Unit.METRE && element instanceof Node
                            ? 1
                            : measure.unit().decimals())
                    .number())
        .orElse("");
  }

  private double valueOf(Element element) {
    return results.orElseThrow().value(scale.orElseThrow().measure(), ElementRef.of(element).id());
  }
}
