package org.hydria.cli;

import java.util.Map;
import org.hydria.core.Contributions;
import org.hydria.core.calculation.FileCommand;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The subcommand of a contributed {@link FileCommand}. */
record FiguresCommand(FileCommand command, Contributions contributions, Console console)
    implements Subcommand {
  @Override
  public String name() {
    return command.id();
  }

  @Override
  public Message summary() {
    return command.summary();
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(Subcommand.path(0, "MODEL", "The model to work on."));
  }

  @Override
  public int run(ParseResult parsed) throws InputException {
    FileCommand.Figures figures =
        command.run(parsed.commandSpec().positionalParameters().get(0).getValue(), contributions);
    console.remark(figures.findings());
    if (figures.byName().isEmpty()) {
      return FAILED;
    }
    console.printJson(
        json -> {
          json.writeStartObject();
          for (Map.Entry<String, Number> figure : figures.byName().entrySet()) {
            json.writeObjectField(figure.getKey(), figure.getValue());
          }
          json.writeEndObject();
        });
    return DONE;
  }
}
