package org.hydria.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hydria.core.text.Message;

/** The most that Hydria reads. Input beyond a limit is refused before it can fill the memory. */
public final class Limits {
  public static final long FILE_BYTES = 512L << 20;
  public static final int LINKS = 500_000;

  /** How deep XML elements or JSON values may stand within each other. */
  public static final int NESTING = 32;

  /**
   * How many times its own size a workbook may unpack to, once that is above {@link #SMALL_ZIP}.
   */
  private static final int EXPANSION = 100;

  private static final long SMALL_ZIP = 16L << 20;
  private static final int ZIP_ENTRIES = 10_000;

  private Limits() {}

  public static void requireSize(Path path) throws InputException {
    try {
      if (Files.size(path) > FILE_BYTES) {
        throw new InputException(
            path, Message.of("it is larger than 512 MB, the most that Hydria reads"));
      }
    } catch (IOException e) {
      throw new InputException(path, InputException.describe(e));
    }
  }

  /** A whole file, if it is within the limit. */
  public static byte[] bytes(Path path) throws InputException {
    requireSize(path);
    try (InputStream in = Files.newInputStream(path)) {
      return Files.isRegularFile(path) ? Files.readAllBytes(path) : in.readNBytes((int) SMALL_ZIP);
    } catch (IOException e) {
      throw new InputException(path, InputException.describe(e));
    }
  }

  public static void requireLinks(Path path, int line, long count) throws InputException {
    if (count > LINKS) {
      throw new InputException(
          path, line, Message.of("it has more than 500,000 links, the most that Hydria takes"));
    }
  }

  /** Unpacks a zip into nothing, since the sizes that it states may be false. */
  static void requireModestZip(Path path) throws InputException, IOException {
    requireSize(path);
    long left = Math.min(FILE_BYTES, Math.max(SMALL_ZIP, EXPANSION * Files.size(path)));
    try (var zip = new ZipFile(path.toFile())) {
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : zip.stream().limit(ZIP_ENTRIES).toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
            left -= count;
          }
        }
      }
      if (left < 0 || zip.size() > ZIP_ENTRIES) {
        throw new InputException(
            path,
            Message.of(
                "it unpacks to more than 100 times its size, 512 MB or 10,000 parts, the most that Hydria reads"));
      }
    }
  }
}
