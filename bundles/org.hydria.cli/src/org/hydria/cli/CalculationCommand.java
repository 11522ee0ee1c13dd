package org.hydria.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.CsvTables;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The subcommand that every contributed calculation gets. */
record CalculationCommand(Calculation calculation, Contributions contributions, Console console)
    implements Subcommand {
  @Override
  public String name() {
    return calculation.id();
  }

  @Override
  public Message summary() {
    return calculation.summary();
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.path(0, "MODEL", "The model to work on."));
    spec.addOption(
        OptionSpec.builder("--out")
            .paramLabel("DIR")
            .type(Path.class)
            .description("Write the tables there as CSV, in place of printing them.")
            .build());
    calculation.parameters().forEach(parameter -> spec.addOption(Subcommand.option(parameter)));
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    Path model = parsed.commandSpec().positionalParameters().get(0).getValue();
    Path folder = parsed.commandSpec().findOption("--out").getValue();
    if (folder != null && isSame(folder, model)) {
      throw new UsageException(
          Message.of("--out names the model itself, and the results would replace its tables"));
    }
    Reading reading = new Formats(contributions).read(model);
    console.remark(reading.notes());
    Outcome outcome =
        calculation.run(
            new Analysis(reading.design(), contributions, Progress.NONE),
            Subcommand.typed(calculation.parameters(), parsed));
    console.remark(outcome.findings());
    if (!outcome.solved()) {
      console
          .err()
          .println(
              Message.of("hydria: {0} has no solution, so there are no results", model.toString()));
      return FAILED;
    } else if (folder == null) {
      outcome.tables().stream().filter(table -> !table.rows().isEmpty()).forEach(console::print);
      return DONE;
    }
    try {
      CsvTables.save(outcome.tables(), folder);
      return DONE;
    } catch (IOException e) {
      return console.cannotWrite(folder, e);
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
