package org.hydria.hydraulics.friction;

import java.util.List;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Q = π D^((5+β)/2) J^((1+γ)/2) / (2^(3+β) N), with β, γ and N from the roughness. It is fitted to
 * bores of 0.1 to 1 m and velocities of 0.2 to 2 m/s.
 */
@Component
public final class GeneralisedManning implements FrictionLaw {
  private static final double REFERENCE_ROUGHNESS = 0.05e-3;

  @Override
  public String id() {
    return "generalised-manning";
  }

  @Override
  public Message title() {
    return Message.of("Generalised Manning");
  }

  @Override
  public Coefficient coefficient() {
    return Coefficient.ROUGHNESS;
  }

  @Override
  public Resistance resistance(double length, double diameter, double roughness, Fluid fluid) {
    Fit fit = Fit.of(roughness);
    double beta = fit.beta();
    double gamma = fit.gamma();
    double n = fit.n();
    double conveyance = Math.PI * Math.pow(diameter, (5 + beta) / 2) / (Math.pow(2, 3 + beta) * n);
    double exponent = 2 / (1 + gamma);
    return (flow, loss) -> {
      double head = length * Math.pow(flow / conveyance, exponent);
      loss.set(head, exponent * head / flow);
    };
  }

  @Override
  public Message formula() {
    return Message.of("L J, where Q = π D^((5+β)/2) J^((1+γ)/2) / (2^(3+β) N)");
  }

  /** β, γ and N for a roughness. */
  public static List<Derivation> explain(double roughness) {
    Fit fit = Fit.of(roughness);
    return List.of(
        step("β", fit.beta(), "0.3 + 0.0005 e + 0.02/(1 + 6.8 e), with e = k / 0.05 mm"),
        step("γ", fit.gamma(), "0.096/(1 + 0.31 e)"),
        step("N", fit.n(), "0.00687 (1 + 1.6 e)^0.16"));
  }

  private static Derivation step(String name, double value, String formula) {
    return new Derivation(
        Message.of(name), new Quantity(value, Unit.NONE, 5), Message.of(formula), List.of());
  }

  private record Fit(double beta, double gamma, double n) {
    static Fit of(double roughness) {
      double e = roughness / REFERENCE_ROUGHNESS;
      return new Fit(
          0.3 + 0.0005 * e + 0.02 / (1 + 6.8 * e),
          0.096 / (1 + 0.31 * e),
          0.00687 * Math.pow(1 + 1.6 * e, 0.16));
    }
  }
}
