package org.hydria.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hydria.core.Contributions;
import org.hydria.core.text.Message;

/**
 * What is drawn under the map, in the map's coordinates.
 *
 * @param lines each as x and y in turn
 */
public record Backdrop(List<double[]> lines, Optional<Picture> picture) {
  /**
   * A picture with its place. The pixel corner (c, r) lies at x = p₄ + p₀c + p₂r, y = p₅ + p₁c +
   * p₃r.
   *
   * @param pixels ARGB, row by row from the top
   */
  public record Picture(int width, int height, int[] pixels, double[] placement) {}

  /** Reads backgrounds. Contribute one as an OSGi service. It is called off the UI thread. */
  public interface Loader {
    /**
     * Nothing if the file is not of its kind.
     *
     * @param system the map's coordinate system; empty if it has none
     */
    Optional<Backdrop> load(Path file, String system) throws InputException;
  }

  /** What the first loader that knows a file makes of it. */
  public static Backdrop of(Path file, String system, Contributions contributions)
      throws InputException {
    for (Loader loader : contributions.all(Loader.class)) {
      Optional<Backdrop> loaded = loader.load(file, system);
      if (loaded.isPresent()) {
        return loaded.get();
      }
    }
    throw new InputException(
        file, Message.of("it is neither a drawing nor a picture that Hydria reads"));
  }
}
