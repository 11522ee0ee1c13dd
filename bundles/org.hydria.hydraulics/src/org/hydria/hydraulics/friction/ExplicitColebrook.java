package org.hydria.hydraulics.friction;

import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Loss;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/** 1/√f = −2 log₁₀(k/3.72D + 6.24/Re^0.91). */
@Component(service = FrictionLaw.class)
public final class ExplicitColebrook extends DarcyLaw {
  private static final double EXPONENT = 0.91;
  private static final Power FALL = new Power(-EXPONENT);

  @Override
  public String id() {
    return "explicit-colebrook";
  }

  @Override
  public Message title() {
    return Message.of("Darcy–Weisbach, explicit Colebrook");
  }

  @Override
  void turbulent(double reynolds, double relativeRoughness, Loss factor) {
    explicit(relativeRoughness / 3.72, 6.24 * FALL.of(reynolds), EXPONENT, factor);
  }

  @Override
  public Message formula() {
    return Message.of("1/√f = −2 log₁₀(k/3.72D + 6.24/Re^0.91)");
  }
}
