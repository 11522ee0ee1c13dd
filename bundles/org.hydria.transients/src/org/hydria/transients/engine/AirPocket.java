package org.hydria.transients.engine;

import java.util.function.DoubleUnaryOperator;
import org.hydria.hydraulics.network.Roots;

/**
 * The air that an air valve has let in. It stays at the valve, and at 20 °C. Both orifices are
 * ideal nozzles, which choke.
 */
public final class AirPocket {
  /** The gas constant times the temperature, in J/kg. */
  private static final double RT = 287.05 * 293.15;

  private static final double KAPPA = 1.4;
  private static final double CHOKED = Math.pow(2 / (KAPPA + 1), KAPPA / (KAPPA - 1));

  private final double inlet;
  private final double outlet;
  private final double atmosphere;
  private final double weight;
  private double mass;

  /**
   * The areas include the discharge coefficient. The atmosphere is in Pa, and the water's weight in
   * N/m³.
   */
  public AirPocket(double inlet, double outlet, double atmosphere, double weight) {
    this.inlet = inlet;
    this.outlet = outlet;
    this.atmosphere = atmosphere;
    this.weight = weight;
  }

  /**
   * The head at which the air fills the room that the water leaves. At the full head it leaves
   * none.
   */
  double head(double full, double vapour, double level, double step, DoubleUnaryOperator room) {
    double least = Math.max(full, vapour);
    if (massAfter(least - level, step) <= 0) {
      return least;
    }
    DoubleUnaryOperator excess =
        head ->
            (atmosphere + weight * (head - level)) * room.applyAsDouble(head)
                - RT * massAfter(head - level, step);
    double span = 1;
    while (excess.applyAsDouble(least + span) < 0) {
      span *= 2;
    }
    return Roots.between(excess, least, least + span);
  }

  /** Returns whether any air is left. */
  boolean settle(double pressure, double step) {
    mass = Math.max(0, massAfter(pressure, step));
    return mass > 0;
  }

  private double massAfter(double pressure, double step) {
    double inside = atmosphere + weight * pressure;
    return mass
        + step
            * (pressure < 0
                ? nozzle(inlet, atmosphere, inside)
                : mass > 0 ? -nozzle(outlet, inside, atmosphere) : 0);
  }

  private static double nozzle(double area, double before, double after) {
    double ratio = Math.max(CHOKED, after / before);
    return area
        * before
        * Math.sqrt(
            2
                * KAPPA
                / (KAPPA - 1)
                / RT
                * Math.max(0, Math.pow(ratio, 2 / KAPPA) - Math.pow(ratio, (KAPPA + 1) / KAPPA)));
  }
}
