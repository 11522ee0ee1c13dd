package org.hydria.cli;

import java.nio.file.Path;
import java.util.List;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.Reading;
import org.hydria.core.standards.Waivers;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.model.Waiver;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Accepts findings, with a reason that is kept in the model. */
record WaiveCommand(Contributions contributions, Console console) implements Subcommand {
  @Override
  public String name() {
    return "waive";
  }

  @Override
  public Message summary() {
    return Message.of("Waives the findings of a code, with a reason that the report prints.");
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.path(0, "MODEL", "The model to work on."));
    spec.addOption(
        Subcommand.option("--code", "CODE", String.class, "The findings' code.").toBuilder()
            .required(true)
            .build());
    spec.addOption(
        Subcommand.option("--element", "ID", String.class, "Only this element's findings."));
    spec.addOption(
        Subcommand.option("--reason", "TEXT", String.class, "Why they are acceptable.").toBuilder()
            .required(true)
            .build());
    spec.addOption(Subcommand.option("--by", "NAME", String.class, "Who accepts them."));
    spec.addOption(
        Subcommand.option(
                "--save", "FILE", Path.class, "Where to save the model. It may be MODEL itself.")
            .toBuilder()
            .required(true)
            .build());
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    Path model = parsed.commandSpec().positionalParameters().get(0).getValue();
    Reading reading = new Formats(contributions).read(model);
    console.remark(reading.notes());
    var analysis =
        new Analysis(Designs.copy(reading.design(), Progress.NONE), contributions, Progress.NONE);
    String id = parsed.matchedOptionValue("--element", "");
    List<Finding> findings =
        analysis.findings().stream()
            .filter(
                each ->
                    each.code().equals(parsed.matchedOptionValue("--code", ""))
                        && each.severity() != Severity.INFO)
            .filter(
                each ->
                    id.isEmpty() || each.about().filter(about -> about.id().equals(id)).isPresent())
            .toList();
    if (findings.isEmpty()) {
      console.err().println("hydria: there is no such error or warning, so nothing is saved");
      return FAILED;
    }
    for (Finding finding : findings) {
      Waiver waiver =
          Waivers.add(
              reading.design(),
              finding,
              parsed.matchedOptionValue("--reason", ""),
              parsed.matchedOptionValue("--by", ""),
              analysis);
      console.out().println(waiver.getId() + ": " + finding.message());
    }
    return ConvertCommand.write(
        reading.design(),
        parsed.matchedOptionValue("--save", model),
        Arguments.NONE,
        contributions,
        console);
  }
}
