package org.hydria.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.check.Severity;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.model.Store;
import org.hydria.model.Tank;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Each tank holds what it must, its aqueduct carries its peak day, and its drains can empty it. */
@Component(service = {Check.class, Explainer.class})
public final class StorageCheck implements Check, Explainer {
  /** A shortfall below this share is rounding. */
  private static final double MARGIN = 1e-4;

  @Override
  public void run(Analysis whole, Consumer<Finding> findings) {
    Analysis analysis = whole.network();
    if (!Hydraulics.obstacles(analysis.base()).isEmpty()) {
      return;
    }
    Map<List<Object>, Finding> found = new LinkedHashMap<>();
    judge(
        analysis.base(),
        finding ->
            found.put(
                List.of(
                    finding.code(), finding.about(), finding.isError() ? "" : finding.message()),
                finding));
    analysis.cases().stream()
        .filter(each -> isAnotherHorizon(each) && Hydraulics.obstacles(each).isEmpty())
        .sorted(Comparator.comparing((LoadCase each) -> each.horizon().orElseThrow()).reversed())
        .forEach(
            each ->
                judge(
                    each,
                    finding -> {
                      if (finding.isError()) {
                        found.putIfAbsent(
                            List.of(finding.code(), finding.about(), ""), finding.in(each.id()));
                      }
                    }));
    found.values().forEach(findings);
    Designs.only(Tank.class, analysis.design().getNodes())
        .forEach(tank -> judgeDrains(tank, findings));
  }

  /** Whether a case is the everyday running of the design in another year. */
  private static boolean isAnotherHorizon(LoadCase each) {
    LoadCase base = each.analysis().base();
    return !each.horizon().equals(base.horizon())
        && each.demandFactor() == 1
        && each.draws().isEmpty()
        && each.design() == base.design();
  }

  private static void judge(LoadCase loadCase, Consumer<Finding> findings) {
    for (Tank tank : Designs.only(Tank.class, loadCase.design().getNodes())) {
      if (TankDuty.isPlanned(loadCase.design(), tank)) {
        var duty = new TankDuty(loadCase, tank);
        judge(tank, duty, duty.emergencies(), findings);
      }
    }
  }

  static void judge(
      Tank tank, TankDuty duty, List<Derivation> emergencies, Consumer<Finding> findings) {
    Message title = Features.named(tank);
    List<Derivation> needs = List.of(duty.day().regulatingVolume(), TankDuty.reserve(emergencies));
    double required = needs.stream().mapToDouble(Derivation::si).filter(Double::isFinite).sum();
    double provided = duty.provided().si();
    if (provided < required * (1 - MARGIN)) {
      Finding small =
          Finding.error(
              "storage.small",
              tank,
              Message.of(
                  "{0}: its volume of {1} is below the {2} required",
                  title,
                  Quantity.against(provided, required, Unit.CUBIC_METRE),
                  Quantity.of(required, Unit.CUBIC_METRE)));
      findings.accept(
          duty.leastHeld() >= needs.get(1).si()
              ? small
                  .as(Severity.WARNING)
                  .saying(
                      Message.of(
                          "{0} for a steady inflow. With its real supply it keeps its reserve throughout the period",
                          small.message()))
              : small);
    }
    Stream.of(
            Map.entry(
                needs.get(0).si(),
                "no demand has a daily pattern, or its inflow pattern is all zeros"),
            Map.entry(
                needs.get(1).si(),
                "an emergency's hydrant can give no water, or it has no solution"),
            Map.entry(provided, "it has no diameter or volume curve"))
        .filter(gap -> Double.isNaN(gap.getKey()))
        .forEach(
            gap ->
                findings.accept(
                    Finding.warning(
                        "storage.unknown",
                        tank,
                        Message.of(
                            "{0}: its volume is not fully checked, because {1}",
                            title, Message.of(gap.getValue())))));
    judgeAqueduct(tank, duty, findings);
  }

  private static void judgeAqueduct(Tank tank, TankDuty duty, Consumer<Finding> findings) {
    Message title = Features.named(tank);
    double capacity = duty.aqueduct().si();
    double peakDay = duty.day().flow().si();
    // A floating tank is seldom full, so the period judges its supply better than this does.
    if (peakDay == 0
        || capacity >= peakDay * (1 - MARGIN)
        || duty.floats() && duty.leastHeld() >= 0) {
      return;
    }
    Optional<Message> unknown = duty.whyNoCapacity(capacity);
    if (unknown.isPresent()) {
      findings.accept(
          Finding.warning(
              "storage.unknown",
              tank,
              Message.of("{0}: its supply went unchecked, because {1}", title, unknown.get())));
    } else {
      findings.accept(
          Finding.error(
              "storage.aqueduct",
              tank,
              Message.of(
                  "{0}: its aqueduct carries {1}, below its peak day of {2}",
                  title,
                  Quantity.against(capacity, peakDay, Unit.LITRE_PER_SECOND),
                  Quantity.against(peakDay, capacity, Unit.LITRE_PER_SECOND))));
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "storage.",
        "A tank must hold its regulating volume plus the worst of its emergencies between its lowest and highest levels, and its aqueduct must carry the peak day with the tank full.");
  }

  @Override
  public boolean isOfNetwork() {
    return true;
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    List<Derivation> steps = new ArrayList<>();
    if (part instanceof Store store && Hydraulics.obstacles(loadCase).isEmpty()) {
      if (store instanceof Tank tank) {
        var duty = new TankDuty(loadCase, tank);
        steps.addAll(
            List.of(
                TankDuty.required(
                    duty.day().regulatingVolume(), TankDuty.reserve(duty.emergencies())),
                duty.provided(),
                duty.aqueduct()));
        if (!tank.getDrains().isEmpty()) {
          steps.add(Draining.time(loadCase, tank));
        }
      } else {
        store.getDrains().stream()
            .map(drain -> new Draining(loadCase, drain))
            .forEach(drain -> drain.levels().forEach(level -> steps.add(drain.velocityAt(level))));
      }
    }
    return steps;
  }

  static void judgeDrains(Tank tank, Consumer<Finding> findings) {
    tank.getDrains().stream()
        .filter(drain -> drain.getOutlet() > tank.getElevation())
        .forEach(
            drain ->
                findings.accept(
                    Finding.warning(
                        "storage.drain-high",
                        tank,
                        Message.of(
                            "{0}: the outlet at {1} is above the floor at {2}, so it can't empty the tank",
                            Features.named(drain),
                            Quantity.given(drain.getOutlet(), Unit.METRE),
                            Quantity.given(tank.getElevation(), Unit.METRE)))));
  }
}
