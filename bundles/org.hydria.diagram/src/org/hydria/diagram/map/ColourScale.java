package org.hydria.diagram.map;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.hydria.core.results.Measure;
import org.hydria.core.results.Results;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Element;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;
import org.hydria.ui.Axis;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;

/**
 * Colours for the classes of one measure. The first and last classes are open-ended, so a scale
 * stays true when values move, and an edit shows as a change of colour and not of legend.
 *
 * @param axis its inner ticks are the limits between classes, in the measure's unit
 */
public record ColourScale(Measure measure, Axis axis) {
  static final Color UNKNOWN = new Color(168, 174, 182);

  /**
   * Red through yellow to blue, and pale blue through purple to magenta: both read under colour
   * blindness.
   */
  private static final List<Color> OF_NODES =
      List.of(
          new Color(205, 45, 38),
          new Color(246, 135, 72),
          new Color(253, 217, 120),
          new Color(160, 212, 230),
          new Color(78, 146, 200),
          Theme.pick(0x244696, 0x4468D0));

  private static final List<Color> OF_LINKS =
      List.of(
          new Color(150, 196, 222),
          new Color(62, 166, 196),
          new Color(36, 116, 186),
          Theme.pick(0x5846B0, 0x8572E0),
          Theme.pick(0x962896, 0xC255C2),
          new Color(214, 30, 96));

  /**
   * This share of the values at each end is left out of the range, so that a few outliers don't
   * take all the colours.
   */
  private static final double OUTLIERS = 0.03;

  /** In units of a value's last decimal, so that values which read the same look the same. */
  private static final int LEAST_SPAN = 50;

  /** Nothing if no element has a value. */
  static Optional<ColourScale> fitting(
      Measure measure, Results results, List<? extends Element> elements) {
    double[] values =
        elements.stream()
            .map(Element.class::cast)
            .filter(element -> !(element instanceof Reservoir || element instanceof Tank))
            .mapToDouble(
                element -> sizeOf(measure, results.value(measure, ElementRef.of(element).id())))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (values.length == 0) {
      return Optional.empty();
    }
    int cut = (int) (OUTLIERS * values.length);
    Axis range =
        Axis.covering(
            values[cut],
            Math.max(
                values[values.length - 1 - cut],
                values[cut] + LEAST_SPAN * Math.pow(10, -measure.unit().decimals())),
            OF_NODES.size());
    // A spare class goes below the values where it can, so that the lowest colour shows a fall.
    double first =
        range.steps() < OF_NODES.size() && range.first() >= range.step()
            ? range.first() - range.step()
            : range.first();
    return Optional.of(new ColourScale(measure, new Axis(first, range.step(), OF_NODES.size())));
  }

  /**
   * What is coloured and labelled: in the measure's unit, and without a sign that an arrow shows.
   */
  static double sizeOf(Measure measure, double si) {
    return measure.unit().fromSi(measure.directed() ? Math.abs(si) : si);
  }

  Color colourOf(double si) {
    return Double.isNaN(si)
        ? UNKNOWN
        : colour((int) Math.floor(axis.share(sizeOf(measure, si)) * axis.steps()));
  }

  Color colour(int level) {
    return (measure.neutral() ? OF_LINKS : OF_NODES)
        .get(Math.max(0, Math.min(axis.steps() - 1, level)));
  }

  String label(int level) {
    if (level == 0) {
      return Texts.of("below {0}", axis.label(1));
    }
    return level == axis.steps() - 1
        ? Texts.of("{0} and up", axis.label(level))
        : Texts.of("{0} to {1}", axis.label(level), axis.label(level + 1));
  }
}
