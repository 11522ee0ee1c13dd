package org.hydria.hydraulics.friction;

import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Loss;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/** f = 0.25 / log₁₀²(k/3.7D + 5.74/Re^0.9). EPANET's Darcy–Weisbach is this. */
@Component(service = FrictionLaw.class)
public final class SwameeJain extends DarcyLaw {
  private static final double EXPONENT = 0.9;
  private static final Power FALL = new Power(-EXPONENT);

  @Override
  public String id() {
    return "swamee-jain";
  }

  @Override
  public Message title() {
    return Message.of("Darcy–Weisbach, Swamee–Jain");
  }

  @Override
  void turbulent(double reynolds, double relativeRoughness, Loss factor) {
    estimate(reynolds, relativeRoughness, factor);
  }

  static void estimate(double reynolds, double relativeRoughness, Loss factor) {
    explicit(relativeRoughness * (1 / 3.7), 5.74 * FALL.of(reynolds), EXPONENT, factor);
  }

  @Override
  public Message formula() {
    return Message.of("0.25 / log₁₀²(k/3.7D + 5.74/Re^0.9), Swamee–Jain");
  }
}
