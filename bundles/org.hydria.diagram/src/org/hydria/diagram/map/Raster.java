package org.hydria.diagram.map;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.hydria.core.io.Backdrop;
import org.hydria.ui.Theme;

/**
 * Pixels that are drawn without the graphics library, which takes far too long over tens of
 * thousands of lines.
 */
final class Raster {
  /** The order of bytes that GTK and Windows keep, so that none has to be moved. */
  private static final PaletteData PALETTE = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private final Viewport view;
  private final double zoom;
  private final int width;
  private final int height;
  private final int[] pixels;

  /** The zoom is the screen's, in percent. */
  Raster(Viewport view, int percent) {
    this.view = view;
    zoom = percent / 100.0;
    width = Math.max(1, (int) Math.round(zoom * view.bounds().width));
    height = Math.max(1, (int) Math.round(zoom * view.bounds().height));
    pixels = new int[width * height];
    Arrays.fill(pixels, rgb(Theme.PAPER));
  }

  static int rgb(Color colour) {
    return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
  }

  ImageData data() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(width, height, 32, PALETTE, 4, bytes.array());
  }

  void picture(Backdrop.Picture picture, double opacity) {
    double[] place = picture.placement();
    double determinant = place[0] * place[3] - place[1] * place[2];
    double step = 1 / (zoom * view.scale());
    for (int y = 0; y < height; y++) {
      double north = view.mapY(0) - (y + 0.5) * step - place[5];
      for (int x = 0; x < width; x++) {
        double east = view.mapX(0) + (x + 0.5) * step - place[4];
        double column = (place[3] * east - place[2] * north) / determinant;
        double row = (place[0] * north - place[1] * east) / determinant;
        if (column >= 0 && column < picture.width() && row >= 0 && row < picture.height()) {
          int argb = picture.pixels()[(int) row * picture.width() + (int) column];
          blend(x, y, argb, opacity * (argb >>> 24) / 255);
        }
      }
    }
  }

  /** A smooth line through points of the map, some pixels thick. */
  void route(double[] points, int rgb, double thickness, double opacity) {
    for (int i = 2; i < points.length; i += 2) {
      double x0 = zoom * view.screenX(points[i - 2]);
      double y0 = zoom * view.screenY(points[i - 1]);
      double x1 = zoom * view.screenX(points[i]);
      double y1 = zoom * view.screenY(points[i + 1]);
      if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
        line(true, y0, x0, y1, x1, rgb, zoom * thickness, opacity);
      } else {
        line(false, x0, y0, x1, y1, rgb, zoom * thickness, opacity);
      }
    }
  }

  void dot(double[] point, int rgb, double radius) {
    double x = zoom * view.screenX(point[0]);
    double y = zoom * view.screenY(point[1]);
    double reach = zoom * radius + 0.5;
    for (int row = (int) (y - reach); row < y + reach; row++) {
      for (int column = (int) (x - reach); column < x + reach; column++) {
        blend(
            column,
            row,
            rgb,
            reach
                - Math.sqrt(
                    (column + 0.5 - x) * (column + 0.5 - x) + (row + 0.5 - y) * (row + 0.5 - y)));
      }
    }
  }

  /** It runs along u, which is y if the line is steep. */
  private void line(
      boolean steep,
      double u0,
      double v0,
      double u1,
      double v1,
      int rgb,
      double thickness,
      double opacity) {
    double slope = u1 == u0 ? 0 : (v1 - v0) / (u1 - u0);
    double half = thickness / 2 * Math.sqrt(1 + slope * slope);
    double last = Math.min(steep ? height : width, Math.max(u0, u1));
    for (int u = (int) Math.max(0, Math.min(u0, u1)); u <= last; u++) {
      double middle = v0 + slope * (u + 0.5 - u0);
      for (int v = (int) Math.max(0, middle - half);
          v < Math.min(steep ? width : height, middle + half);
          v++) {
        blend(
            steep ? v : u,
            steep ? u : v,
            rgb,
            opacity * (Math.min(v + 1, middle + half) - Math.max(v, middle - half)));
      }
    }
  }

  private void blend(int x, int y, int rgb, double cover) {
    if (cover > 0 && x >= 0 && x < width && y >= 0 && y < height) {
      int share = (int) (256 * Math.min(1, cover));
      int old = pixels[y * width + x];
      pixels[y * width + x] =
          ((rgb & 0xFF00FF) * share + (old & 0xFF00FF) * (256 - share) >>> 8) & 0xFF00FF
              | ((rgb & 0xFF00) * share + (old & 0xFF00) * (256 - share) >>> 8) & 0xFF00;
    }
  }
}
