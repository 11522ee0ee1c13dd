package org.hydria.core.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;

/** Writes designs in one format. Contribute one as an OSGi service. */
public interface ModelWriter {
  /** The extension that chooses this writer, in lower case and without the dot. */
  String extension();

  Message title();

  default List<Parameter> parameters() {
    return List.of();
  }

  /** Whether the format is one that a design without coordinates should be laid out for. */
  default boolean wantsLayout() {
    return false;
  }

  /**
   * Writes the design, and returns what the user should know of how. If any of that is an error,
   * what was written is thrown away.
   */
  List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out) throws IOException;

  /** The same, for a writer that needs to know which file the bytes are for. */
  default List<Finding> write(Analysis analysis, Arguments arguments, OutputStream out, Path target)
      throws IOException {
    return write(analysis, arguments, out);
  }

  /** Whether it prints the report, as against saving the model. */
  default boolean isReport() {
    return false;
  }
}
