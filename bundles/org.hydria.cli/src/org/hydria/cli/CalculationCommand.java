package org.hydria.cli;

import java.nio.file.Path;
import java.util.List;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.explain.Derivation;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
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
    boolean needed =
        calculation.scope() != Calculation.Scope.NEEDS_NO_MODEL && !calculation.isImport();
    spec.addPositional(
        Subcommand.path(0, "MODEL", "The model to work on.").toBuilder()
            .required(needed)
            .arity(needed ? "1" : "0..1")
            .build());
    boolean edits = calculation.scope() == Calculation.Scope.EDITS_MODEL;
    if (edits || calculation.scope() == Calculation.Scope.PROPOSES_EDIT) {
      spec.addOption(
          OptionSpec.builder("--save")
              .required(edits)
              .paramLabel("FILE")
              .type(Path.class)
              .description("Where to save the changed model. It may be MODEL itself.")
              .build());
    }
    spec.addOption(
        OptionSpec.builder("--explain")
            .type(boolean.class)
            .description("Also print how each row was reached.")
            .build());
    spec.addOption(Subcommand.out());
    calculation.parameters().forEach(parameter -> spec.addOption(Subcommand.option(parameter)));
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    Path model = parsed.commandSpec().positionalParameters().get(0).getValue();
    Path folder = parsed.commandSpec().findOption("--out").getValue();
    if (folder != null && model != null && Subcommand.isSame(folder, model)) {
      throw new UsageException(
          Message.of("--out names the model itself, and the results would replace its tables"));
    }
    Reading reading =
        model == null
            ? new Reading(calculation.isImport() ? Designs.fresh("") : Designs.create(), List.of())
            : new Formats(contributions).read(model);
    console.remark(reading.notes());
    Outcome outcome =
        Calculation.perform(
            calculation,
            new Analysis(reading.design(), contributions, console.progress()),
            Subcommand.typed(calculation.parameters(), parsed));
    console.remark(outcome.findings());
    if (!outcome.solved()) {
      console
          .err()
          .println(
              Message.of(
                  "hydria: {0} has no solution, so there are no results", String.valueOf(model)));
      return FAILED;
    }
    if (outcome.edit().isEmpty()
        && outcome.tables().stream().allMatch(table -> table.rows().isEmpty())) {
      console.err().println("hydria: the model has no element that this calculation applies to");
    }
    int exit = console.deliver(outcome.tables(), folder);
    if (parsed.hasMatchedOption("--explain")) {
      outcome.tables().stream()
          .flatMap(table -> table.rows().stream())
          .map(row -> row.get(0).toString())
          .distinct()
          .forEach(
              row ->
                  console.print(
                      Derivation.note(row, calculation.title(), outcome.derivations().apply(row))));
    }
    if (exit == DONE && parsed.hasMatchedOption("--save")) {
      if (outcome.edit().isEmpty()) {
        console.err().println("hydria: there is no change to propose, so nothing is saved");
        return FAILED;
      }
      outcome.edit().get().accept(reading.design());
      return ConvertCommand.write(
          reading.design(),
          parsed.matchedOptionValue("--save", model),
          Arguments.NONE,
          contributions,
          console);
    }
    return exit;
  }
}
