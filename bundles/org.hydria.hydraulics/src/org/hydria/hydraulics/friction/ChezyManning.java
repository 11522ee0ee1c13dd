package org.hydria.hydraulics.friction;

import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/**
 * h = L (n V / 1.49)² / (D/4)^1.333 in feet, as EPANET has it. That is 0.6 % below the SI form of
 * Manning.
 */
@Component
public final class ChezyManning implements FrictionLaw {
  @Override
  public String id() {
    return "chezy-manning";
  }

  @Override
  public Message title() {
    return Message.of("Chezy–Manning");
  }

  @Override
  public Coefficient coefficient() {
    return Coefficient.MANNING;
  }

  @Override
  public Resistance resistance(double length, double diameter, double n, Fluid fluid) {
    double perFlow = n / (1.49 * Fluid.area(diameter) * Foot.METRES);
    double factor = length * perFlow * perFlow / Math.pow(diameter / 4 / Foot.METRES, 1.333);
    return (flow, loss) -> loss.set(factor * flow * flow, 2 * factor * flow);
  }

  @Override
  public Message formula() {
    return Message.of("L (n V / 1.49)² / (D/4)^1.333 in feet, Chezy–Manning");
  }
}
