package org.hydria.tests.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Loss;
import org.hydria.core.friction.Resistance;
import org.hydria.hydraulics.friction.Power;
import org.hydria.tests.support.Installed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each friction law against its formula or a worked design, and what the solver needs of them all.
 */
class FrictionTest {
  private static final Fluid WATER = new Fluid(1e-6, 1000, 9.81);

  private static Resistance pipe(
      String law, double length, double bore, double coefficient, Fluid fluid) {
    return FrictionLaw.find(Installed.ALL, law)
        .orElseThrow()
        .resistance(length, bore, coefficient, fluid);
  }

  /** The friction factor of a pipe of 1 m bore. */
  private static double factor(String law, double reynolds, double roughness) {
    double velocity = reynolds * 1e-6;
    return pipe(law, 1, 1, roughness, WATER).headLoss(velocity * Math.PI / 4)
        * 2
        * 9.81
        / (velocity * velocity);
  }

  @Test
  void theSikinosRisingMainLoses21Point36Metres() {
    assertEquals(
        21.36,
        pipe("colebrook-white", 2114.5, 0.1276, 1e-4, new Fluid(1.4e-6, 1000, 9.81))
            .headLoss(50 / 3600.0),
        0.005);
  }

  @Test
  void theVillageMainCarries6Point844LitresASecond() {
    assertEquals(
        15, pipe("generalised-manning", 6000, 0.14, 1e-3, WATER).headLoss(6.844e-3), 0.005);
  }

  @Test
  void theEmpiricalLawsAreAsEpanetDefinesThemInFeet() {
    double cubicFoot = Math.pow(0.3048, 3);
    assertEquals(
        4.727 * 1000 * Math.pow(2.0 / 120, 1.852),
        pipe("hazen-williams", 304.8, 0.3048, 120, WATER).headLoss(2 * cubicFoot) / 0.3048,
        1e-9);
    double manning = Math.pow(4 * 0.012 / (1.49 * Math.PI), 2) * Math.pow(0.25, -1.333) * 1000 * 4;
    assertEquals(
        manning,
        pipe("chezy-manning", 304.8, 0.3048, 0.012, WATER).headLoss(2 * cubicFoot) / 0.3048,
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"colebrook-white", "swamee-jain", "explicit-colebrook"})
  void laminarFlowJoinsTurbulentFlowWithoutAStep(String law) {
    assertEquals(64 / 1500.0, factor(law, 1500, 1e-3), 1e-12);
    for (double joint : new double[] {2000, 4000}) {
      assertEquals(factor(law, joint - 1e-3, 1e-3), factor(law, joint + 1e-3, 1e-3), 1e-7);
    }
  }

  @Property(tries = 300, seed = "1")
  void turbulentFactorsMeetTheirFormulas(
      @ForAll @DoubleRange(min = 3.61, max = 8) double logReynolds,
      @ForAll @DoubleRange(max = 0.05) @Scale(6) double roughness) {
    double re = Math.pow(10, logReynolds);
    double root = Math.sqrt(factor("colebrook-white", re, roughness));
    assertEquals(-2 * Math.log10(roughness / 3.7 + 2.51 / (re * root)), 1 / root, 1e-10);
    assertEquals(
        0.25 / Math.pow(Math.log10(roughness / 3.7 + 5.74 / Math.pow(re, 0.9)), 2),
        factor("swamee-jain", re, roughness),
        1e-12);
    assertEquals(
        -2 * Math.log10(roughness / 3.72 + 6.24 / Math.pow(re, 0.91)),
        1 / Math.sqrt(factor("explicit-colebrook", re, roughness)),
        1e-10);
  }

  @Property(tries = 300, seed = "2")
  void everyLossRisesAtTheGradientThatItReports(
      @ForAll @DoubleRange(min = -7, max = 0) double logFlow) {
    double flow = Math.pow(10, logFlow);
    for (FrictionLaw law : Installed.ALL.all(FrictionLaw.class)) {
      double coefficient =
          switch (law.coefficient()) {
            case ROUGHNESS -> 1e-4;
            case HAZEN_WILLIAMS -> 130;
            case MANNING -> 0.011;
          };
      Resistance resistance = law.resistance(100, 0.15, coefficient, WATER);
      var loss = new Loss();
      resistance.evaluate(flow, loss);
      double slope =
          (resistance.headLoss(flow * (1 + 1e-6)) - resistance.headLoss(flow * (1 - 1e-6)))
              / (2e-6 * flow);
      assertTrue(slope > 0, law.id());
      assertEquals(slope, loss.gradient, 1e-5 * slope, law.id());
    }
  }

  @Property(tries = 500, seed = "3")
  void theFastPowerIsTheLibrarys(
      @ForAll @DoubleRange(min = -30, max = 30) @Scale(9) double log,
      @ForAll @DoubleRange(min = -1, max = 1) double exponent) {
    double base = Math.exp(log);
    assertEquals(1, new Power(exponent).of(base) / Math.pow(base, exponent), 1e-14);
  }
}
