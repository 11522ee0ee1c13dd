package org.hydria.layout;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hydria.core.edit.Layout;
import org.hydria.model.Design;
import org.hydria.model.Node;

/** Places the nodes that lack coordinates in a network whose other nodes have them. */
final class Infill {
  /** Successive turns by this angle never line up. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Infill() {}

  static void place(Design design) {
    List<Node> placed = design.getNodes().stream().filter(Layout::isPlaced).toList();
    DoubleSummaryStatistics xs = placed.stream().mapToDouble(Node::getX).summaryStatistics();
    DoubleSummaryStatistics ys = placed.stream().mapToDouble(Node::getY).summaryStatistics();
    double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double step = extent > 0 ? extent / (2 * Math.sqrt(placed.size())) : LayeredDrawing.SPACING;
    var tree = new SpanningTree(design, Layout::isPlaced);
    int count = 0;
    for (Node node : tree.order()) {
      if (!Layout.isPlaced(node)) {
        count++;
        List<Node> beside =
            tree.neighbours(node).stream().filter(Layout::isPlaced).distinct().toList();
        double offset = beside.size() > 1 ? step / 4 : step;
        node.setX(
            beside.stream().mapToDouble(Node::getX).average().orElse(xs.getMin() + count * step)
                + offset * Math.cos(count * GOLDEN_ANGLE));
        node.setY(
            beside.stream().mapToDouble(Node::getY).average().orElse(ys.getMin() - 2 * step)
                + offset * Math.sin(count * GOLDEN_ANGLE));
      }
    }
  }
}
