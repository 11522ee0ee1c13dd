package org.hydria.pumping.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.results.Measure;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.ResultSheet;
import org.hydria.core.results.Results;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Run;
import org.hydria.model.Pump;
import org.hydria.model.units.Unit;
import org.hydria.pumping.PumpDuty;
import org.osgi.service.component.annotations.Component;

/** Gives the map each network pump's head and power at its largest flow, and explains them. */
@Component
public final class PumpResults implements ResultProvider, Explainer {
  private static final Measure HEAD =
      new Measure(ElementRef.LINK, Message.of("Duty head"), Unit.METRE, false);
  private static final Measure POWER =
      new Measure(ElementRef.LINK, Message.of("Duty shaft power"), Unit.KILOWATT, false);

  @Override
  public Optional<Results> atStart(LoadCase loadCase) {
    var values = new ResultSheet();
    for (PumpDuty duty :
        loadCase.moment().isPresent() ? List.<PumpDuty>of() : PumpDuty.all(loadCase)) {
      values.put(HEAD, duty.pump(), duty.point().head());
      values.put(POWER, duty.pump(), duty.point().shaftPower());
    }
    return values.results();
  }

  @Override
  public boolean isOfNetwork() {
    return true;
  }

  @Override
  public int rank() {
    return 1;
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    return part instanceof Pump pump
        ? Run.of(loadCase)
            .flatMap(run -> PumpDuty.of(pump, run))
            .map(PumpResults::explain)
            .orElse(List.of())
        : List.of();
  }

  static List<Derivation> explain(PumpDuty duty) {
    return Stream.of(
            duty.shaftPower(),
            duty.motor(),
            duty.npshAvailable(),
            Derivation.of(
                "NPSH required",
                duty.range().leastNpsh().npshRequired(),
                Unit.METRE,
                "s² × its curve at Q / s"))
        .filter(step -> Double.isFinite(step.si()))
        .toList();
  }
}
