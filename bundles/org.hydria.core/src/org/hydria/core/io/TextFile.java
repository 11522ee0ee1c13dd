package org.hydria.core.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;

/**
 * A text file in whatever encoding people saved it: UTF-8, UTF-16, or the Greek or Western Windows
 * code page.
 *
 * @param notes a warning that names the code page, where one had to be inferred
 */
public record TextFile(String text, List<Finding> notes) {

  public static TextFile read(Path path) throws InputException {
    return decode(path, Limits.bytes(path));
  }

  public static TextFile decode(Path path, byte[] bytes) {
    Optional<Charset> wide = wideEncoding(bytes);
    if (wide.isPresent()) {
      return new TextFile(clean(new String(bytes, wide.get())), List.of());
    }
    try {
      return new TextFile(
          clean(StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()),
          List.of());
    } catch (CharacterCodingException e) {
      boolean greek = looksGreek(bytes);
      Message note =
          Message.of(
              "it is not UTF-8, so it was read as {0}. If its names look wrong, save it as UTF-8",
              greek ? "Windows-1253 (Greek)" : "Windows-1252 (Western)");
      return new TextFile(
          clean(new String(bytes, Charset.forName(greek ? "windows-1253" : "windows-1252"))),
          List.of(Finding.warning("file.encoding", null, InputException.located(path, 0, note))));
    }
  }

  /** UTF-16 shows itself by its byte-order mark, or by a zero in every other byte. */
  private static Optional<Charset> wideEncoding(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    int mark = (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
    int sampled = Math.min(bytes.length, 400) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || zeros[1] - zeros[0] > sampled / 4) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return mark == 0xFEFF || zeros[0] - zeros[1] > sampled / 4
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /**
   * Accented Western letters stand among plain ones; Greek letters stand among themselves and
   * digits.
   */
  public static boolean looksGreek(byte[] bytes) {
    int balance = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        boolean amongLatin =
            i > 0 && isLatin(bytes[i - 1]) || i + 1 < bytes.length && isLatin(bytes[i + 1]);
        balance += amongLatin ? -1 : 1;
      }
    }
    return balance >= 0;
  }

  private static boolean isLatin(byte b) {
    return b > 0 && Character.isLetter(b);
  }

  private static String clean(String text) {
    return Normalizer.normalize(Values.printable(text.replace("\uFEFF", "")), Normalizer.Form.NFC);
  }
}
