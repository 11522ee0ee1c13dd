package org.hydria.hydraulics.friction;

import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Loss;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/** 1/√f = −2 log₁₀(k/3.7D + 2.51/(Re √f)), by Newton's method from Swamee–Jain. */
@Component(service = FrictionLaw.class)
public final class ColebrookWhite extends DarcyLaw {
  /**
   * Convergence is quadratic, so a step this small leaves an error near the rounding of a double.
   */
  private static final double LAST_STEP = 1e-7;

  @Override
  public String id() {
    return "colebrook-white";
  }

  @Override
  public Message title() {
    return Message.of("Darcy–Weisbach, Colebrook–White");
  }

  @Override
  void turbulent(double reynolds, double relativeRoughness, Loss factor) {
    SwameeJain.estimate(reynolds, relativeRoughness, factor);
    double rough = relativeRoughness / 3.7;
    double smooth = 2.51 / reynolds;
    double inverseRoot = 1 / Math.sqrt(factor.head);
    double feedback;
    double step;
    do {
      double sum = rough + smooth * inverseRoot;
      feedback = TWO_LOG10 * smooth / sum;
      step = (inverseRoot + TWO_LOG10 * Math.log(sum)) / (1 + feedback);
      inverseRoot -= step;
    } while (Math.abs(step) > LAST_STEP);
    factor.set(1 / (inverseRoot * inverseRoot), -2 * feedback / (1 + feedback));
  }

  @Override
  public Message formula() {
    return Message.of("1/√f = −2 log₁₀(k/3.7D + 2.51/(Re √f)), Colebrook–White");
  }
}
