package org.hydria.diagram.map;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.hydria.model.AirValve;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Outfall;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Settlement;
import org.hydria.model.Station;
import org.hydria.model.SurgeDevice;
import org.hydria.model.SurgeTank;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.ui.Theme;

/**
 * Draws the signs of nodes, pumps, valves and flows about a pixel, filled with the background
 * colour.
 */
final class Symbols {
  static final Color INK = Theme.INK;
  static final Color PAPER = Theme.PAPER;
  static final Color WATER = Theme.pick(0xC4E2F6, 0x2B5277);

  private static final int[] RESERVOIR = {-12, -7, 12, -7, 7, 8, -7, 8};
  private static final int[] TANK = {-9, -9, 9, -9, 9, 9, -9, 9};
  private static final int[] HOUSE = {-9, 8, -9, -2, 0, -10, 9, -2, 9, 8};
  private static final int[] OUTFALL = {-6, -10, 6, -10, 12, 0, 6, 10, -6, 10, -12, 0};
  private static final int[] STATION = {-11, -11, 11, -11, 11, 11, -11, 11};
  private static final int[] VALVE = {-9, -6, 9, 6, 9, -6, -9, 6};
  private static final int[] IMPELLER = {-4, -6, 7, 0, -4, 6};
  private static final int[] AIR_VALVE = {-6, -7, 6, -7, 0, -17};
  private static final int[] SHAFT = {-4, -7, 4, -7, 4, -21, -4, -21};
  private static final int[] RELIEF = {-5, -6, 5, -6, 0, -14, 8, -19, 8, -9, 0, -14};
  private static final int[] ARROW = {-6, -5, 7, 0, -6, 5, -3, 0};
  private static final int[] CHECK = {-6, -6, 4, 0, 4, -6, 4, 6, 4, 0, -6, 6};

  private Symbols() {}

  static void protection(GC gc, SurgeDevice device, Point at) {
    gc.setBackground(WATER);
    gc.drawLine(at.x, at.y, at.x, at.y - 7);
    shape(
        gc,
        device instanceof AirValve ? AIR_VALVE : device instanceof SurgeTank ? SHAFT : RELIEF,
        at,
        0);
  }

  static void node(GC gc, Node node, Point at, int radius) {
    if (node instanceof Reservoir || node instanceof Tank) {
      shape(gc, node instanceof Tank ? TANK : RESERVOIR, at, 0);
      gc.drawPolyline(
          new int[] {
            at.x - 7, at.y - 2, at.x - 3, at.y - 4, at.x + 3, at.y - 1, at.x + 7, at.y - 3
          });
    } else if (node instanceof Junction) {
      gc.fillOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
      if (radius > 2) {
        gc.drawOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
      }
    } else if (node instanceof Settlement || node instanceof Outfall) {
      shape(gc, node instanceof Settlement ? HOUSE : OUTFALL, at, 0);
    } else if (node instanceof Station) {
      shape(gc, STATION, at, 0);
      gc.setBackground(PAPER);
      pump(gc, at, Math.PI / 2);
    } else if (node instanceof Manhole) {
      gc.fillOval(at.x - 6, at.y - 6, 12, 12);
      gc.drawOval(at.x - 6, at.y - 6, 12, 12);
      gc.drawOval(at.x - 3, at.y - 3, 6, 6);
    } else {
      gc.fillRoundRectangle(at.x - 6, at.y - 10, 12, 20, 12, 12);
      gc.drawRoundRectangle(at.x - 6, at.y - 10, 12, 20, 12, 12);
      gc.drawLine(at.x - 6, at.y, at.x + 6, at.y);
    }
  }

  /** Whether a link has a sign of its own at its middle. */
  static boolean marks(Element link) {
    return link instanceof Pump
        || link instanceof Valve
        || link instanceof Pipe pipe && pipe.isCheckValve();
  }

  /** The angle is the link's direction on the map, in radians. */
  static void device(GC gc, Element link, Point at, double angle) {
    if (link instanceof Pump) {
      pump(gc, at, angle);
    } else {
      shape(gc, link instanceof Valve ? VALVE : CHECK, at, angle);
    }
  }

  private static void pump(GC gc, Point at, double angle) {
    gc.fillOval(at.x - 9, at.y - 9, 18, 18);
    gc.drawOval(at.x - 9, at.y - 9, 18, 18);
    shape(gc, IMPELLER, at, angle);
  }

  static void arrow(GC gc, Point at, double angle) {
    gc.fillPolygon(turned(ARROW, at, angle));
  }

  private static void shape(GC gc, int[] outline, Point at, double angle) {
    gc.fillPolygon(turned(outline, at, angle));
    gc.drawPolygon(turned(outline, at, angle));
  }

  private static int[] turned(int[] outline, Point at, double angle) {
    int[] points = new int[outline.length];
    for (int i = 0; i < points.length; i += 2) {
      points[i] =
          at.x + (int) Math.round(outline[i] * Math.cos(angle) + outline[i + 1] * Math.sin(angle));
      points[i + 1] =
          at.y + (int) Math.round(outline[i + 1] * Math.cos(angle) - outline[i] * Math.sin(angle));
    }
    return points;
  }
}
