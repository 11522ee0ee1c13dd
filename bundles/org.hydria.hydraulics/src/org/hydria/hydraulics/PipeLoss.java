package org.hydria.hydraulics;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.model.Options;
import org.hydria.model.Pipe;
import org.hydria.model.RisingMain;
import org.hydria.model.units.Unit;

/** The head that one pipe of a design loses, with its sections, fittings and allowance. */
public record PipeLoss(Pipe pipe, Options options, FrictionLaw law, Fluid fluid) {
  /** For a pipe of a case whose options and pipe have no errors. */
  public static PipeLoss of(Pipe pipe, LoadCase loadCase) {
    Options options = loadCase.design().getOptions();
    Fluid usual = Designs.fluid(loadCase.design());
    return new PipeLoss(
        pipe,
        options,
        FrictionLaw.find(loadCase.analysis().contributions(), Pipes.lawOf(pipe, options))
            .orElseThrow(),
        pipe instanceof RisingMain main && main.getViscosity() != null
            ? new Fluid(main.getViscosity(), usual.density(), usual.gravity())
            : usual);
  }

  /** The friction of a length of any bore, with no local losses. */
  public Resistance friction(double length, double bore, double coefficient) {
    return law.resistance(
        length * NetworkModel.frictionRounding(law, options.getFlowRounding()),
        bore,
        coefficient,
        fluid);
  }

  /** The whole loss at a flow of zero or more. */
  public double at(double flow) {
    return frictionTo(Double.POSITIVE_INFINITY, flow) * (1 + Pipes.localLossShare(pipe, options))
        + local(flow);
  }

  /** The friction from the first node up to a chainage. */
  public double frictionTo(double chainage, double flow) {
    return Pipes.stretches(pipe).stream()
        .mapToDouble(
            stretch ->
                friction(stretch, flow)
                    * Math.max(0, Math.min(1, (chainage - stretch.start()) / stretch.length())))
        .sum();
  }

  /** The steps to a loss, which is given so that it may be the solver's own. */
  public Derivation explain(Object name, double loss, Derivation flow) {
    EAttribute wall = Stretch.attributeOf(law.coefficient());
    List<Derivation> parts = new ArrayList<>();
    for (Stretch stretch : Pipes.stretches(pipe)) {
      Message source = Features.named(stretch.barrel());
      parts.add(
          FrictionSteps.of(
              "Friction",
              friction(stretch, flow.si()),
              law,
              fluid,
              flow,
              Derivation.given("Length L", stretch.length(), Unit.METRE, source),
              Derivation.given("Bore D", stretch.diameter(), Unit.MILLIMETRE, source),
              Derivation.given(
                  Features.label(wall),
                  stretch.coefficient(law.coefficient()),
                  Features.unit(pipe, wall).orElseThrow(),
                  source)));
    }
    double share = Pipes.localLossShare(pipe, options);
    if (share > 0) {
      parts.add(
          Derivation.of(
              "Allowance",
              share * parts.stream().mapToDouble(Derivation::si).sum(),
              Unit.METRE,
              Message.of("{0} of the friction", Quantity.given(share, Unit.PERCENT))));
    }
    if (Pipes.lossCoefficient(pipe) > 0) {
      parts.add(
          Derivation.of(
              "Local losses",
              local(flow.si()),
              Unit.METRE,
              "Σζ V²/2g",
              Derivation.given(
                  "Σζ", Pipes.lossCoefficient(pipe), Unit.NONE, "its own and its fittings'")));
    }
    return parts.size() == 1
        ? Derivation.of(name, loss, Unit.METRE, parts.get(0).how(), parts.get(0).basis())
        : Derivation.of(name, loss, Unit.METRE, "the sum", parts);
  }

  private double friction(Stretch stretch, double flow) {
    return friction(stretch.length(), stretch.diameter(), stretch.coefficient(law.coefficient()))
        .headLoss(flow);
  }

  private double local(double flow) {
    return Pipes.lossCoefficient(pipe) * fluid.velocityHeadFactor(pipe.getDiameter()) * flow * flow;
  }
}
