package org.hydria.core.edit;

import java.util.List;
import org.hydria.core.Contributions;
import org.hydria.model.Design;
import org.hydria.model.Node;

/** Places nodes on the map. Contribute one as an OSGi service. */
public interface Layout {
  /** Gives coordinates to the nodes that have none. No pipe's length changes. */
  void arrange(Design design);

  static boolean isPlaced(Node node) {
    return node.getX() != null && node.getY() != null;
  }

  /** Lays out a design that needs it, and returns whether it did. */
  static boolean complete(Design design, Contributions contributions) {
    List<Layout> layouts = contributions.all(Layout.class);
    if (layouts.isEmpty() || design.getNodes().stream().allMatch(Layout::isPlaced)) {
      return false;
    }
    layouts.get(0).arrange(design);
    return true;
  }
}
