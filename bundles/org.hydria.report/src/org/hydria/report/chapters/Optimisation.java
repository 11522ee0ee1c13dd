package org.hydria.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.model.SizingRules;
import org.osgi.service.component.annotations.Component;

/** The design beside the least-cost one, for a model that has sizing rules. */
@Component
public final class Optimisation implements ReportSection {
  /** A looped network is searched for no longer, so that a report is soon done. */
  private static final String SECONDS = "5";

  @Override
  public Message title() {
    return Message.of("Least-cost sizing");
  }

  @Override
  public int rank() {
    return 600;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    SizingRules rules = analysis.design().getSizingRules();
    if (analysis.asEntered().getSizingRules() == null || rules == null) {
      return List.of();
    }
    Outcome outcome = new Topics(analysis).run("optimise", "seconds", SECONDS);
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Blocks.text(
                    "Each pipe i is laid in lengths x of the catalogue's sizes j, at the price c, so that every node keeps its required pressure in every scenario. This is a comparison: the other chapters are of the design as it stands."),
                new Block.Formula(
                    "min Σ c_{j} x_{ij}      Σ_{j} x_{ij} = L_{i}      H ≥ z + p_{min}"),
                Blocks.inputs(rules, feature -> true)));
    blocks.addAll(
        outcome.solved()
            ? Topics.tables(outcome, "summary", "changes", "design", "binding", "pumping")
            : Blocks.of(outcome));
    return blocks;
  }
}
