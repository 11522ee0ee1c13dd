package org.hydria.epanet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.NetworkModel;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Design;
import org.hydria.model.Pipe;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;

/**
 * Replaces each pipe by plain ones in series that lose the same head under one of EPANET's laws.
 */
final class PipeEquivalents {
  /** Cuts closer than this, in m, are one cut. */
  private static final double SHORTEST = 0.01;

  /** Laws are matched at the solved flow, or at 1 m/s in a pipe that is slower than this. */
  private static final double SLOWEST = 0.01;

  /** EPANET refuses a roughness of zero. */
  private static final double SMOOTHEST = 1e-9;

  /** Losses that differ by less than this share are the same. */
  private static final double SAME = 5e-5;

  private static final int BISECTIONS = 60;

  private final Equivalents target;
  private final Design design;
  private final NetworkModel model;
  private final Optional<Solution> solution;
  private final FrictionLaw law;
  private final Fluid fluid;
  private final double frictionRounding;

  /** What a loss coefficient is multiplied by to lose the same head under EPANET's gravity. */
  private final double gravityRatio;

  private final List<Pipe> refitted = new ArrayList<>();
  private final List<Pipe> lengthened = new ArrayList<>();

  PipeEquivalents(LoadCase loadCase, FlowUnit unit, Equivalents target) {
    this.target = target;
    design = target.design();
    solution = Hydraulics.of(loadCase).solution();
    model = solution.map(Solution::model).orElseGet(() -> new NetworkModel(loadCase));
    Contributions contributions = loadCase.analysis().contributions();
    FrictionLaw own =
        FrictionLaw.find(contributions, design.getOptions().getFrictionLaw()).orElseThrow();
    law =
        FrictionLaw.find(
                contributions,
                InpLaw.find(each -> each.coefficient == own.coefficient()).orElseThrow().id)
            .orElseThrow();
    fluid = new Fluid(model.fluid().viscosity(), model.fluid().density(), InpUnits.GRAVITY);
    frictionRounding = NetworkModel.frictionRounding(law, unit.rounding);
    gravityRatio = InpUnits.GRAVITY / model.fluid().gravity();
  }

  void apply() {
    List<Pipe> cut = new ArrayList<>();
    for (Pipe pipe : Designs.only(Pipe.class, design.getLinks())) {
      if (replace(pipe) > 1) {
        cut.add(pipe);
      }
    }
    for (Valve valve : Designs.only(Valve.class, design.getLinks())) {
      valve.setMinorLoss(valve.getMinorLoss() * gravityRatio);
      if (valve.getKind() == ValveKind.TCV) {
        valve.setSetting(valve.getSetting() * gravityRatio);
      }
    }
    design.getOptions().setFrictionLaw(law.id());
    target.tell(
        "These pipes are cut by new junctions at their profile points and where their sections meet; the first piece keeps the id: {0}",
        cut);
    target.tell(
        "These pipes' roughness is adjusted so that EPANET's friction law and gravity give the same loss at the solved flow: {0}",
        refitted);
    target.tell(
        "These pipes are given an equivalent length, for percentage losses or a friction law that no roughness matches: {0}",
        lengthened);
  }

  /** Returns the number of pieces. */
  private int replace(Pipe pipe) {
    pipe.setLength(Pipes.length(pipe));
    double solved = Math.abs(solution.map(known -> known.flow(pipe)).orElse(0.0));
    double area = Fluid.area(pipe.getDiameter());
    double flow = solved > SLOWEST * area ? solved : area;
    var original = (Pipe) model.design().getLinks().get(model.linkAt(pipe.getId()));
    NavigableMap<Double, String> cuts = cuts(original);
    List<Stretch> pieces = pieces(original, cuts.keySet());
    double whole = pieces.stream().mapToDouble(piece -> model.friction(piece).headLoss(flow)).sum();
    List<Pipe> pipes = new PipeCutter(target, pipe).cut(cuts);
    for (int i = 0; i < pipes.size(); i++) {
      Stretch piece = pieces.get(i);
      double loss = model.friction(piece).headLoss(flow);
      Pipe plain = pipes.get(i);
      plain.setDiameter(piece.diameter());
      plain.setMinorLoss(
          Pipes.lossCoefficient(original)
              * loss
              / whole
              * Math.pow(piece.diameter() / original.getDiameter(), 4)
              * gravityRatio);
      match(plain, piece, flow, loss);
    }
    return pipes.size();
  }

  private void match(Pipe plain, Stretch piece, double flow, double loss) {
    double given = piece.coefficient(law.coefficient());
    double coefficient = Double.isNaN(given) ? usualCoefficient() : Math.max(SMOOTHEST, given);
    DoubleUnaryOperator ratio =
        trial ->
            loss
                / law.resistance(piece.length() * frictionRounding, piece.diameter(), trial, fluid)
                    .headLoss(flow);
    double factor = ratio.applyAsDouble(coefficient);
    double low = SMOOTHEST;
    double high = piece.diameter() / 2;
    if (Math.abs(factor - 1) < SAME) {
      factor = 1;
    } else if (law.coefficient() == FrictionLaw.Coefficient.ROUGHNESS
        && ratio.applyAsDouble(low) > 1
        && ratio.applyAsDouble(high) < 1) {
      for (int i = 0; i < BISECTIONS; i++) {
        coefficient = Math.sqrt(low * high);
        boolean tooSmooth = ratio.applyAsDouble(coefficient) > 1;
        low = tooSmooth ? coefficient : low;
        high = tooSmooth ? high : coefficient;
      }
      factor = 1;
      refitted.add(piece.pipe());
    }
    factor *= 1 + Pipes.localLossShare(piece.pipe(), design.getOptions());
    if (factor != 1) {
      lengthened.add(piece.pipe());
    }
    plain.eSet(Stretch.attributeOf(law.coefficient()), coefficient);
    plain.setLength(piece.length() * factor);
    plain.setLeakArea(piece.pipe().getLeakArea() / factor);
    plain.setLeakExpansion(piece.pipe().getLeakExpansion() / factor);
  }

  /**
   * What to start from for a main that is under a law of its own, and lacks this law's coefficient.
   */
  private double usualCoefficient() {
    return switch (law.coefficient()) {
      case ROUGHNESS -> 1e-4;
      case HAZEN_WILLIAMS -> 130;
      case MANNING -> 0.011;
    };
  }

  /** The chainages at which to cut, with a name for the junction at each. */
  private static NavigableMap<Double, String> cuts(Pipe pipe) {
    Map<Double, String> wanted = new LinkedHashMap<>();
    Pipes.stretches(pipe)
        .forEach(
            stretch ->
                wanted.put(stretch.start(), pipe.getId() + "." + Math.round(stretch.start())));
    pipe.getProfile()
        .forEach(
            point ->
                wanted.put(
                    point.getChainage(),
                    point.getName() != null
                        ? point.getName()
                        : pipe.getId() + "." + Pipes.nameOf(point)));
    NavigableMap<Double, String> cuts = new TreeMap<>();
    wanted.forEach(
        (chainage, name) -> {
          if (chainage >= SHORTEST
              && chainage <= Pipes.length(pipe) - SHORTEST
              && cuts.subMap(chainage - SHORTEST, chainage + SHORTEST).isEmpty()) {
            cuts.put(chainage, name);
          }
        });
    return cuts;
  }

  private static List<Stretch> pieces(Pipe pipe, Collection<Double> cuts) {
    List<Stretch> stretches = Pipes.stretches(pipe);
    List<Stretch> pieces = new ArrayList<>();
    double start = 0;
    for (double end : Stream.concat(cuts.stream(), Stream.of(Pipes.length(pipe))).toList()) {
      double middle = (start + end) / 2;
      Stretch within =
          stretches.stream()
              .filter(stretch -> stretch.end() >= middle)
              .findFirst()
              .orElse(stretches.get(stretches.size() - 1));
      pieces.add(new Stretch(pipe, within.barrel(), start, end - start));
      start = end;
    }
    return pieces;
  }
}
