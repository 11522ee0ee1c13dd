package org.hydria.diagram.map;

import java.util.Arrays;
import java.util.List;
import org.hydria.model.Junction;
import org.hydria.model.Pump;

/**
 * The network as plain lines and dots, for a view with too much in it for signs. It keeps each
 * figure's colour from frame to frame.
 */
final class Crowd {
  /** With more figures than this in view, the lines and dots are at their finest. */
  private static final int PACKED = 6000;

  private final MapCanvas map;
  private final List<Figure> figures;
  private final int[] colours;
  private final List<Figure> signs;

  Crowd(MapCanvas map) {
    this.map = map;
    figures = map.scene().figures();
    colours = new int[figures.size()];
    Arrays.fill(colours, -1);
    signs =
        figures.stream()
            .filter(
                figure ->
                    figure.isNode()
                        ? !(figure.element() instanceof Junction)
                        : figure.element() instanceof Pump)
            .toList();
  }

  /** The figures in a box that keep their signs: pumps, and nodes other than junctions. */
  List<Figure> signs(Extent box) {
    return signs.stream().filter(figure -> box.meets(figure.extent())).toList();
  }

  void paint(Raster raster, int inView, List<Figure> selected) {
    double thickness = inView > PACKED ? 1 : inView > NetworkPainter.CROWDED ? 1.5 : 2.5;
    int accent = Raster.rgb(MapCanvas.ACCENT);
    selected.forEach(
        figure -> {
          if (figure.isNode()) {
            raster.dot(figure.route().points(), accent, thickness + 3);
          } else {
            raster.route(figure.route().points(), accent, thickness + 6, 0.5);
          }
        });
    Extent box = map.view().visible(4);
    for (int i = 0; i < colours.length; i++) {
      Figure figure = figures.get(i);
      if (box.meets(figure.extent())) {
        if (colours[i] < 0) {
          colours[i] =
              Raster.rgb((figure.isNode() ? map.nodes() : map.links()).colourOf(figure.element()));
        }
        if (figure.isNode()) {
          raster.dot(figure.route().points(), colours[i], thickness > 1 ? thickness + 1 : 1);
        } else {
          raster.route(figure.route().points(), colours[i], thickness, 1);
        }
      }
    }
  }
}
