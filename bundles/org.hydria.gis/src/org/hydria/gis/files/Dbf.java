package org.hydria.gis.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.io.TextFile;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;

/** Reads the attribute table of a shapefile. */
final class Dbf {
  private static final int FIELD = 32;
  private static final int NAME = 11;
  private static final byte END_OF_FIELDS = 0x0D;

  private Dbf() {}

  /** A record that is marked as deleted is empty. */
  static List<Optional<Map<String, String>>> read(Path file, List<Finding> notes)
      throws InputException {
    byte[] bytes = Limits.bytes(file);
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      int start = in.getChar(8);
      int width = Math.max(1, in.getChar(10));
      Charset charset = charset(file, Arrays.copyOfRange(bytes, start, bytes.length), notes);
      List<Optional<Map<String, String>>> records = new ArrayList<>();
      for (int row = start; records.size() < in.getInt(4); row += width) {
        Map<String, String> values = new LinkedHashMap<>();
        int at = row + 1;
        for (int field = FIELD; bytes[field] != END_OF_FIELDS; field += FIELD) {
          int length = Byte.toUnsignedInt(bytes[field + 16]);
          String text = Values.printable(new String(bytes, at, length, charset)).strip();
          boolean number = bytes[field + NAME] == 'N' || bytes[field + NAME] == 'F';
          values.put(
              Values.printable(
                  new String(bytes, field, NAME, charset).replaceFirst("(?s)\0.*", "")),
              number ? text.replaceFirst("^\\*+$|\\.0*$|(?<=\\.\\d{0,30}[1-9])0+$", "") : text);
          at += length;
        }
        records.add(bytes[row] == '*' ? Optional.empty() : Optional.of(values));
      }
      return records;
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new InputException(file, Message.of("it is damaged or cut short"));
    }
  }

  /** That of the .cpg file, or else the one that the text suggests. */
  private static Charset charset(Path file, byte[] records, List<Finding> notes)
      throws InputException {
    Optional<Path> page = Shapefile.sibling(file, "cpg");
    String stated =
        page.isPresent()
            ? TextFile.read(page.get())
                .text()
                .strip()
                .replaceFirst("(?i)^(ansi ?)?(?=125\\d$)", "windows-")
                .replaceFirst("^8859-?", "ISO-8859-")
            : "";
    if (stated.matches("\\w[\\w-]*") && Charset.isSupported(stated)) {
      return Charset.forName(stated);
    }
    List<Finding> guessed = TextFile.decode(file, records).notes();
    notes.addAll(guessed);
    return guessed.isEmpty()
        ? StandardCharsets.UTF_8
        : Charset.forName(TextFile.looksGreek(records) ? "windows-1253" : "windows-1252");
  }
}
