package com.example.hydria;

import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Table;
import org.hydria.core.report.Block;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.osgi.service.component.annotations.Component;

/** A chapter of the report, in each of its formats. */
@Component
public final class Earthworks implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Earthworks");
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    Table trenches = new Trenches().run(analysis, Arguments.NONE).tables().get(0);
    return trenches.rows().isEmpty()
        ? List.of()
        : List.of(
            new Block.Paragraph(
                Message.of("A trench of depth h has upright sides, 0.25 m clear of the bore D.")),
            new Block.Formula("V = L · h · (D + 2 · 0.25)"),
            new Block.Grid(trenches));
  }
}
