package org.hydria.gis.files;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.text.Message;

/** Reads the points, lines and outlines of a shapefile, with the attributes of its .dbf. */
final class Shapefile {
  private static final int MAGIC = 9994;
  private static final int HEADER = 100;
  private static final int BOX = 32;
  private static final int POINT = 1;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;

  private Shapefile() {}

  static Sketch read(Path file) throws InputException {
    ByteBuffer in = ByteBuffer.wrap(Limits.bytes(file));
    if (in.limit() < HEADER || in.getInt(0) != MAGIC) {
      throw new InputException(file, Message.of("it is not a shapefile"));
    }
    List<Finding> notes = new ArrayList<>();
    Optional<Path> table = sibling(file, "dbf");
    List<Optional<Map<String, String>>> records =
        table.isPresent() ? Dbf.read(table.get(), notes) : List.of();
    List<Shape> shapes = new ArrayList<>();
    int record = 1;
    try {
      for (int at = HEADER; at < Math.max(in.limit(), 2L * in.getInt(24)); record++) {
        int length = Math.multiplyExact(2, in.getInt(at + 4));
        Optional<Map<String, String>> attributes =
            record <= records.size() ? records.get(record - 1) : Optional.of(Map.of());
        ByteBuffer content = in.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN);
        boolean outline = content.getInt(0) % 10 == POLYGON;
        for (double[] points : attributes.isPresent() ? parts(content) : List.<double[]>of()) {
          shapes.add(new Shape("", points, attributes.get(), outline, record));
        }
        at += 8 + length;
      }
    } catch (IndexOutOfBoundsException
        | BufferUnderflowException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new InputException(file, Message.of("record {0} is damaged or cut short", record));
    }
    if (table.isPresent() && records.size() != record - 1) {
      throw new InputException(
          table.get(),
          Message.of("it has {0} records, but there are {1} shapes", records.size(), record - 1));
    }
    return new Sketch(file, shapes, Prj.beside(file, notes), 1, notes);
  }

  /** The file of the same name with another extension, in either letter case. */
  static Optional<Path> sibling(Path file, String extension) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("[^.]*$", "");
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(each -> file.resolveSibling(stem + each))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static List<double[]> parts(ByteBuffer in) {
    int type = in.getInt();
    boolean levels = type / 10 == 1;
    if (type == 0 || type > 30) {
      return List.of();
    } else if (type % 10 == POINT) {
      return List.of(
          new double[] {in.getDouble(), in.getDouble(), levels ? in.getDouble() : Double.NaN});
    }
    in.position(in.position() + BOX);
    int parts = type % 10 == MULTIPOINT ? 0 : in.getInt();
    int count = in.getInt();
    if (parts < 0 || count < 0 || 4L * parts + 16L * count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    int[] starts =
        type % 10 == MULTIPOINT
            ? IntStream.range(0, count).toArray()
            : IntStream.generate(in::getInt).limit(parts).toArray();
    double[] points = new double[3 * count];
    for (int i = 0; i < count; i++) {
      points[3 * i] = in.getDouble(in.position() + 16 * i);
      points[3 * i + 1] = in.getDouble(in.position() + 16 * i + 8);
      points[3 * i + 2] =
          levels ? in.getDouble(in.position() + 16 * count + 16 + 8 * i) : Double.NaN;
    }
    return IntStream.range(0, starts.length)
        .mapToObj(
            i ->
                Arrays.copyOfRange(
                    points,
                    3 * Objects.checkIndex(starts[i], count),
                    3 * (i + 1 < starts.length ? Objects.checkIndex(starts[i + 1], count) : count)))
        .toList();
  }
}
