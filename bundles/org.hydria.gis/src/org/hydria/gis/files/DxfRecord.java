package org.hydria.gis.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;
import org.locationtech.jts.geom.Coordinate;

/** One record of a DXF file: a type, and the coded values that follow it. */
record DxfRecord(String type, int line, List<Group> groups) {
  private static final java.util.regex.Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

  /** A code and its value. */
  record Group(int code, String text) {
    double number() {
      return Double.parseDouble(text);
    }
  }

  static List<DxfRecord> all(Path file, String text) throws InputException {
    List<DxfRecord> records = new ArrayList<>(List.of(new DxfRecord("", 1, new ArrayList<>())));
    Iterator<String> lines = text.stripLeading().lines().iterator();
    for (int line = 1; lines.hasNext(); line += 2) {
      String code = lines.next().strip();
      String value = lines.hasNext() ? lines.next().strip() : "";
      if (code.isEmpty()
          || code.length() > 4
          || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
        throw new InputException(
            file,
            line,
            Message.of(
                line == 1
                    ? "it is not a DXF in text form. Save the drawing as an ASCII DXF"
                    : "a group code was expected here"));
      } else if (Integer.parseInt(code) != 0) {
        records.get(records.size() - 1).groups.add(new Group(Integer.parseInt(code), value));
      } else if (value.equalsIgnoreCase("EOF")) {
        return records;
      } else {
        records.add(new DxfRecord(value.toUpperCase(Locale.ROOT), line, new ArrayList<>()));
      }
    }
    throw new InputException(file, Message.of("it is damaged or cut short"));
  }

  String text(int code) {
    String text =
        groups.stream().filter(group -> group.code == code).map(Group::text).findFirst().orElse("");
    return Values.printable(
        ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(found.group(1), 16)))));
  }

  double number(int code, double otherwise) {
    return groups.stream()
        .filter(group -> group.code == code)
        .mapToDouble(Group::number)
        .findFirst()
        .orElse(otherwise);
  }

  boolean flag(int bits) {
    return ((int) number(70, 0) & bits) != 0;
  }

  /** The point whose x has a code. Its y and z have the codes 10 and 20 higher. */
  Coordinate point(int code) {
    return new Coordinate(number(code, 0), number(code + 10, 0), number(code + 20, 0));
  }
}
