package org.hydria.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Paints a drawing into a picture. Letters are outlines, so no display or installed font is needed.
 */
public final class Png {
  /** Pixels to a point: 216 to an inch. */
  private static final int SCALE = 3;

  private Png() {}

  public static void write(Drawing drawing, OutputStream out) throws IOException {
    var image =
        new BufferedImage(
            (int) Math.ceil(SCALE * drawing.width()),
            (int) Math.ceil(SCALE * drawing.height()),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D paper = image.createGraphics();
    paper.setColor(Color.WHITE);
    paper.fillRect(0, 0, image.getWidth(), image.getHeight());
    paper.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    paper.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    paper.scale(SCALE, SCALE);
    for (Drawing.Mark mark : drawing.marks()) {
      if (mark instanceof Drawing.Line line) {
        paint(line, paper);
      } else if (mark instanceof Drawing.Text text) {
        AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
        place.rotate(-text.angle());
        place.scale(text.style().size(), text.style().size());
        paper.setColor(new Color(text.style().colour()));
        paper.fill(text.style().face().outline(text.words()).createTransformedShape(place));
      }
    }
    paper.dispose();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static void paint(Drawing.Line line, Graphics2D paper) {
    var path = new Path2D.Double();
    path.moveTo(line.points()[0], line.points()[1]);
    for (int i = 2; i < line.points().length; i += 2) {
      path.lineTo(line.points()[i], line.points()[i + 1]);
    }
    Drawing.Pen pen = line.pen();
    paper.setColor(new Color(pen.colour()));
    paper.fill(
        pen.width() == 0
            ? path
            : new BasicStroke(
                    (float) pen.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    pen.dash() == 0 ? null : new float[] {(float) pen.dash(), 2},
                    0)
                .createStrokedShape(path));
  }
}
