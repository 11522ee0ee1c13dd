package org.hydria.hydraulics.friction;

import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.text.Message;
import org.hydria.hydraulics.network.Formula;
import org.osgi.service.component.annotations.Component;

/**
 * h = 4.727 L Q^1.852 / (C^1.852 D^4.871) in feet, as EPANET has it; in SI the constant is 10.667.
 */
@Component
public final class HazenWilliams implements FrictionLaw {
  /** The power of the flow. */
  public static final double EXPONENT = 1.852;

  private static final double BORE_EXPONENT = 4.871;
  private static final double CONSTANT =
      4.727 * Math.pow(Foot.METRES, BORE_EXPONENT - 3 * EXPONENT);
  private static final Power RISE = new Power(EXPONENT - 1);
  private static final Formula.Kernel KERNEL =
      (factor, second, third, fourth, flow, loss) -> {
        double secant = factor * RISE.of(flow);
        loss.set(secant * flow, EXPONENT * secant);
      };

  @Override
  public String id() {
    return "hazen-williams";
  }

  @Override
  public Message title() {
    return Message.of("Hazen–Williams");
  }

  @Override
  public Coefficient coefficient() {
    return Coefficient.HAZEN_WILLIAMS;
  }

  @Override
  public Resistance resistance(double length, double diameter, double c, Fluid fluid) {
    double factor = CONSTANT * length / (Math.pow(c, EXPONENT) * Math.pow(diameter, BORE_EXPONENT));
    return new Formula(KERNEL, factor, 0, 0, 0, 0);
  }

  @Override
  public Message formula() {
    return Message.of("10.667 L Q^1.852 / (C^1.852 D^4.871), Hazen–Williams");
  }
}
