package org.hydria.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Table;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.core.review.Difference;
import org.hydria.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints what has changed from one model to another. */
record DiffCommand(Contributions contributions, Console console) implements Subcommand {
  private static final int MOST_PRINTED = 5;

  @Override
  public String name() {
    return "diff";
  }

  @Override
  public Message summary() {
    return Message.of(
        "Prints what changed from A to B, by element, and the change in results, findings and cost.");
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.path(0, "A", "The earlier model."));
    spec.addPositional(Subcommand.path(1, "B", "The later model."));
    spec.addOption(Subcommand.out());
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    List<Table> tables = Difference.between(analyse(parsed, 0), analyse(parsed, 1));
    Path folder = parsed.commandSpec().findOption("--out").getValue();
    if (folder != null) {
      return console.deliver(tables, folder);
    }
    if (tables.get(0).rows().isEmpty()) {
      console.out().println("No input differs.");
      if (tables.get(1).rows().isEmpty()
          && tables.get(2).rows().isEmpty()
          && tables.get(3).rows().stream().noneMatch(row -> Math.abs((Double) row.get(3)) > 0)) {
        return DONE;
      }
    }
    return console.deliver(
        List.of(tables.get(0), largest(tables.get(1)), tables.get(2), tables.get(3)), null);
  }

  private static Table largest(Table results) {
    Map<List<Object>, Integer> counts = new HashMap<>();
    List<List<Object>> rows =
        results.rows().stream()
            .filter(row -> counts.merge(row.subList(1, 3), 1, Integer::sum) <= MOST_PRINTED)
            .toList();
    return rows.size() == results.rows().size()
        ? results
        : new Table(
            results.name(),
            Message.of(
                "Results: the {0} largest changes of each kind. --out writes all {1}",
                MOST_PRINTED, results.rows().size()),
            results.columns(),
            rows);
  }

  private Analysis analyse(ParseResult parsed, int position) throws InputException {
    Reading reading =
        new Formats(contributions)
            .read(parsed.commandSpec().positionalParameters().get(position).getValue());
    console.remark(reading.notes());
    return new Analysis(reading.design(), contributions, Progress.NONE);
  }
}
