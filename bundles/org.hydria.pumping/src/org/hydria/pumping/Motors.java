package org.hydria.pumping;

import static org.hydria.model.HydriaPackage.Literals.PUMPING_RULES__MOTOR_MARGIN;

import java.util.stream.DoubleStream;
import org.hydria.core.check.Breaches;
import org.hydria.core.explain.Derivation;
import org.hydria.model.PumpingRules;
import org.hydria.model.units.Unit;

/** Picks a standard motor. */
final class Motors {
  /** The usual ratings of motors, in kW. */
  private static final double[] MOTORS = {
    0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110,
    132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000
  };

  private Motors() {}

  /** The motor of one pump, given the most shaft power that it takes, in W. */
  static Derivation of(double shaft, PumpingRules rules) {
    double wanted = Unit.KILOWATT.fromSi(rules.getMotorMargin() * shaft);
    double rating =
        wanted > 0
            ? DoubleStream.of(MOTORS)
                .filter(size -> !Breaches.exceeds(wanted, size))
                .findFirst()
                .orElse(100 * Math.ceil(wanted / 100))
            : Double.NaN;
    return Derivation.of(
        "Motor of each pump",
        1000 * rating,
        Unit.KILOWATT,
        "margin × P₁, rounded up to a standard motor",
        Derivation.given("", rules, PUMPING_RULES__MOTOR_MARGIN),
        Derivation.of(
            "Shaft power of one pump P₁",
            shaft,
            Unit.KILOWATT,
            "the most at any of its duty points"));
  }
}
