package org.hydria.core.report;

import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.text.Message;

/** A chapter of the calculation report. Contribute one as an OSGi service. */
public interface ReportSection {
  Message title();

  /**
   * Chapters are in the order of their ranks. Hydria's calculations have 100 to 600, the bill of
   * quantities 800, and the findings and drawings 900 and more.
   */
  default int rank() {
    return 700;
  }

  /**
   * The chapter's content; none if it doesn't apply to the design. It must not change the design.
   */
  List<Block> blocks(Analysis analysis);
}
