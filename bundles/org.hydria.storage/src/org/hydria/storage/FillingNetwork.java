package org.hydria.storage;

import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Multipliers;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Order;
import org.hydria.hydraulics.network.Polyline;

/**
 * The network as it fills its tanks on the peak day. Every demand is at its mean, and every tank
 * stays full and goes on taking water. A control or a rule that would stop the supply at a high
 * level, or start it at a low one, leaves it running, since it would if the tank were short. What
 * goes by the clock still does.
 */
final class FillingNetwork {
  /** A tank's plan area is multiplied by this, so that its level doesn't move. */
  private static final double BOUNDLESS = 1e9;

  private final Network network;

  private FillingNetwork(Network network) {
    this.network = network;
  }

  static Network of(Network network) {
    var filling = new FillingNetwork(network);
    Operation operation = network.operation();
    return new Network(
        network.nodes().stream().map(FillingNetwork::held).toList(),
        network.links(),
        network.patterns().stream()
            .map(
                pattern ->
                    new Multipliers(
                        new double[] {DoubleStream.of(pattern.values()).average().orElse(1)}))
            .toList(),
        network.fluid(),
        network.outflow(),
        new Operation(
            operation.timing(),
            operation.controls().stream().flatMap(filling::running).toList(),
            operation.rules().stream().map(filling::running).toList(),
            operation.draws()));
  }

  private static NodeSpec held(NodeSpec node) {
    if (node instanceof NodeSpec.Tank tank) {
      var volume =
          new Polyline(
              tank.volume().x(),
              DoubleStream.of(tank.volume().y()).map(each -> BOUNDLESS * each).toArray());
      return new NodeSpec.Tank(
          tank.elevation(), tank.maxLevel(), tank.minLevel(), tank.maxLevel(), volume, true);
    }
    return node;
  }

  private Stream<Operation.ControlSpec> running(Operation.ControlSpec control) {
    Order.Mode mode = control.action().order().mode();
    if (!isTank(control.node())) {
      return Stream.of(control);
    } else if (control.when() == Operation.ControlSpec.When.ABOVE) {
      return mode == Order.Mode.OPEN ? Stream.of(control) : Stream.empty();
    }
    return mode == Order.Mode.CLOSED
        ? Stream.empty()
        : Stream.of(
            new Operation.ControlSpec(
                control.action(), control.when(), control.node(), Double.MAX_VALUE));
  }

  /**
   * A rule's tests of levels all hold if it starts something, and none does if it stops something.
   */
  private Operation.RuleSpec running(Operation.RuleSpec rule) {
    Operation.Switch main =
        rule.then().stream()
            .filter(action -> network.links().get(action.link()) instanceof LinkSpec.Pump)
            .findFirst()
            .orElse(rule.then().get(0));
    double bound =
        main.order().mode() == Order.Mode.CLOSED
            ? Double.NEGATIVE_INFINITY
            : Double.POSITIVE_INFINITY;
    return new Operation.RuleSpec(
        rule.groups().stream()
            .map(
                group ->
                    group.stream()
                        .map(
                            test ->
                                testsLevel(test)
                                    ? new Operation.Test(
                                        test.subject(),
                                        test.element(),
                                        Operation.Comparison.BELOW,
                                        bound,
                                        0)
                                    : test)
                        .toList())
            .toList(),
        rule.then(),
        rule.otherwise(),
        rule.priority());
  }

  private boolean testsLevel(Operation.Test test) {
    return Set.of(Operation.Subject.LEVEL, Operation.Subject.HEAD, Operation.Subject.PRESSURE)
            .contains(test.subject())
        && isTank(test.element());
  }

  private boolean isTank(int node) {
    return node >= 0 && network.nodes().get(node) instanceof NodeSpec.Tank;
  }
}
