package org.hydria.epanet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Limits;
import org.hydria.core.io.TextFile;
import org.hydria.core.text.Message;

/** An input file cut into sections and rows. Sections may come in any order, and more than once. */
final class InpFile {
  private static final int MOST_NOTES_OF_A_KIND = 20;

  private final Path path;
  private final Map<InpSection, List<InpRow>> sections = new EnumMap<>(InpSection.class);
  private final List<Finding> notes;
  private final Map<String, Integer> noteCounts = new TreeMap<>();

  private InpFile(Path path, List<Finding> notes) {
    this.path = path;
    this.notes = new ArrayList<>(notes);
  }

  static InpFile read(Path path) throws InputException {
    TextFile text = TextFile.read(path);
    var file = new InpFile(path, text.notes());
    requireFewLinks(path, text.text().lines().iterator());
    file.cut(text.text().lines().iterator());
    if (Stream.of(InpSection.JUNCTIONS, InpSection.RESERVOIRS, InpSection.TANKS)
        .noneMatch(file.sections::containsKey)) {
      throw new InputException(
          path,
          Message.of(
              "it is not an EPANET input file: it has no [JUNCTIONS], [RESERVOIRS] or [TANKS]"));
    }
    return file;
  }

  Path path() {
    return path;
  }

  List<InpRow> rows(InpSection section) {
    return sections.getOrDefault(section, List.of());
  }

  void note(String code, int line, Message message) {
    if (noteCounts.merge(code, 1, Integer::sum) <= MOST_NOTES_OF_A_KIND) {
      notes.add(Finding.warning(code, null, InputException.located(path, line, message)));
    }
  }

  List<Finding> notes() {
    List<Finding> all = new ArrayList<>(notes);
    noteCounts.forEach(
        (code, count) -> {
          if (count > MOST_NOTES_OF_A_KIND) {
            all.add(
                Finding.warning(
                    code,
                    null,
                    InputException.located(
                        path,
                        0,
                        Message.of(
                            "there are {0} more like these", count - MOST_NOTES_OF_A_KIND))));
          }
        });
    return all;
  }

  private void cut(Iterator<String> lines) {
    InpSection section = null;
    String above = "";
    for (int line = 1; lines.hasNext() && section != InpSection.END; line++) {
      String text = lines.next().replace('\u00a0', ' ').strip();
      if (text.startsWith("[")
          && (section != InpSection.TITLE || text.matches("\\[\\s*\\w+\\s*]\\s*(;.*)?"))) {
        section = InpSection.of(text.split(";")[0]);
        sections.putIfAbsent(section, new ArrayList<>());
        above = "";
        if (section != InpSection.UNKNOWN) {
          continue;
        }
        note(
            "file.unused",
            line,
            Message.of("EPANET has no section {0}. It is kept, and exported as comments", text));
      }
      if (text.startsWith(";")) {
        above = text.substring(1).strip();
      } else if (!text.isEmpty() && section != null) {
        rows(section).add(new InpRow(this, line, text, above));
        above = "";
      }
    }
  }

  /** Counts before any row is kept. */
  private static void requireFewLinks(Path path, Iterator<String> lines) throws InputException {
    boolean ofLinks = false;
    int links = 0;
    for (int line = 1; lines.hasNext(); line++) {
      String text = lines.next().strip();
      if (text.startsWith("[")) {
        ofLinks =
            Set.of(InpSection.PIPES, InpSection.PUMPS, InpSection.VALVES)
                .contains(InpSection.of(text.split(";")[0]));
      } else if (ofLinks && !text.isEmpty() && !text.startsWith(";")) {
        Limits.requireLinks(path, line, ++links);
      }
    }
  }
}
