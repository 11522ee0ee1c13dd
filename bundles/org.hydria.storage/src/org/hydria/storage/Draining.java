package org.hydria.storage;

import static org.hydria.model.HydriaPackage.Literals.DRAIN__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.DRAIN__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.DRAIN__LOCAL_LOSS_SHARE;
import static org.hydria.model.HydriaPackage.Literals.DRAIN__MINOR_LOSS;
import static org.hydria.model.HydriaPackage.Literals.DRAIN__OUTLET;
import static org.hydria.model.HydriaPackage.Literals.DRAIN__ROUGHNESS;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.hydraulics.SinglePipe;
import org.hydria.model.Drain;
import org.hydria.model.Options;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;
import org.hydria.model.units.Unit;

/** The flow of a drain as the level falls, for a drain whose data is sound. */
final class Draining {
  private static final int STEPS = 400;

  private final Drain drain;
  private final Resistance loss;

  Draining(LoadCase loadCase, Drain drain) {
    this.drain = drain;
    Options options = loadCase.design().getOptions();
    var fluid =
        new Fluid(
            Objects.requireNonNullElse(drain.getViscosity(), options.getViscosity()),
            options.getDensity(),
            options.getGravity());
    Resistance friction =
        FrictionLaw.find(loadCase.analysis().contributions(), "colebrook-white")
            .orElseThrow()
            .resistance(drain.getLength(), drain.getDiameter(), drain.getRoughness(), fluid);
    double local = drain.getMinorLoss() * fluid.velocityHeadFactor(drain.getDiameter());
    loss =
        (flow, result) ->
            result.set(
                (1 + drain.getLocalLossShare()) * friction.headLoss(flow) + local * flow * flow, 0);
  }

  /** The levels that the drain asks for, or else the store's own. */
  List<Double> levels() {
    if (!drain.getLevels().isEmpty()) {
      return drain.getLevels();
    }
    return drain.eContainer() instanceof Tank tank
        ? Stream.of(
                tank.getMaxLevel(),
                (tank.getMaxLevel() + tank.getMinLevel()) / 2,
                tank.getMinLevel())
            .map(depth -> tank.getElevation() + depth)
            .toList()
        : List.of(((Reservoir) drain.eContainer()).getHead());
  }

  double flowAt(double level) {
    return level > drain.getOutlet() ? SinglePipe.flow(loss, level - drain.getOutlet()) : 0;
  }

  Derivation velocityAt(double level) {
    return Derivation.of(
        Message.of("Drain velocity at level {0}", Quantity.given(level, Unit.METRE)),
        flowAt(level) / Fluid.area(drain.getDiameter()),
        Unit.METRE_PER_SECOND,
        "level − outlet = [(1 + s) f L/D + Σζ] V²/2g, with f by Colebrook–White",
        Derivation.given("", drain, DRAIN__OUTLET),
        Derivation.given("L", drain, DRAIN__LENGTH),
        Derivation.given("D", drain, DRAIN__DIAMETER),
        Derivation.given("k", drain, DRAIN__ROUGHNESS),
        Derivation.given("s", drain, DRAIN__LOCAL_LOSS_SHARE),
        Derivation.given("", drain, DRAIN__MINOR_LOSS));
  }

  /**
   * The time to empty a tank from its highest level to its floor through all its drains; NaN if
   * they can't.
   */
  static Derivation time(LoadCase loadCase, Tank tank) {
    List<Draining> drains =
        tank.getDrains().stream().map(drain -> new Draining(loadCase, drain)).toList();
    double seconds =
        tank.getDrains().stream().anyMatch(drain -> drain.getOutlet() <= tank.getElevation())
            ? 0
            : Double.NaN;
    // Depths go as the square of the step, which follows the flow where it dwindles at the floor.
    DoubleUnaryOperator depth = step -> tank.getMaxLevel() * Math.pow(step / STEPS, 2);
    for (int i = 0; i < STEPS && !Double.isNaN(seconds); i++) {
      double level = tank.getElevation() + depth.applyAsDouble(i + 0.5);
      seconds +=
          (PeakDay.volumeAt(tank, depth.applyAsDouble(i + 1))
                  - PeakDay.volumeAt(tank, depth.applyAsDouble(i)))
              / drains.stream().mapToDouble(drain -> drain.flowAt(level)).sum();
    }
    return Derivation.of(
        "Drain time",
        seconds,
        Unit.SECOND,
        "∫ dV / Q from the highest level to the floor, with no inflow",
        drains.stream().flatMap(drain -> drain.levels().stream().map(drain::velocityAt)).toList());
  }
}
