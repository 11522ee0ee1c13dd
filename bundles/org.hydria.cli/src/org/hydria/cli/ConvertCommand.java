package org.hydria.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Layout;
import org.hydria.core.io.Formats;
import org.hydria.core.io.InputException;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.io.Reading;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Reads a model in one format and writes it in another. */
record ConvertCommand(Contributions contributions, Console console) implements Subcommand {
  @Override
  public String name() {
    return "convert";
  }

  @Override
  public Message summary() {
    return Message.of("Saves a model in the format that the extension of OUT names.");
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.path(0, "IN", "The model to read."));
    spec.addPositional(Subcommand.path(1, "OUT", "The file to write."));
    for (Parameter parameter : parameters()) {
      if (spec.findOption(parameter.name()) == null) {
        spec.addOption(Subcommand.option(parameter));
      }
    }
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    var formats = new Formats(contributions);
    Path target = parsed.commandSpec().positionalParameters().get(1).getValue();
    ModelWriter writer = formats.writerFor(target);
    Arguments arguments = Subcommand.typed(parameters(), parsed);
    for (Parameter parameter : parameters()) {
      if (arguments.text(parameter).isPresent() && !writer.parameters().contains(parameter)) {
        throw new UsageException(
            Message.of("--{0} doesn't apply to .{1} files", parameter.name(), writer.extension()));
      }
    }
    Reading reading = formats.read(parsed.commandSpec().positionalParameters().get(0).getValue());
    console.remark(reading.notes());
    return write(reading.design(), target, arguments, contributions, console);
  }

  /** Saves a design in the format of the target's extension, and returns the exit code. */
  static int write(
      Design design,
      Path target,
      Arguments arguments,
      Contributions contributions,
      Console console) {
    ModelWriter writer = new Formats(contributions).writerFor(target);
    if (writer.wantsLayout()) {
      Layout.complete(design, contributions);
    }
    return write(
        writer,
        new Analysis(design, contributions, console.progress()),
        target,
        arguments,
        console);
  }

  static int write(
      ModelWriter writer, Analysis analysis, Path target, Arguments arguments, Console console) {
    try {
      List<Finding> notes = Formats.write(writer, analysis, target, arguments);
      console.remark(notes);
      return notes.stream().anyMatch(Finding::isError) ? FAILED : DONE;
    } catch (IOException e) {
      return console.cannotWrite(target, e);
    }
  }

  private List<Parameter> parameters() {
    return contributions.all(ModelWriter.class).stream()
        .flatMap(writer -> writer.parameters().stream())
        .toList();
  }
}
