package org.hydria.demand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Demand;
import org.hydria.model.Draw;
import org.hydria.model.Junction;
import org.hydria.model.Use;
import org.hydria.model.units.Unit;

/** The demands of a load case whose data has no errors. */
public record Demands(LoadCase loadCase, Map<Use, Allocation> allocations) {
  private static final Derived<Demands> DERIVED =
      loadCase -> {
        Map<Use, Allocation> allocations = new LinkedHashMap<>();
        loadCase
            .design()
            .getUses()
            .forEach(
                use -> allocations.put(use, new Allocation(loadCase.design(), Optional.of(use))));
        return new Demands(loadCase, allocations);
      };

  public static Demands of(LoadCase loadCase) {
    return loadCase.derive(DERIVED);
  }

  /** What the options and the scenario multiply all demands by. */
  public double factor() {
    return loadCase.design().getOptions().getDemandFactor() * loadCase.demandFactor();
  }

  /** A junction's typed demands, before the factor and their patterns. */
  public static double typed(Junction junction) {
    return junction.getDemand() + junction.getDemands().stream().mapToDouble(Demand::getFlow).sum();
  }

  /** All that a junction is asked for, before patterns. */
  public Derivation at(Junction junction) {
    List<Derivation> parts = new ArrayList<>();
    allocations.forEach(
        (use, allocation) -> {
          if (allocation.lengthAt(junction) > 0) {
            parts.add(allocation.explain(junction, new UseFlow(use, loadCase).inCase()));
          }
        });
    if (typed(junction) != 0) {
      parts.add(
          Derivation.given(
              "Point demands", typed(junction), Unit.LITRE_PER_SECOND, Features.named(junction)));
    }
    double flow = factor() * parts.stream().mapToDouble(Derivation::si).sum();
    if (factor() != 1) {
      parts.add(
          Derivation.given("Demand factor", factor(), Unit.NONE, "the options and the scenario"));
    }
    double drawn =
        loadCase.draws().stream()
            .filter(draw -> ElementRef.of(draw.getNode()).equals(ElementRef.of(junction)))
            .mapToDouble(Draw::getFlow)
            .sum();
    if (drawn != 0) {
      parts.add(
          Derivation.given(
              "Extra draw",
              drawn,
              Unit.LITRE_PER_SECOND,
              Message.of("scenario {0}", loadCase.id())));
    }
    return Derivation.of(
        "Design demand",
        flow + drawn,
        Unit.LITRE_PER_SECOND,
        factor() == 1 ? "the sum" : "the sum of the demands × the factor, and any draw",
        parts);
  }
}
