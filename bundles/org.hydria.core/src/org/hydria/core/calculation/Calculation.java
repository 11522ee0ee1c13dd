package org.hydria.core.calculation;

import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.text.Message;

/** Work that the user asks for, with tables as its answer. Contribute one as an OSGi service. */
public interface Calculation {
  /** The name of the subcommand. It must never change. */
  String id();

  /** The name in menus. */
  Message title();

  /** One sentence for the help. */
  Message summary();

  List<Parameter> parameters();

  /**
   * Runs off the UI thread, and must not change the design. The analysis gives the progress.
   *
   * @throws UsageException if the arguments don't suit the design
   */
  Outcome run(Analysis analysis, Arguments arguments);
}
