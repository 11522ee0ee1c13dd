package org.hydria.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Progress;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.CsvTables;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Derivation;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;

/** Standard output for answers, and standard error for everything said about them. */
public record Console(PrintWriter out, PrintWriter err) {
  private static final int MOST_OF_A_KIND = 100;

  /** What writes one JSON value. */
  interface JsonValue {
    void write(JsonGenerator json) throws IOException;
  }

  /** Prints why nothing was done, and returns the exit code for that. */
  int refuse(String reason) {
    err.println("hydria: " + Values.printable(reason));
    return Subcommand.REFUSED;
  }

  int cannotWrite(Path path, IOException failure) {
    return refuse(
        InputException.located(
                path, 0, Message.of("it can't be written: {0}", InputException.describe(failure)))
            .toString());
  }

  /** Prints the findings that come with an answer. A long run of one kind is cut short. */
  void remark(List<Finding> findings) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (counts.merge(finding.code(), 1, Integer::sum) <= MOST_OF_A_KIND) {
        err.println(line(finding));
      }
    }
    counts.forEach(
        (code, count) -> {
          if (count > MOST_OF_A_KIND) {
            err.println(Message.of("… and {0} more of [{1}]", count - MOST_OF_A_KIND, code));
          }
        });
  }

  static String line(Finding finding) {
    return finding.severity().word()
        + ": "
        + finding.message().toString().replaceAll("\\R", " ")
        + " ["
        + finding.code()
        + "]";
  }

  /**
   * Saves tables into a folder, or without one prints those that have rows. Returns the exit code.
   */
  int deliver(List<Table> tables, @Nullable Path folder) {
    if (folder == null) {
      tables.stream().filter(table -> !table.rows().isEmpty()).forEach(this::print);
      return Subcommand.DONE;
    }
    try {
      CsvTables.save(tables, folder);
      return Subcommand.DONE;
    } catch (IOException e) {
      return cannotWrite(folder, e);
    }
  }

  /** Prints a table in columns, with numbers to the right. */
  void print(Table table) {
    List<Column> columns = table.columns();
    List<List<String>> lines =
        new ArrayList<>(List.of(columns.stream().map(Column::heading).toList()));
    for (List<Object> row : table.rows()) {
      lines.add(
          IntStream.range(0, row.size()).mapToObj(i -> columns.get(i).show(row.get(i))).toList());
    }
    int[] widths =
        IntStream.range(0, columns.size())
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0))
            .toArray();
    out.println(table.title());
    for (List<String> line : lines) {
      var text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        text.append("  ")
            .append(columns.get(i).numeric() ? padding + line.get(i) : line.get(i) + padding);
      }
      out.println(text.toString().stripTrailing());
    }
    out.println();
  }

  void printJson(JsonValue value) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      value.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  void flush() {
    out.flush();
    err.flush();
  }

  void print(Derivation derivation) {
    derivation.lines().forEach(out::println);
    out.println();
  }

  /**
   * Says how far long work is, at most once a second and not in its first two. Scripts are told
   * nothing.
   */
  Progress progress() {
    var due = new AtomicLong(System.nanoTime() + TimeUnit.SECONDS.toNanos(2));
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return false;
      }

      @Override
      public void reached(double share) {
        long now = System.nanoTime();
        long next = due.get();
        if (System.console() != null
            && now - next > 0
            && due.compareAndSet(next, now + TimeUnit.SECONDS.toNanos(1))) {
          err.println("hydria: " + Math.round(100 * share) + " %");
        }
      }
    };
  }
}
