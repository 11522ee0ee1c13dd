package org.hydria.optimiser.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.hydria.optimiser.Audit;
import org.hydria.optimiser.Brief;
import org.hydria.optimiser.Optimum;
import org.hydria.optimiser.Proposal;
import org.hydria.sewage.Cases;

/** Sets a proposed design beside the present one, and says what holds its cost up. */
final class OptimumTables {
  static final Column COST = Column.number("cost", "Cost", Unit.MONEY);
  private static final Column PIPE = Column.text("pipe", "Pipe");
  private static final Column LENGTH = Column.number("length_m", "Length", Unit.METRE);
  private static final Column PRESSURE = Column.number("pressure_m", "Pressure", Unit.METRE);
  private static final Column REQUIRED = Column.number("required_m", "Required", Unit.METRE);

  /** A place with less than this to spare, in m, binds. */
  private static final double TIGHT = 0.01;

  private final Analysis analysis;
  private final Brief brief;
  private final Optimum optimum;
  private final Proposal proposal;
  private final List<Audit.Standing> standings;

  OptimumTables(Analysis analysis, Brief brief, Optimum optimum) {
    this.analysis = analysis;
    this.brief = brief;
    this.optimum = optimum;
    proposal = optimum.proposal().orElseThrow();
    standings = optimum.audit().map(Audit::standings).orElse(List.of());
  }

  List<Table> all() {
    var bill = new Bill(analysis);
    proposal.pipes().values().stream()
        .flatMap(List::stream)
        .filter(part -> part.product().size().bore() > 0)
        .forEach(part -> bill.add(part.product().label(), "m", part.length(), part.price()));
    return List.of(summary(), changes(), design(), binding(), nodes(), pumping(), bill.table());
  }

  List<Finding> remarks() {
    boolean lost =
        proposal.pipes().entrySet().stream()
            .anyMatch(
                pipe ->
                    present(pipe.getKey()).getPressureClass() != null
                        && pipe.getValue().stream()
                            .anyMatch(part -> Double.isNaN(part.product().size().pressureClass())));
    return lost
        ? List.of(
            Finding.warning(
                "sizing.no-class",
                null,
                Message.of(
                    "The catalogue has no pn_bar, so the new pipes have no class to check their pressure against")))
        : List.of();
  }

  private Pipe present(String id) {
    return analysis.base().find(new ElementRef(ElementRef.LINK, id), Pipe.class).orElseThrow();
  }

  private double presentCost(String id) {
    return Pipes.stretches(present(id)).stream()
        .mapToDouble(stretch -> stretch.length() * Bill.priceOf(stretch, analysis))
        .sum();
  }

  private Table summary() {
    Table table =
        Table.of(
            "summary",
            "Summary",
            Column.words("key", "Figure"),
            Column.number("value", "Value", Unit.MONEY),
            Column.words("meaning", "Meaning"));
    Optimum.Grounds grounds = optimum.grounds();
    double before = proposal.pipes().keySet().stream().mapToDouble(this::presentCost).sum();
    boolean rounded = brief.pipeLength() > 0 && !brief.singleDiameter();
    table.add("cost", proposal.pipeCost(), "Of the pipes that are sized");
    table.add(
        "status",
        grounds.proven() && rounded ? "rounded from the optimum" : optimum.status(),
        grounds.method());
    BiConsumer<List<String>, Double> known =
        (words, value) -> {
          if (Double.isFinite(value)) {
            table.add(words.get(0), value, words.get(1));
          }
        };
    known.accept(List.of("present_cost", "Of the same pipes as they are now"), before);
    known.accept(List.of("saving", "In pipes"), before - proposal.pipeCost());
    if (!proposal.pumps().isEmpty()) {
      table.add("pumping_cost", proposal.pumpingCost(), "At its present value");
      table.add("total_cost", proposal.cost(), "Pipes and pumping");
    }
    known.accept(
        List.of("lower_bound", "No design costs less"),
        grounds.proven() && !rounded ? Double.NaN : grounds.bound());
    known.accept(
        List.of("min_velocity_cost", "What the lower limit of velocity adds"),
        grounds.velocityCost());
    return table;
  }

  private Table changes() {
    Table table =
        Table.of(
            "changes",
            "Old and new",
            PIPE,
            Column.text("present", "Now"),
            Column.text("proposed", "Proposed"),
            Column.number("present_cost", "Cost now", Unit.MONEY),
            COST,
            Column.number("saving", "Saving", Unit.MONEY));
    proposal
        .pipes()
        .forEach(
            (id, parts) -> {
              double cost = parts.stream().mapToDouble(Proposal.Laid::cost).sum();
              table.add(
                  id,
                  Pipes.stretches(present(id)).stream()
                      .map(Bill::labelOf)
                      .collect(Collectors.joining(" + ")),
                  parts.stream()
                      .map(part -> part.product().label())
                      .collect(Collectors.joining(" + ")),
                  presentCost(id),
                  cost,
                  presentCost(id) - cost);
            });
    return table;
  }

  private Table design() {
    Table table =
        Table.of(
            "design",
            "Design",
            PIPE,
            Column.number("dn_mm", "DN", Unit.NONE, 0),
            Column.number("diameter_mm", "Bore", Unit.MILLIMETRE),
            LENGTH,
            COST,
            Column.text("material", "Material"),
            Column.number("pn_bar", "Class", Unit.BAR),
            Column.number("velocity_mps", "Velocity", Unit.METRE_PER_SECOND));
    List<Solution> solutions =
        optimum.audit().map(audit -> Hydraulics.solutions(audit.analysis())).orElse(List.of());
    proposal
        .pipes()
        .forEach(
            (id, parts) -> {
              double flow =
                  Optional.ofNullable(proposal.pumps().get(id))
                      .map(Proposal.Pumping::flow)
                      .orElseGet(
                          () ->
                              solutions.stream()
                                  .mapToDouble(
                                      solution -> Math.abs(solution.value(Solution.FLOW, id)))
                                  .max()
                                  .orElse(Double.NaN));
              parts.forEach(
                  part ->
                      table.add(
                          id,
                          part.product().size().nominalSize(),
                          part.product().size().bore(),
                          part.length(),
                          part.cost(),
                          part.product().catalogue().material(),
                          part.product().size().pressureClass(),
                          flow / Fluid.area(part.product().size().bore())));
            });
    return table;
  }

  private Table nodes() {
    Table table =
        Table.of(
            "nodes",
            "Nodes",
            Cases.ID,
            Column.number("head_m", "Head", Unit.METRE),
            PRESSURE,
            Column.number("demand_lps", "Demand", Unit.LITRE_PER_SECOND),
            REQUIRED,
            Cases.SCENARIO);
    for (Audit.Standing node : standings) {
      if (node.element() instanceof Node own) {
        Solution solution =
            Hydraulics.of(
                    optimum.audit().orElseThrow().analysis().find(node.scenario()).orElseThrow())
                .solution()
                .orElseThrow();
        table.add(
            ElementRef.of(own).id(),
            node.head(),
            node.pressure(),
            solution.outflow(own),
            node.required(),
            node.scenario());
      }
    }
    return table;
  }

  private Table binding() {
    Table table =
        Table.of(
            "binding",
            "What binds",
            Cases.ID,
            Column.text("point", "Point"),
            Cases.SCENARIO,
            PRESSURE,
            REQUIRED,
            Column.number("worth_per_m", "Worth of a metre", Unit.MONEY));
    double[] worth = optimum.grounds().worth();
    IntStream.range(0, standings.size())
        .filter(i -> standings.get(i).spare() < TIGHT || worth[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -worth[i]))
        .forEach(
            i -> {
              Audit.Standing place = standings.get(i);
              table.add(
                  place.element().getId(),
                  place.point().map(Pipes::nameOf).orElse(""),
                  place.scenario(),
                  place.pressure(),
                  place.required(),
                  worth[i]);
            });
    return table;
  }

  private Table pumping() {
    Table table =
        Table.of(
            "pumping",
            "Pumping",
            Cases.ID,
            Column.number("flow_lps", "Flow", Unit.LITRE_PER_SECOND),
            Column.number("head_m", "Head", Unit.METRE),
            Column.number("present_value", "Present value", Unit.MONEY));
    proposal
        .pumps()
        .forEach(
            (id, pumping) -> table.add(id, pumping.flow(), pumping.head(), pumping.cost().si()));
    return table;
  }

  List<Derivation> explain(String id) {
    List<Derivation> steps = new ArrayList<>();
    proposal
        .pipes()
        .getOrDefault(id, List.of())
        .forEach(
            part ->
                steps.add(
                    Derivation.of(
                        Message.of("Cost of {0}", part.product().label()),
                        part.cost(),
                        Unit.MONEY,
                        "length × price",
                        Derivation.given(
                            "Length", part.length(), Unit.METRE, optimum.grounds().method()),
                        Derivation.given(
                            "Price of a metre", part.price(), Unit.NONE, "the catalogue"))));
    Optional.ofNullable(proposal.pumps().get(id)).ifPresent(pumping -> steps.add(pumping.cost()));
    optimum
        .audit()
        .ifPresent(
            audit ->
                steps.addAll(
                    Explainer.ofNodeOrLink(
                        standings.stream()
                            .filter(each -> id.equals(each.element().getId()))
                            .findFirst()
                            .flatMap(each -> audit.analysis().find(each.scenario()))
                            .orElse(audit.analysis().base()),
                        id)));
    return steps;
  }
}
