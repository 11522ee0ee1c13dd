package org.hydria.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Vertex;

/** Draws a network with ELK's layered method. Its bends become the links' vertices. */
final class LayeredDrawing {
  /** The distance between neighbours, in map units. */
  static final double SPACING = 100;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private LayeredDrawing() {}

  static void draw(Design design, SpanningTree tree) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
    for (var spacing :
        List.of(
            LayeredOptions.SPACING_NODE_NODE,
            LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS,
            LayeredOptions.SPACING_EDGE_NODE,
            LayeredOptions.SPACING_COMPONENT_COMPONENT)) {
      graph.setProperty(spacing, SPACING);
    }
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, SPACING / 2);
    Map<Node, ElkNode> shapes = new LinkedHashMap<>();
    tree.order().forEach(node -> shapes.put(node, ElkGraphUtil.createNode(graph)));
    Map<Link, ElkEdge> edges = new LinkedHashMap<>();
    for (Link link : design.getLinks()) {
      if (SpanningTree.isWhole(link)) {
        boolean forward = runsForward(link, tree);
        edges.put(
            link,
            ElkGraphUtil.createSimpleEdge(
                shapes.get(forward ? link.getFrom() : link.getTo()),
                shapes.get(forward ? link.getTo() : link.getFrom())));
      }
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    shapes.forEach(
        (node, shape) -> {
          node.setX(Math.rint(shape.getX()));
          node.setY(-Math.rint(shape.getY()));
        });
    edges.forEach((link, edge) -> bend(link, edge, runsForward(link, tree)));
  }

  private static boolean runsForward(Link link, SpanningTree tree) {
    return tree.depth(link.getFrom()) <= tree.depth(link.getTo());
  }

  private static void bend(Link link, ElkEdge edge, boolean forward) {
    link.getVertices().clear();
    for (ElkBendPoint point : edge.getSections().get(0).getBendPoints()) {
      Vertex vertex = HydriaFactory.eINSTANCE.createVertex();
      vertex.setX(Math.rint(point.getX()));
      vertex.setY(-Math.rint(point.getY()));
      link.getVertices().add(forward ? link.getVertices().size() : 0, vertex);
    }
  }
}
