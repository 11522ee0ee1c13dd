package org.hydria.gis.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.stream.ImageInputStream;
import org.hydria.core.io.Backdrop;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.io.TextFile;
import org.hydria.core.text.DecimalMark;
import org.hydria.core.text.Message;

/** Reads a picture with its place, from a world file or from GeoTIFF tags. */
public final class Raster {
  public static final Set<String> EXTENSIONS =
      Set.of("png", "jpg", "jpeg", "tif", "tiff", "bmp", "gif");

  /** A larger picture is thinned to about so many pixels. */
  private static final double MOST_PIXELS = 25e6;

  private static final int RASTER_TYPE_KEY = 1025;
  private static final int PIXEL_IS_POINT = 2;

  private Raster() {}

  public static Backdrop.Picture read(Path file) throws InputException {
    Limits.requireSize(file);
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      Optional<double[]> world = worldFile(file);
      double[] place =
          (world.isPresent() ? world : tags(reader))
              .orElseThrow(
                  () ->
                      new InputException(
                          file,
                          Message.of(
                              "it has neither a world file beside it nor GeoTIFF tags, so its place is not known")));
      int step =
          (int)
              Math.ceil(Math.sqrt((double) reader.getWidth(0) * reader.getHeight(0) / MOST_PIXELS));
      ImageReadParam thinned = reader.getDefaultReadParam();
      thinned.setSourceSubsampling(step, step, 0, 0);
      BufferedImage image = reader.read(0, thinned);
      IntStream.range(0, 4).forEach(i -> place[i] *= step);
      return new Backdrop.Picture(
          image.getWidth(),
          image.getHeight(),
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
          place);
    } catch (IOException | RuntimeException e) {
      throw new InputException(file, Message.of("it can't be read as a picture"));
    }
  }

  /** A world file places the middle of the first pixel. */
  private static Optional<double[]> worldFile(Path picture) throws InputException {
    String extension = Formats.extension(picture);
    Optional<Path> file =
        Stream.of(
                "" + extension.charAt(0) + extension.charAt(extension.length() - 1) + "w",
                extension + "w",
                "wld")
            .flatMap(each -> Shapefile.sibling(picture, each).stream())
            .findFirst();
    if (file.isEmpty()) {
      return Optional.empty();
    }
    double[] place =
        Stream.of(TextFile.read(file.get()).text().strip().replace(',', '.').split("\\s+"))
            .flatMap(word -> DecimalMark.POINT.read(word).stream())
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    if (place.length != 6 || place[0] * place[3] == place[1] * place[2]) {
      throw new InputException(
          file.get(), Message.of("a world file has six numbers, which give the pixels a size"));
    }
    return Optional.of(byCorner(place));
  }

  private static double[] byCorner(double[] place) {
    place[4] -= (place[0] + place[2]) / 2;
    place[5] -= (place[1] + place[3]) / 2;
    return place;
  }

  private static Optional<double[]> tags(ImageReader reader) throws IOException {
    if (!reader.getFormatName().startsWith("tif")) {
      return Optional.empty();
    }
    TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
    TIFFField matrix = tags.getTIFFField(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
    TIFFField scale = tags.getTIFFField(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    TIFFField tie = tags.getTIFFField(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    TIFFField keys = tags.getTIFFField(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY);
    double[] place;
    if (matrix != null) {
      place = IntStream.of(0, 4, 1, 5, 3, 7).mapToDouble(matrix::getAsDouble).toArray();
    } else if (scale != null && tie != null) {
      place =
          new double[] {
            scale.getAsDouble(0),
            0,
            0,
            -scale.getAsDouble(1),
            tie.getAsDouble(3) - tie.getAsDouble(0) * scale.getAsDouble(0),
            tie.getAsDouble(4) + tie.getAsDouble(1) * scale.getAsDouble(1)
          };
    } else {
      return Optional.empty();
    }
    boolean centred =
        keys != null
            && IntStream.range(1, keys.getCount() / 4)
                .anyMatch(
                    i ->
                        keys.getAsInt(4 * i) == RASTER_TYPE_KEY
                            && keys.getAsInt(4 * i + 3) == PIXEL_IS_POINT);
    return Optional.of(centred ? byCorner(place) : place);
  }
}
