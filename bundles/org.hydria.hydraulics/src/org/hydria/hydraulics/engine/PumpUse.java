package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Fluid;
import org.hydria.hydraulics.network.LinkSpec;

/** What one pump has used so far in a period. */
public final class PumpUse {
  private static final double JOULES_PER_KWH = 3.6e6;

  private final RunningPump device;
  private double power;
  private double efficiency;
  private long seconds;
  private double volume;
  private double energy;
  private double efficiencyTime;
  private double peak;
  private double cost;

  PumpUse(RunningPump device) {
    this.device = device;
  }

  /** The pump's position among the links. */
  public int link() {
    return device.link;
  }

  public long secondsRun() {
    return seconds;
  }

  /** In m³. */
  public double volume() {
    return volume;
  }

  public double kilowattHours() {
    return energy / JOULES_PER_KWH;
  }

  /** The mean over the time that it ran; NaN if it never did. */
  public double meanEfficiency() {
    return efficiencyTime / seconds;
  }

  /** In W. */
  public double peakPower() {
    return peak;
  }

  public double cost() {
    return cost;
  }

  /** Reads the power from a solution, before tanks and orders move on, and returns it in W. */
  double read(SteadySolver solver, Fluid fluid) {
    LinkSpec.Pump pump = device.pump;
    double flow = solver.flow[device.link];
    efficiency = device.running ? pump.efficiency().at(flow, device.setting()) : 0;
    power =
        efficiency > 0
            ? fluid.specificWeight()
                * Math.abs(flow * (solver.head[pump.outlet()] - solver.head[pump.from()]))
                / efficiency
            : 0;
    return power;
  }

  void add(SteadySolver solver, long step, long patternIndex) {
    if (efficiency > 0) {
      seconds += step;
      volume += solver.flow[device.link] * step;
      energy += power * step;
      efficiencyTime += efficiency * step;
      peak = Math.max(peak, power);
      cost +=
          power
              * step
              / JOULES_PER_KWH
              * device.pump.price()
              * device.pump.prices().at(patternIndex);
    }
  }
}
