package org.hydria.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/** The hand formulas for each trip and closure, and the vessels of the rule of thumb. */
@Component
public final class WaterHammer implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Water hammer and air vessels");
  }

  @Override
  public int rank() {
    return 500;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    if (!new Topics(analysis).hasSurge()) {
      return List.of();
    }
    Outcome outcome = new Topics(analysis).run("surge");
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Blocks.text(
                    "The pressures are those of the unprotected mains, in the scenario of the largest flow.")));
    blocks.addAll(Blocks.of(outcome));
    if (!Topics.table(outcome, "vessels").rows().isEmpty()) {
      blocks.add(
          Blocks.text(
              "The vessels are sized by a rule of thumb that knows nothing of the main's length. It can be far too small, and only a simulated trip confirms a vessel."));
    }
    for (Object id :
        Topics.table(outcome, "surge").rows().stream().map(row -> row.get(0)).distinct().toList()) {
      blocks.add(Blocks.heading("{0}", id));
      blocks.addAll(Blocks.workings(outcome.derivations().apply(id.toString())));
    }
    return blocks;
  }
}
