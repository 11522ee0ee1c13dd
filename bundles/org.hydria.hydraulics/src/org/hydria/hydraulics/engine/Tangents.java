package org.hydria.hydraulics.engine;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.friction.Loss;
import org.hydria.hydraulics.network.Status;

/**
 * The skeleton as {@link Characteristic}s. Losses are replaced by their tangents, but the corners
 * at which a link shuts or starts to regulate are kept, so that its state follows from the heads.
 *
 * <p>Two additions give the equations a solution even where the network has none. A valve is forced
 * to pass more than its setting allows by an unreal drop of head, and each zone without a source is
 * fed, or drained, at an absurd head.
 */
final class Tangents {
  /** The steepest that a line may be, in m³/s per m. It slows a step, but moves no solution. */
  private static final double STEEPEST = 100;

  /** The drop of head, in m, that forces water through a valve. */
  static final double FORCING_DROP = Device.ABSURD_HEAD / 10;

  /**
   * A zone drips through this conductance, in m³/s per m, towards this head, in m. So one whose
   * flows balance at any head sinks until something holds it, but never far enough to force a
   * valve.
   */
  private static final double DRIP = 5e-12;

  private static final double DRIPS_TO = -FORCING_DROP / 5;

  /** The branches, then the outflows, then one for each zone without a source. */
  final List<Characteristic> all = new ArrayList<>();

  private final Skeleton skeleton;
  private final Outflow[] outflows;
  private final Switching switching;
  private final Loss loss = new Loss();

  /** Outflows lead to one more node than the skeleton has, whose head is zero. */
  Tangents(Skeleton skeleton, Outflow[] outflows, Supply supply, Switching switching) {
    this.skeleton = skeleton;
    this.outflows = outflows;
    this.switching = switching;
    for (int branch = 0; branch < skeleton.from.length; branch++) {
      all.add(new Characteristic(skeleton.from[branch], skeleton.to[branch]));
    }
    for (Outflow outflow : outflows) {
      all.add(new Characteristic(outflow.node, skeleton.size()));
    }
    for (int node : supply.sourcelessZones()) {
      var bounds = new Characteristic(node, skeleton.size());
      bounds.open.through(0, -Device.ABSURD_HEAD, STEEPEST);
      bounds.most.through(0, DRIPS_TO, DRIP);
      bounds.least.through(0, Device.ABSURD_HEAD, STEEPEST);
      all.add(bounds);
    }
  }

  /** Draws the tangents at these flows, which are in the order of {@link #all}. */
  void touch(double[] flow, double[] head) {
    Chains chains = skeleton.chains;
    chains.evaluate(flow);
    for (int chain = 0; chain < chains.count(); chain++) {
      if (flow[chain] == 0) {
        chains.estimate(chain, 0, loss);
      } else {
        chains.total(chain, loss);
      }
      all.get(chain).open.through(flow[chain], loss.head, Math.min(STEEPEST, 1 / loss.gradient));
    }
    for (Device device : skeleton.devices) {
      touch(device, flow[device.branch], all.get(device.branch));
    }
    for (int i = 0; i < outflows.length; i++) {
      int at = skeleton.from.length + i;
      outflows[i].touch(flow[at], head[outflows[i].node], STEEPEST, all.get(at));
    }
  }

  /** Gives a device the state that the heads put it in. */
  void impose(Device device, double[] head) {
    if (isShutAnyway(device)) {
      return;
    }
    Characteristic law = all.get(device.branch);
    Characteristic.Line piece = throttlesInVain(law, head) ? law.open : law.piece(head);
    boolean stopped =
        piece == law.least
            || piece == law.most && switching.barsForward(device)
            || piece == law.forced && law.most.at(head[law.from], head[law.to]) < 0;
    device.blocked = stopped && !device.isOneWay();
    if (stopped) {
      device.status = device.isOneWay() ? Status.CLOSED : Status.OPEN;
    } else {
      device.status = piece == law.open ? Status.OPEN : device.orderedStatus();
    }
  }

  /**
   * Whether both sides of a valve are cut off anyway, or it feeds a part that takes the same flow
   * at any head, and so has sunk.
   */
  private static boolean throttlesInVain(Characteristic law, double[] head) {
    return law.piece(head) == law.forced
            && (head[law.to] > FORCING_DROP || head[law.from] < -FORCING_DROP)
        || law.flow(head) > Device.FLOW_TOLERANCE && head[law.to] < DRIPS_TO / 2;
  }

  /** Whether more is forced through a valve than its setting allows. */
  boolean isForced(Regulator valve, double[] head) {
    Characteristic law = all.get(valve.branch);
    double allowed = Math.max(0, law.most.at(head[law.from], head[law.to]));
    return law.flow(head) > allowed + Device.FLOW_TOLERANCE;
  }

  private void touch(Device device, double flow, Characteristic law) {
    boolean noBackward = device.isOneWay() || switching.barsBackward(device);
    law.least.fix(noBackward ? 0 : Double.NEGATIVE_INFINITY);
    law.most.fix(Double.POSITIVE_INFINITY);
    law.forced.fix(Double.NEGATIVE_INFINITY);
    if (isShutAnyway(device)) {
      law.open.fix(0);
      return;
    }
    device.linearise(flow, loss);
    double drop = loss.head;
    if (flow == 0) {
      // The tangent at no flow is a short circuit, so the slope is that of a usual flow.
      device.start(loss);
    }
    law.open.through(flow, drop, Math.min(STEEPEST, 1 / loss.gradient));
    if (switching.barsForward(device)) {
      law.most.fix(0);
    } else if (device instanceof Regulator valve && valve.isBound()) {
      regulate(valve, flow, law);
    }
  }

  /** A held head is a steep line through the last flow, so it is exact once that has settled. */
  private static void regulate(Regulator valve, double flow, Characteristic law) {
    if (valve.holdsFlow()) {
      law.most.fix(valve.setting());
    } else if (valve.reduces()) {
      law.most.set(flow + STEEPEST * valve.heldHead(), 0, STEEPEST);
    } else {
      law.most.set(flow - STEEPEST * valve.heldHead(), STEEPEST, 0);
    }
    law.forced.through(0, FORCING_DROP, STEEPEST);
  }

  private boolean isShutAnyway(Device device) {
    return device.orderedStatus() == Status.CLOSED
        || device instanceof RunningPump pump && pump.stalled
        || switching.barsForward(device) && (device.isOneWay() || switching.barsBackward(device));
  }
}
