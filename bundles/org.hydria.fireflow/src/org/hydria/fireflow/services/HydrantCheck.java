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
import org.hydria.model.Junction;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Each junction that requires a fire flow has it available, in the base design at its worst moment.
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
    if (hydrants.isEmpty() || !Hydraulics.of(analysis.base()).isSolved()) {
      return;
    } else if (!atLowest(analysis.base()).isSolved()) {
      findings.accept(
          Finding.warning(
              "fire.unknown",
              null,
              Message.of(
                  "The network has no solution with the tanks at their lowest, so its fire flows went unchecked")));
      return;
    }
    AvailableFlow.unjudged(hydrants, analysis.base()).ifPresent(findings);
    available(hydrants, analysis.base())
        .forEach(flow -> judge(flow, FireTest.usualPressure(analysis.base())).ifPresent(findings));
  }

  private static Optional<Finding> judge(AvailableFlow available, double required) {
    Junction hydrant = available.junction();
    if (Double.isNaN(available.flow())) {
      return Optional.of(
          Finding.warning(
              "fire.unknown",
              hydrant,
              Message.of(
                  "{0}: no solution was found near the limit, so its fire flow went unchecked",
                  Features.named(hydrant))));
    } else if (available.flow() >= hydrant.getFireFlow()) {
      return Optional.empty();
    }
    Finding low =
        Finding.error(
            "fire.low",
            hydrant,
            Message.of(
                "{0}: the fire flow with {1} left is {2}, below the {3} required",
                Features.named(hydrant),
                Quantity.given(required, Unit.METRE),
                Quantity.against(available.flow(), hydrant.getFireFlow(), Unit.LITRE_PER_SECOND),
                Quantity.given(hydrant.getFireFlow(), Unit.LITRE_PER_SECOND)));
    return Optional.of(
        available.time() == 0
            ? low
            : low.at(available.time())
                .saying(Message.of("{0}, {1}", low.message(), available.moment())));
  }

  private static List<AvailableFlow> available(List<Junction> hydrants, LoadCase loadCase) {
    return AvailableFlow.of(
        hydrants,
        atLowest(loadCase).solution().orElseThrow(),
        loadCase,
        FireTest.usualPressure(loadCase),
        false);
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "fire.",
        "A hydrant must give its required flow on top of the peak demand, with every tank at its lowest, and keep the criteria's lowest pressure. It must also do so at every step of the period.");
  }

  @Override
  public boolean isOfNetwork() {
    return true;
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    LoadCase listed = loadCase.analysis().find(loadCase.id()).orElse(loadCase);
    return part instanceof Junction hydrant
            && hydrant.getFireFlow() != null
            && atLowest(listed).isSolved()
        ? available(List.of(hydrant), listed).stream().map(AvailableFlow::derivation).toList()
        : List.of();
  }

  private static Hydraulics atLowest(LoadCase loadCase) {
    return Hydraulics.of(FireTest.atLowest(loadCase));
  }
}
