package org.hydria.demand.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.demand.Demands;
import org.hydria.demand.UseFlow;
import org.hydria.model.DemandLevel;
import org.hydria.model.Junction;
import org.hydria.model.Pattern;
import org.hydria.model.Use;
import org.osgi.service.component.annotations.Component;

/** Gives the uses' demands to the solver, and explains them. */
@Component
public final class UseDemands implements DemandSource, Explainer {
  @Override
  public List<Share> shares(LoadCase loadCase) {
    LoadCase daily = daily(loadCase);
    List<Share> shares = new ArrayList<>();
    Demands.of(loadCase)
        .allocations()
        .forEach(
            (use, allocation) -> {
              Optional<Pattern> pattern =
                  Optional.ofNullable(use.getPattern())
                      .filter(day -> daily.demandLevel() != DemandLevel.PEAK_HOUR);
              double flow =
                  new UseFlow(use, daily).inCase().si()
                      / pattern.map(DemandSource::meanOf).orElse(1.0);
              for (Junction junction : Designs.only(Junction.class, loadCase.design().getNodes())) {
                if (allocation.share(junction, flow) > 0) {
                  shares.add(
                      new Share(junction, use.getId(), allocation.share(junction, flow), pattern));
                }
              }
            });
    return shares;
  }

  /**
   * No peak hour lasts all day, so where the uses follow their patterns it is the peak day that
   * they shape.
   */
  private static LoadCase daily(LoadCase loadCase) {
    return loadCase.followsPatterns()
            && loadCase.demandLevel() == DemandLevel.PEAK_HOUR
            && !loadCase.design().getUses().isEmpty()
        ? loadCase.varied(scenario -> scenario.setDemandLevel(DemandLevel.PEAK_DAY))
        : loadCase;
  }

  @Override
  public boolean isOfNetwork() {
    return true;
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    if (!DemandCheck.obstacles(loadCase).isEmpty()) {
      return List.of();
    } else if (part instanceof Use use) {
      return List.of(
          new UseFlow(use, loadCase).peakHour(), new UseFlow(use, loadCase).yearlyVolume());
    }
    LoadCase daily = daily(loadCase);
    return daily.find(ElementRef.of(part), Junction.class).map(Demands.of(daily)::at).stream()
        .toList();
  }
}
