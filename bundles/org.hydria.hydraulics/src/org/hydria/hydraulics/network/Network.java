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
    return forcing(pipe, 0);
  }

  /** The same for any link, with a fixed flow taken from its first node and given to its second. */
  public Network forcing(int link, double flow) {
    List<Operation.TimedDraw> draws = new ArrayList<>(operation.draws());
    if (flow != 0) {
      draws.add(new Operation.TimedDraw(links.get(link).from(), flow, 0, Long.MAX_VALUE));
      draws.add(new Operation.TimedDraw(links.get(link).to(), -flow, 0, Long.MAX_VALUE));
    }
    List<LinkSpec> changed = new ArrayList<>(links);
    // A shut pipe stands in for a pump, which its speed pattern would start again.
    changed.set(
        link,
        links.get(link) instanceof LinkSpec.Pump pump
            ? new LinkSpec.Pipe(
                pump.from(),
                pump.to(),
                Order.CLOSED,
                1,
                (through, loss) -> loss.set(through, 1),
                false)
            : links.get(link).under(Order.CLOSED));
    var controlled =
        new Operation(
            operation.timing(),
            operation.controls().stream()
                .filter(control -> control.action().link() != link)
                .toList(),
            List.of(),
            draws);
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
