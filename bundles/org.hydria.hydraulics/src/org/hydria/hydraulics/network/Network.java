package org.hydria.hydraulics.network;

import java.util.ArrayList;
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

  /**
   * The network with one pipe closed, and no control that would open it. For the start alone: it
   * has no rules.
   */
  public Network without(int pipe) {
    List<LinkSpec> changed = new ArrayList<>(links);
    changed.set(pipe, links.get(pipe).under(Order.CLOSED));
    var controlled =
        new Operation(
            operation.timing(),
            operation.controls().stream()
                .filter(control -> control.action().link() != pipe)
                .toList(),
            List.of(),
            operation.draws());
    return new Network(
        nodes,
        changed,
        patterns,
        fluid,
        outflow,
        controlled,
        nodeColumns,
        new LinkColumns(changed));
  }
}
