package org.hydria.sewage.services;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Sewer;
import org.hydria.model.units.Unit;
import org.hydria.sewage.Cases;
import org.hydria.sewage.Chains;
import org.hydria.sewage.Flows;
import org.hydria.sewage.Reach;
import org.hydria.sewage.Soundness;
import org.osgi.service.component.annotations.Component;

/**
 * Each sewer at its largest flow, with the bores that it has or with bores that are picked for it.
 */
@Component
public final class SewerTables implements Calculation {
  private static final Parameter PICK =
      Parameter.flag(
          "pick",
          "Pick the bores",
          "Give each sewer the smallest bore that keeps its fill within the limit.");

  @Override
  public String id() {
    return "sewers";
  }

  @Override
  public Message title() {
    return Message.of("Gravity Sewers");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Gives each sewer's fill and velocity at its largest flow, and can pick the bores.");
  }

  @Override
  public Scope scope() {
    return Scope.PROPOSES_EDIT;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PICK, Parameter.ONLY_SCENARIO);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    List<LoadCase> cases = arguments.loadCases(analysis);
    if (Designs.only(Sewer.class, analysis.design().getLinks()).stream()
        .anyMatch(sewer -> Reach.fullest(ElementRef.of(sewer), cases).isEmpty())) {
      return Outcome.unsolved(Soundness.obstacles(cases));
    } else if (!arguments.flag(PICK)) {
      return tabulate(analysis, cases, analysis.design());
    }
    Map<String, Double> bores = new HashMap<>();
    Chains chains = Flows.of(analysis.base()).chains();
    for (Sewer sewer :
        Designs.only(
            Sewer.class,
            chains.order().stream().flatMap(node -> chains.leaving(node).stream()).toList())) {
      Reach reach = Reach.fullest(ElementRef.of(sewer), cases).orElseThrow();
      double bore =
          reach.pick(
              SewerCheck.widestAbove(reach, above -> bores.getOrDefault(above.getId(), 0.0)));
      if (Double.isNaN(bore)) {
        return Outcome.unsolved(
            List.of(
                Finding.error(
                    "size.none",
                    sewer,
                    Message.of(
                        "{0}: no bore on offer carries {1} within its limit of fill",
                        Features.named(sewer), Quantity.of(reach.flow(), Unit.LITRE_PER_SECOND)))));
      }
      bores.put(sewer.getId(), bore);
    }
    Consumer<Design> edit =
        design ->
            Designs.only(Sewer.class, design.getLinks()).stream()
                .filter(sewer -> bores.containsKey(sewer.getId()))
                .forEach(sewer -> sewer.setDiameter(bores.get(sewer.getId())));
    Analysis picked = analysis.after(edit);
    return tabulate(picked, arguments.loadCases(picked), analysis.design()).offering(edit);
  }

  private static Outcome tabulate(Analysis analysis, List<LoadCase> cases, Design before) {
    Table table =
        Table.of(
            "sewers",
            "Sewers",
            Cases.ID,
            Cases.SCENARIO,
            Column.number("flow_lps", "Flow", Unit.LITRE_PER_SECOND),
            Column.number("slope_m_per_km", "Slope", Unit.METRE_PER_KILOMETRE),
            Column.number("diameter_mm", "Bore", Unit.MILLIMETRE),
            Column.number("fill", "Fill", Unit.NONE, 2),
            Column.number("velocity_mps", "Velocity", Unit.METRE_PER_SECOND),
            Column.number("full_flow_lps", "Full flow", Unit.LITRE_PER_SECOND),
            Column.number("present_diameter_mm", "Present bore", Unit.MILLIMETRE));
    for (Sewer sewer : Designs.only(Sewer.class, before.getLinks())) {
      Reach reach = Reach.fullest(ElementRef.of(sewer), cases).orElseThrow();
      table.add(
          sewer.getId(),
          reach.loadCase().id(),
          reach.flow(),
          Reach.slope(reach.sewer()).si(),
          reach.bore(),
          reach.fill(),
          reach.velocity(),
          reach.section(reach.bore()).fullFlow(),
          Pipes.orNaN(sewer.getDiameter()));
    }
    return Outcome.of(List.of(table), SewerCheck.judge(analysis, cases))
        .explainedBy(
            id ->
                Reach.fullest(new ElementRef(ElementRef.LINK, id), cases)
                    .map(Reach::explain)
                    .orElse(List.of()));
  }
}
