package org.hydria.core.io;

import java.nio.file.Path;
import org.hydria.core.Contributions;

/** Reads designs from one format. Contribute one as an OSGi service. */
public interface ModelReader {
  /** Whether the file's extension, or its being a folder, marks it as this format. */
  boolean claims(Path path);

  /** Whether a file that no reader claims starts as this format does. */
  default boolean recognises(String beginning) {
    return false;
  }

  /**
   * Reads the design. Data that is merely incomplete or impossible is kept, for the checks to
   * report.
   */
  Reading read(Path path) throws InputException;

  /** Whether a file or folder that is met in a search is sure to be a model in this format. */
  default boolean isModel(Path path) {
    return false;
  }

  /** The same, for a reader that needs catalogues or other services. */
  default Reading read(Path path, Contributions contributions) throws InputException {
    return read(path);
  }
}
