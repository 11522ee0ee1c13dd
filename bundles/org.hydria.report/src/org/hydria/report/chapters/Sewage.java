package org.hydria.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Table;
import org.hydria.core.explain.Explainer;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Settlement;
import org.hydria.model.Sewer;
import org.osgi.service.component.annotations.Component;

/** The settlements' flows down the chains, and the gravity sewers. */
@Component
public final class Sewage implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Sewage");
  }

  @Override
  public int rank() {
    return 150;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    var topics = new Topics(analysis);
    List<Block> blocks = new ArrayList<>();
    if (topics.has(Settlement.class)) {
      Outcome flows = topics.run("sewage");
      Table table = Topics.table(flows, "sewage");
      blocks.add(Blocks.heading("Sewage Flows"));
      blocks.addAll(Topics.tables(flows, "sewage", "chains"));
      for (Settlement settlement : Designs.only(Settlement.class, analysis.design().getNodes())) {
        Topics.extreme(table, "design_flow_lps", 1, id -> id.equals(settlement.getId()))
            .flatMap(row -> analysis.find(row.get(1).toString()))
            .ifPresent(
                largest -> {
                  blocks.add(
                      Blocks.text(
                          "{0}, in scenario {1}, which gives its largest flow:",
                          Features.named(settlement), largest.id()));
                  blocks.addAll(Blocks.workings(Explainer.all(largest, ElementRef.of(settlement))));
                });
      }
    }
    if (topics.has(Sewer.class)) {
      Outcome sewers = topics.run("sewers");
      blocks.add(Blocks.heading("Gravity Sewers"));
      blocks.addAll(
          sewers.solved()
              ? List.of(
                  new Block.Grid(Topics.table(sewers, "sewers").without("present_diameter_mm")))
              : Blocks.of(sewers));
      Topics.extreme(Topics.table(sewers, "sewers"), "fill", 1, id -> true)
          .ifPresent(
              row -> {
                blocks.add(Blocks.text("Sewer {0} is the fullest:", row.get(0)));
                blocks.addAll(Blocks.workings(sewers.derivations().apply(row.get(0).toString())));
              });
    }
    return blocks;
  }
}
