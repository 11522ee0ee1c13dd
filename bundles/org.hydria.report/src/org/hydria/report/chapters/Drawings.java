package org.hydria.report.chapters;

import java.util.List;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.report.Block;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.report.drawing.Routes;
import org.osgi.service.component.annotations.Component;

/** The plan and the long sections. */
@Component
public final class Drawings implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Plan and long sections");
  }

  @Override
  public int rank() {
    return 950;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    return analysis.design().getNodes().isEmpty()
        ? List.of()
        : Stream.<Block>concat(
                Stream.of(new Block.Plan(analysis.design())), Routes.all(analysis).stream())
            .toList();
  }
}
