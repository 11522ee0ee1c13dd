package org.hydria.sewage;

import static org.hydria.model.HydriaPackage.Literals.SEWAGE_RULES__MANNING;
import static org.hydria.model.HydriaPackage.Literals.SEWER__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.SEWER__MANNING;
import static org.hydria.model.HydriaPackage.Literals.SEWER__SLOPE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.model.Manhole;
import org.hydria.model.SewageRules;
import org.hydria.model.Sewer;
import org.hydria.model.units.Unit;

/** A gravity sewer in one load case, with a known flow and slope. */
public record Reach(Sewer sewer, LoadCase loadCase, double flow) {
  private static final List<Double> USUAL_BORES =
      List.of(0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0);

  /** Nothing if the data has errors. */
  public static Optional<Reach> of(Sewer sewer, LoadCase loadCase) {
    double flow = Flows.of(loadCase).in(sewer).design();
    return Soundness.of(loadCase).isSound(sewer) && flow >= 0
        ? Optional.of(new Reach(sewer, loadCase, flow))
        : Optional.empty();
  }

  /** A sewer in the case in which it carries most; nothing unless it is known in them all. */
  public static Optional<Reach> fullest(ElementRef sewer, List<LoadCase> cases) {
    List<Reach> all =
        cases.stream()
            .flatMap(each -> each.find(sewer, Sewer.class).flatMap(own -> of(own, each)).stream())
            .toList();
    return all.stream()
        .filter(any -> all.size() == cases.size())
        .max(Comparator.comparingDouble(Reach::flow));
  }

  /** The level of the floor at an end; NaN if it is not given. */
  public static double invert(Sewer sewer, boolean upper) {
    Double own = upper ? sewer.getStartInvert() : sewer.getEndInvert();
    return own != null
        ? own
        : (upper ? sewer.getFrom() : sewer.getTo()) instanceof Manhole manhole
            ? Pipes.orNaN(manhole.getInvert())
            : Double.NaN;
  }

  /** NaN if neither it nor the inverts and the length are given. */
  public static Derivation slope(Sewer sewer) {
    Message source = Features.named(sewer);
    return sewer.getSlope() != null
        ? Derivation.given("J", sewer, SEWER__SLOPE)
        : Derivation.of(
            "Slope J",
            (invert(sewer, true) - invert(sewer, false)) / Works.length(sewer),
            Unit.METRE_PER_KILOMETRE,
            "(z₁ − z₂) / L",
            Derivation.given("Upper invert z₁", invert(sewer, true), Unit.METRE, source),
            Derivation.given("Lower invert z₂", invert(sewer, false), Unit.METRE, source),
            Derivation.given("Length L", Works.length(sewer), Unit.METRE, source));
  }

  public SewageRules rules() {
    return Works.sewageRules(loadCase.design());
  }

  /** NaN if none has been picked. */
  public double bore() {
    return Pipes.orNaN(sewer.getDiameter());
  }

  public PartFull section(double bore) {
    return new PartFull(bore, slope(sewer).si(), manning().si(), rules().isVaryingManning());
  }

  /** NaN if it is surcharged, or has no bore. */
  public double fill() {
    return section(bore()).fill(flow);
  }

  public double velocity() {
    return section(bore()).velocity(fill());
  }

  public double fillLimit(double bore) {
    SewageRules rules = rules();
    return bore <= rules.getSmallBore()
        ? rules.getSmallFill()
        : bore <= rules.getLargeBore() ? rules.getMediumFill() : rules.getLargeFill();
  }

  /**
   * The smallest bore on offer, from a least one up, that keeps the fill within its limit; NaN if
   * none does.
   */
  public double pick(double least) {
    return (rules().getBores().isEmpty() ? USUAL_BORES : rules().getBores())
        .stream()
            .mapToDouble(Double::doubleValue)
            .sorted()
            .filter(
                bore ->
                    bore >= Math.max(least, rules().getMinBore())
                        && section(bore).fill(flow) <= fillLimit(bore))
            .findFirst()
            .orElse(Double.NaN);
  }

  public List<Derivation> explain() {
    Derivation carried = Flows.of(loadCase).explain(sewer);
    Derivation slope = slope(sewer);
    Derivation cited = carried.cited("Flow Q", "above");
    List<Derivation> steps =
        new ArrayList<>(
            List.of(
                carried,
                Derivation.of(
                    "Bore that it would just fill",
                    PartFull.fullBore(flow, slope.si(), manning().si()),
                    Unit.MILLIMETRE,
                    "1.5483 (n Q/√J)^(3/8)",
                    manning(),
                    cited,
                    slope)));
    if (bore() > 0) {
      PartFull section = section(bore());
      Derivation bore = Derivation.given("D", sewer, SEWER__DIAMETER);
      steps.add(
          Derivation.of(
              "Full flow Q₀",
              section.fullFlow(),
              Unit.LITRE_PER_SECOND,
              "0.3117 D^(8/3) √J / n",
              bore,
              slope.cited("Slope J", "above"),
              manning()));
      if (fill() >= 0) {
        steps.add(
            Derivation.of(
                "Fill y/D",
                fill(),
                Unit.PERCENT,
                "the depth at which A R^(2/3) √J / n = Q",
                cited,
                Derivation.given(
                    "n at that depth",
                    section.manningAt(fill()),
                    Unit.NONE,
                    rules().isVaryingManning() ? "Camp's curve" : "constant")));
        steps.add(
            Derivation.of(
                "Velocity V",
                velocity(),
                Unit.METRE_PER_SECOND,
                "Q / A",
                cited,
                Derivation.given(
                    "Wetted area A",
                    section.area(fill()),
                    Unit.SQUARE_METRE,
                    "D² (θ − sin θ) / 8, with θ = 2 arccos(1 − 2 y/D)")));
      }
    }
    return steps;
  }

  private Derivation manning() {
    return Derivation.given("", sewer, SEWER__MANNING, rules(), SEWAGE_RULES__MANNING);
  }
}
