package org.hydria.hydraulics.network;

import java.util.List;
import org.hydria.core.friction.Fluid;

/**
 * All that the solver needs. Nodes and links refer to each other by their positions in the lists.
 *
 * @param patterns what demands refer to by position; the first is {@link Multipliers#CONSTANT}
 */
public record Network(
    List<NodeSpec> nodes,
    List<LinkSpec> links,
    List<Multipliers> patterns,
    Fluid fluid,
    OutflowLaw outflow,
    Operation operation,
    NodeColumns nodeColumns,
    LinkColumns linkColumns) {
  public Network(
      List<NodeSpec> nodes,
      List<LinkSpec> links,
      List<Multipliers> patterns,
      Fluid fluid,
      OutflowLaw outflow,
      Operation operation) {
    this(
        nodes,
        links,
        patterns,
        fluid,
        outflow,
        operation,
        new NodeColumns(nodes, outflow),
        new LinkColumns(links));
  }
}
