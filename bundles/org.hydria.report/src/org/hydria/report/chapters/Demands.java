package org.hydria.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.explain.Explainer;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.Listing;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Use;
import org.osgi.service.component.annotations.Component;

/** Each use's flows, and each junction's share. */
@Component
public final class Demands implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Demand");
  }

  @Override
  public int rank() {
    return 100;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    List<Use> uses = analysis.design().getUses();
    if (uses.isEmpty()) {
      return List.of();
    }
    Outcome outcome = new Topics(analysis).run("demand");
    List<Block> blocks = new ArrayList<>(Listing.of(uses));
    blocks.addAll(Topics.tables(outcome, "uses"));
    if (outcome.solved()) {
      uses.forEach(
          use ->
              blocks.addAll(Blocks.workings(Explainer.all(analysis.base(), ElementRef.of(use)))));
      blocks.addAll(
          uses.size() > 1
              ? Topics.tables(outcome, "demand", "demand-by-use")
              : Topics.tables(outcome, "demand"));
      Topics.extreme(Topics.table(outcome, "demand"), "demand_lps", 1, id -> true)
          .ifPresent(
              row -> {
                blocks.add(Blocks.text("Junction {0} has the largest demand:", row.get(0)));
                blocks.addAll(Blocks.workings(outcome.derivations().apply(row.get(0).toString())));
              });
    }
    return blocks;
  }
}
