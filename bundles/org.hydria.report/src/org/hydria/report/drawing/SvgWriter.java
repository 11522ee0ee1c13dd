package org.hydria.report.drawing;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import org.hydria.core.io.ModelWriter;
import org.osgi.service.component.annotations.Component;

/** Drawings for browsers and word processors. */
@Component(service = ModelWriter.class)
public final class SvgWriter extends DrawingWriter {
  @Override
  public String extension() {
    return "svg";
  }

  @Override
  void write(Drawing drawing, String title, AffineTransform place, OutputStream out)
      throws IOException {
    var markup = new Markup(out);
    Svg.write(drawing, title, markup);
    markup.finish();
  }
}
