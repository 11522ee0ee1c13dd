package org.hydria.layout;

import org.hydria.core.edit.Layout;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Pipe;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;
import org.osgi.service.component.annotations.Component;

/**
 * Lays a network out from its sources, left to right, or a large one by its lengths. Where only
 * some nodes lack coordinates, they are put beside their neighbours and the rest stay where they
 * are.
 */
@Component
public final class SchematicLayout implements Layout {
  /** Beyond this many links, layers grow too tall to read and slow to arrange. */
  private static final int MOST_FOR_ELK = 1000;

  @Override
  public void arrange(Design design) {
    if (design.isToScale()) {
      Designs.only(Pipe.class, design.getLinks()).stream()
          .filter(pipe -> Pipes.length(pipe) > 0)
          .forEach(pipe -> pipe.setLength(Pipes.length(pipe)));
      design.setToScale(false);
    }
    if (design.getNodes().stream().anyMatch(Layout::isPlaced)) {
      Infill.place(design);
      return;
    }
    var tree = new SpanningTree(design, node -> node instanceof Reservoir || node instanceof Tank);
    if (design.getLinks().size() <= MOST_FOR_ELK) {
      LayeredDrawing.draw(design, tree);
    } else {
      StressDrawing.draw(design);
    }
  }
}
