package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Network;
import org.hydria.hydraulics.network.NodeSpec;
import org.hydria.hydraulics.network.Operation;
import org.hydria.hydraulics.network.Status;

/** Reads the moment that a simulation has just solved, and tells what changed since the last. */
public final class Observer {
  /** A device as it was last seen. */
  private record Seen(Status status, Status ordered, double setting, int shutBy) {}

  private final Network network;
  private final SteadySolver solver;
  private final @Nullable Storage[] storageOf;
  private final List<Device> devices;
  private final List<Seen> seen = new ArrayList<>();
  private Status[] status = new Status[0];

  Observer(Network network, SteadySolver solver, @Nullable Storage[] storageOf) {
    this.network = network;
    this.solver = solver;
    this.storageOf = storageOf;
    devices = solver.devices();
    devices.forEach(
        device ->
            seen.add(
                new Seen(device.orderedStatus(), device.orderedStatus(), device.setting(), -1)));
  }

  /** The state in the solver's own arrays, which the next solve overwrites. */
  public State view() {
    if (status.length == 0) {
      status = new Status[solver.flow.length];
      Arrays.setAll(status, solver::status);
    }
    Map<Integer, Integer> shutByTank = new HashMap<>();
    for (Device device : devices) {
      status[device.link] = solver.status(device.link);
      if (tankShutting(device) >= 0) {
        shutByTank.put(device.link, tankShutting(device));
      }
    }
    return new State(
        solver.head, solver.outflow, solver.flow, status, solver.notices(), shutByTank);
  }

  /** A copy of the state. */
  State state() {
    return view().copy();
  }

  /** Whether a node is a tank that can give no more. */
  public boolean isEmpty(int node) {
    Storage tank = storageOf[node];
    return tank != null && tank.isEmpty();
  }

  /** Whether a node is a tank that can take no more. */
  public boolean isFull(int node) {
    Storage tank = storageOf[node];
    return tank != null && tank.isFull();
  }

  /** The links that differ from when this was last asked, or at first from their initial orders. */
  public List<LinkChange> changes() {
    List<LinkChange> changes = new ArrayList<>();
    for (int i = 0; i < devices.size(); i++) {
      Device device = devices.get(i);
      Seen before = seen.get(i);
      var now =
          new Seen(
              solver.status(device.link),
              device.orderedStatus(),
              device.setting(),
              tankShutting(device));
      boolean ordered =
          now.ordered != before.ordered || Double.compare(now.setting, before.setting) != 0;
      if (ordered || now.status != before.status) {
        boolean starts =
            device instanceof RunningPump
                && before.ordered == Status.CLOSED
                && now.ordered != Status.CLOSED;
        changes.add(
            new LinkChange(
                device.link,
                now.status,
                now.setting,
                ordered ? device.orderedBy : unorderedCause(before, now),
                starts));
      }
      seen.set(i, now);
    }
    return changes;
  }

  /**
   * The network that starts at this moment: with its tanks' levels, its links' orders and its
   * clock. It is for solving this moment again, so it has no rules and no controls by time.
   */
  public Network networkAt(long time) {
    List<NodeSpec> nodes = new ArrayList<>(network.nodes());
    for (int node = 0; node < storageOf.length; node++) {
      Storage tank = storageOf[node];
      if (tank != null) {
        nodes.set(node, tank.now());
      }
    }
    List<LinkSpec> links = new ArrayList<>(network.links());
    devices.forEach(device -> links.set(device.link, device.spec.under(device.order)));
    Operation operation = network.operation();
    return new Network(
        nodes,
        links,
        network.patterns(),
        network.fluid(),
        network.outflow(),
        new Operation(
            operation.timing().from(time),
            operation.controls().stream().filter(control -> control.node() >= 0).toList(),
            List.of(),
            operation.draws().stream()
                .filter(draw -> draw.isOpenAt(time))
                .map(
                    draw -> new Operation.TimedDraw(draw.node(), draw.flow(), 0, draw.end() - time))
                .toList()));
  }

  private LinkChange.Cause unorderedCause(Seen before, Seen now) {
    if (now.shutBy >= 0) {
      return new LinkChange.Cause(
          isFull(now.shutBy) ? LinkChange.Kind.TANK_FULL : LinkChange.Kind.TANK_EMPTY, now.shutBy);
    }
    return before.shutBy >= 0
        ? new LinkChange.Cause(LinkChange.Kind.TANK_RELEASED, before.shutBy)
        : LinkChange.Cause.WATER;
  }

  /** The tank that has shut a link which is ordered open; -1 if none has. */
  private int tankShutting(Device device) {
    if (!device.blocked || device.orderedStatus() == Status.CLOSED) {
      return -1;
    } else if (device.spec instanceof LinkSpec.Pump pump && pump.fills() >= 0) {
      return pump.fills();
    }
    int from = device.spec.from();
    int to = device.spec.to();
    boolean forward =
        device.isOneWay()
            || isFull(to) && !isFull(from)
            || isEmpty(from) && !isEmpty(to)
            || solver.head[from] > solver.head[to];
    int receiver = forward ? to : from;
    return isFull(receiver) ? receiver : forward ? from : to;
  }
}
