package org.hydria.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints the calculation report, or a drawing. */
record ReportCommand(Contributions contributions, Console console) implements Subcommand {
  @Override
  public String name() {
    return "report";
  }

  @Override
  public Message summary() {
    return Message.of("Writes the calculation report, as .docx, .pdf, .html or .xlsx.");
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.path(0, "MODEL", "The model to report on."));
    spec.addOption(
        Subcommand.option("--out", "FILE", Path.class, "The file to write.").toBuilder()
            .required(true)
            .build());
    parameters().forEach(parameter -> spec.addOption(Subcommand.option(parameter)));
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    var formats = new Formats(contributions);
    Path model = parsed.commandSpec().positionalParameters().get(0).getValue();
    Path target = parsed.matchedOptionValue("--out", model);
    ModelWriter writer = formats.reportWriterFor(target);
    if (Subcommand.isSame(model, target)) {
      throw new UsageException(
          Message.of("--out names the model itself, and the report would replace it"));
    }
    Reading reading = formats.read(model);
    console.remark(reading.notes());
    return ConvertCommand.write(
        writer,
        new Analysis(reading.design(), contributions, console.progress()),
        target,
        Subcommand.typed(parameters(), parsed),
        console);
  }

  private Collection<Parameter> parameters() {
    return contributions.all(ModelWriter.class).stream()
        .filter(ModelWriter::isReport)
        .flatMap(writer -> writer.parameters().stream())
        .collect(
            Collectors.toMap(
                Parameter::name, each -> each, (first, later) -> first, LinkedHashMap::new))
        .values();
  }
}
