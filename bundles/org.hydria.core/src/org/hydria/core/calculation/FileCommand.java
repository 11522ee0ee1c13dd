package org.hydria.core.calculation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;

/**
 * A subcommand that works on a model's file itself, and prints one JSON object of named numbers.
 * Contribute one as an OSGi service. Most work is better done as a {@link Calculation}.
 */
public interface FileCommand {
  /** The name of the subcommand. It must never change. */
  String id();

  Message summary();

  /**
   * The figures by name, with the findings that came up. No figures means that there was no
   * solution.
   */
  record Figures(Map<String, Number> byName, List<Finding> findings) {}

  Figures run(Path file, Contributions contributions) throws InputException;
}
