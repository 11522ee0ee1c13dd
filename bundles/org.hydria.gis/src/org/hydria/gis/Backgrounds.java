package org.hydria.gis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.io.Backdrop;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.gis.files.Crs;
import org.hydria.gis.files.Raster;
import org.hydria.gis.files.Sketch;
import org.osgi.service.component.annotations.Component;

/** Loads drawings and pictures to lie under the map. */
@Component
public final class Backgrounds implements Backdrop.Loader {
  @Override
  public Optional<Backdrop> load(Path file, String system) throws InputException {
    if (Raster.EXTENSIONS.contains(Formats.extension(file))) {
      return Optional.of(new Backdrop(List.of(), Optional.of(Raster.read(file))));
    } else if (!Sketch.EXTENSIONS.contains(Formats.extension(file))) {
      return Optional.empty();
    }
    try {
      List<double[]> lines =
          Sketch.read(file)
              .placed(
                  Optional.empty(),
                  Optional.of(system).filter(name -> !name.isBlank()).map(Crs::named))
              .shapes()
              .stream()
              .filter(shape -> shape.size() > 1)
              .map(
                  shape ->
                      shape
                          .coordinates()
                          .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
                          .toArray())
              .toList();
      return Optional.of(new Backdrop(lines, Optional.empty()));
    } catch (UsageException e) {
      throw new InputException(file, e.words());
    }
  }
}
