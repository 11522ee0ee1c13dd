package org.hydria.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.TextFile;
import org.hydria.core.text.Message;
import org.hydria.gis.files.Crs;
import org.hydria.gis.files.Prj;
import org.locationtech.jts.geom.Coordinate;

/**
 * An ESRI ASCII grid. Levels are bilinear between the middles of its cells.
 *
 * @param west the x of the first column's middle
 * @param north the y of the first row's middle
 */
record AsciiGrid(int columns, int rows, double west, double north, double size, double[] levels)
    implements Terrain {
  static boolean isOne(Path file) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      return TextFile.decode(file, in.readNBytes(400)).text().matches("(?is).*\\bncols\\b.*");
    } catch (IOException e) {
      throw new InputException(file, InputException.describe(e));
    }
  }

  static Terrain read(Path file, Optional<Crs> map, List<Finding> notes) throws InputException {
    Map<String, Double> header = new HashMap<>();
    DoubleStream.Builder values = DoubleStream.builder();
    int number = 0;
    try {
      for (String line : (Iterable<String>) TextFile.read(file).text().lines()::iterator) {
        number++;
        String[] words = line.strip().replace(',', '.').split("\\s+");
        if (words.length == 2 && Character.isLetter(words[0].charAt(0))) {
          header.put(words[0].toLowerCase(Locale.ROOT), level(words[1]));
        } else if (!line.isBlank()) {
          Stream.of(words).mapToDouble(AsciiGrid::level).forEach(values);
        }
      }
    } catch (NumberFormatException e) {
      throw new InputException(file, number, Message.of("a value here is not a number"));
    }
    double none = header.getOrDefault("nodata_value", -9999.0);
    double[] levels = values.build().map(level -> level == none ? Double.NaN : level).toArray();
    ToDoubleFunction<String> of = key -> header.getOrDefault(key, Double.NaN);
    double size = of.applyAsDouble("cellsize");
    var grid =
        new AsciiGrid(
            (int) of.applyAsDouble("ncols"),
            (int) of.applyAsDouble("nrows"),
            header.getOrDefault("xllcenter", of.applyAsDouble("xllcorner") + size / 2),
            header.getOrDefault("yllcenter", of.applyAsDouble("yllcorner") + size / 2)
                + size * (of.applyAsDouble("nrows") - 1),
            size,
            levels);
    if (!(size > 0)
        || !Double.isFinite(grid.west + grid.north)
        || grid.columns < 1
        || grid.rows < 1) {
      throw new InputException(
          file,
          Message.of("a grid's header needs ncols, nrows, xllcorner, yllcorner and cellsize"));
    } else if ((long) grid.columns * grid.rows != levels.length) {
      throw new InputException(
          file,
          Message.of(
              "it has {0} levels, and its header says {1} by {2}",
              levels.length, grid.columns, grid.rows));
    }
    UnaryOperator<Coordinate> move =
        Prj.beside(file, notes)
            .flatMap(own -> map.map(system -> system.towards(own)))
            .orElse(UnaryOperator.identity());
    return place -> grid.levelAt(move.apply(place));
  }

  private static double level(String word) {
    return word.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(word);
  }

  @Override
  public double levelAt(Coordinate place) {
    double column = (place.x - west) / size;
    double row = (north - place.y) / size;
    if (column < -0.5 || column > columns - 0.5 || row < -0.5 || row > rows - 0.5) {
      return Double.NaN;
    }
    double across = Math.max(0, Math.min(columns - 1, column));
    double down = Math.max(0, Math.min(rows - 1, row));
    return (1 - down % 1) * along((int) down, across)
        + down % 1 * along((int) Math.ceil(down), across);
  }

  private double along(int row, double column) {
    return (1 - column % 1) * levels[row * columns + (int) column]
        + column % 1 * levels[row * columns + (int) Math.ceil(column)];
  }
}
