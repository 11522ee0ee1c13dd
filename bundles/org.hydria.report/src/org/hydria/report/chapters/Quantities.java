package org.hydria.report.chapters;

import java.util.List;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/** The bill of quantities. */
@Component
public final class Quantities implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Bill of quantities");
  }

  @Override
  public int rank() {
    return 800;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    Outcome outcome = new Topics(analysis).run("bill");
    return Topics.table(outcome, "bill").rows().size() < 2
        ? List.of()
        : Stream.concat(
                Blocks.of(outcome).stream(),
                outcome.findings().stream()
                    .limit(1)
                    .map(
                        unpriced ->
                            Blocks.text(
                                "The total leaves out the items that have no cost beside them.")))
            .toList();
  }
}
