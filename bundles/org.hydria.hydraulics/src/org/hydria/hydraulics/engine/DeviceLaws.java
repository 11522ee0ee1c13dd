package org.hydria.hydraulics.engine;

import org.hydria.hydraulics.network.Status;

/**
 * Holds a balanced state to the devices' own laws. It reads heads and flows, not statuses, so it
 * finds what the switching has got wrong.
 */
final class DeviceLaws {
  private final Device[] devices;
  private final Supply supply;
  private final Switching switching;
  private final double[] head;
  private final double[] flow;

  DeviceLaws(Skeleton skeleton, Supply supply, Switching switching, Newton newton) {
    devices = skeleton.devices;
    this.supply = supply;
    this.switching = switching;
    head = newton.head;
    flow = newton.flow;
  }

  /** The link of a device that breaks its law; -1 if none does. */
  int unlawfulLink(Accuracy accuracy) {
    for (Device device : devices) {
      if (device.running && runsTheWrongWay(device)
          || device instanceof Regulator valve && !isLawful(valve, accuracy)) {
        return device.link;
      }
    }
    return -1;
  }

  /** Whether a valve that has shut itself may be what cuts a demand or an inflow off. */
  boolean valveMayStrandALoad() {
    for (Device device : devices) {
      if (supply.cutOff[device.from] != supply.cutOff[device.to]
          && device instanceof Regulator valve
          && valve.isBound()
          && !valve.blocked) {
        return supply.strandsALoad();
      }
    }
    return false;
  }

  /** Excuses the open valves that break their settings, and returns whether there were any. */
  boolean excuseOpenValves() {
    boolean any = false;
    for (Device device : devices) {
      if (device instanceof Regulator valve
          && valve.isBound()
          && valve.status == Status.OPEN
          && valve.breaksSetting(head[valve.from], head[valve.to], flow[valve.branch])) {
        valve.excused = true;
        any = true;
      }
    }
    return any;
  }

  private boolean runsTheWrongWay(Device device) {
    double through = flow[device.branch];
    return through > Device.FLOW_TOLERANCE && switching.barsForward(device)
        || through < -Device.FLOW_TOLERANCE
            && (device.isOneWay() || switching.barsBackward(device));
  }

  private boolean isLawful(Regulator valve, Accuracy accuracy) {
    return valve.blocked
        || supply.cutOff[valve.from]
        || supply.cutOff[valve.to]
        || valve.isLawful(
            head[valve.from], head[valve.to], flow[valve.branch], accuracy.energyLimit());
  }
}
