package org.hydria.diagram.map;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The part of the plan that the canvas shows. North is up. */
public final class Viewport {
  private static final int MARGIN = 44;

  /** Pixels to a map unit. The range takes in both kilometres and degrees of longitude. */
  private static final double LEAST_SCALE = 1e-5;

  private static final double MOST_SCALE = 1e7;

  private double centreX;
  private double centreY;
  private double scale = 1;
  private int width;
  private int height;

  public void resize(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
  }

  public Rectangle bounds() {
    return new Rectangle(0, 0, width, height);
  }

  public double scale() {
    return scale;
  }

  public double screenX(double x) {
    return width / 2.0 + (x - centreX) * scale;
  }

  public double screenY(double y) {
    return height / 2.0 - (y - centreY) * scale;
  }

  public Point screen(double x, double y) {
    return new Point((int) Math.round(screenX(x)), (int) Math.round(screenY(y)));
  }

  public double mapX(int pixel) {
    return centreX + (pixel - width / 2.0) / scale;
  }

  public double mapY(int pixel) {
    return centreY - (pixel - height / 2.0) / scale;
  }

  /** A coordinate without the digits that are finer than a pixel, so that files stay tidy. */
  public double tidy(double coordinate) {
    return BigDecimal.valueOf(coordinate)
        .setScale((int) Math.max(0, Math.ceil(Math.log10(scale))), RoundingMode.HALF_UP)
        .doubleValue();
  }

  public void pan(int right, int down) {
    centreX -= right / scale;
    centreY += down / scale;
  }

  public void centreOn(double x, double y) {
    centreX = x;
    centreY = y;
  }

  /** Zooms so that what is under a pixel stays there. */
  public void zoom(double factor, int x, int y) {
    double fixedX = mapX(x);
    double fixedY = mapY(y);
    scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale * factor));
    centreX += fixedX - mapX(x);
    centreY += fixedY - mapY(y);
  }

  /** Shows all of an extent, clear of a strip on the right. */
  public void fit(Extent extent, int strip) {
    if (!extent.isEmpty()) {
      double across = Math.max(1, width - strip - 2 * MARGIN) / (extent.east() - extent.west());
      double fitting =
          Math.min(across, Math.max(1, height - 2 * MARGIN) / (extent.north() - extent.south()));
      scale = Double.isFinite(fitting) ? Math.max(LEAST_SCALE, Math.min(MOST_SCALE, fitting)) : 1;
      centreOn(
          (extent.west() + extent.east() + strip / scale) / 2,
          (extent.south() + extent.north()) / 2);
    }
  }

  /** The extent of the map that is in view, or within so many pixels of it. */
  Extent visible(int border) {
    return new Extent(mapX(-border), mapY(height + border), mapX(width + border), mapY(-border));
  }
}
