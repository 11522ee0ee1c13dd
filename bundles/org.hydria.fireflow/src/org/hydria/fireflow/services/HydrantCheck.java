package org.hydria.fireflow.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.fireflow.FireTest;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Junction;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Each junction that requires a fire flow has it available, in the base design with the tanks at
 * their lowest.
 */
@Component(service = {Check.class, Explainer.class})
public final class HydrantCheck implements Check, Explainer {

  @Override
  public void run(Analysis whole, Consumer<Finding> findings) {
    Analysis analysis = whole.network();
    List<Junction> hydrants =
        Designs.only(Junction.class, analysis.design().getNodes()).stream()
            .filter(junction -> junction.getFireFlow() != null)
            .toList();
    if (hydrants.isEmpty() || !atLowest(analysis.base()).isSolved()) {
      return;
    }
    Solution unloaded = atLowest(analysis.base()).solution().orElseThrow();
    double required = FireTest.usualPressure(analysis.base());
    var test = new FireTest(unloaded, required, false, analysis.progress());
    for (Junction hydrant : hydrants) {
      double flow = test.available(unloaded.model().nodeAt(hydrant.getId())).flow();
      if (Double.isNaN(flow)) {
        findings.accept(
            Finding.warning(
                "fire.unknown",
                hydrant,
                Message.of(
                    "{0}: no solution was found near the limit, so its fire flow went unchecked",
                    Features.named(hydrant))));
      } else if (flow < hydrant.getFireFlow()) {
        findings.accept(
            Finding.error(
                "fire.low",
                hydrant,
                Message.of(
                    "{0}: the fire flow with {1} left is {2}, below the {3} required",
                    Features.named(hydrant),
                    Quantity.given(required, Unit.METRE),
                    Quantity.against(flow, hydrant.getFireFlow(), Unit.LITRE_PER_SECOND),
                    Quantity.given(hydrant.getFireFlow(), Unit.LITRE_PER_SECOND))));
      }
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "fire.",
        "A hydrant must give its required flow on top of the base demand, with every tank at its lowest, and keep the criteria's lowest pressure.");
  }

  @Override
  public boolean isOfNetwork() {
    return true;
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    if (part instanceof Junction hydrant
        && hydrant.getFireFlow() != null
        && atLowest(loadCase).isSolved()) {
      Solution unloaded = atLowest(loadCase).solution().orElseThrow();
      double required = FireTest.usualPressure(loadCase);
      return List.of(
          new FireTest(unloaded, required, false, loadCase.analysis().progress())
              .available(unloaded.model().nodeAt(hydrant.getId()))
              .explain(unloaded, hydrant, required));
    }
    return List.of();
  }

  private static Hydraulics atLowest(LoadCase loadCase) {
    return Hydraulics.of(FireTest.atLowest(loadCase));
  }
}
