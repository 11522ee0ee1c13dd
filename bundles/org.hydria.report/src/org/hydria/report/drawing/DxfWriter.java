package org.hydria.report.drawing;

import java.awt.geom.AffineTransform;
import java.io.OutputStream;
import org.hydria.core.io.ModelWriter;
import org.osgi.service.component.annotations.Component;

/** Drawings for CAD. */
@Component(service = ModelWriter.class)
public final class DxfWriter extends DrawingWriter {
  @Override
  public String extension() {
    return "dxf";
  }

  @Override
  void write(Drawing drawing, String title, AffineTransform place, OutputStream out) {
    new DxfFile(out, place).write(drawing);
  }
}
