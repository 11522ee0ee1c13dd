package org.hydria.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.edit.Layout;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;
import org.osgi.service.component.annotations.Component;

/**
 * Lays a network out as a schematic that runs from its sources, left to right. Where only some
 * nodes lack coordinates, they are put beside their neighbours and the rest stay where they are.
 */
@Component
public final class SchematicLayout implements Layout {
  /**
   * ELK's layered method takes minutes beyond this many links; larger networks are drawn as a tree.
   */
  private static final int MOST_FOR_ELK = 1500;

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
      drawTree(tree);
    }
  }

  /** Puts each node in the column of its depth, midway down the rows that its leaves take. */
  private static void drawTree(SpanningTree tree) {
    List<Node> order = tree.order();
    Map<Node, Integer> rows = new HashMap<>();
    for (int i = order.size() - 1; i >= 0; i--) {
      int own = rows.computeIfAbsent(order.get(i), leaf -> 1);
      tree.parent(order.get(i)).ifPresent(parent -> rows.merge(parent, own, Integer::sum));
    }
    Map<Optional<Node>, Integer> nextRow = new HashMap<>();
    for (Node node : order) {
      int own = rows.getOrDefault(node, 1);
      int first = nextRow.merge(tree.parent(node), own, Integer::sum) - own;
      nextRow.put(Optional.of(node), first);
      node.setX(LayeredDrawing.SPACING * tree.depth(node));
      node.setY(-LayeredDrawing.SPACING * (first + own / 2.0));
    }
  }
}
