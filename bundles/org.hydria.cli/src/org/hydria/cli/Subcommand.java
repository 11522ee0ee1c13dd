package org.hydria.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One command of the command line. */
interface Subcommand {
  int DONE = 0;
  int FAILED = 1;
  int REFUSED = 2;

  String name();

  Message summary();

  /** Adds the command's options and positional arguments. */
  void declare(CommandSpec spec);

  /** Returns the exit code. */
  int run(ParseResult arguments) throws InputException;

  static PositionalParamSpec path(int index, String label, String description) {
    return PositionalParamSpec.builder()
        .index(String.valueOf(index))
        .required(true)
        .paramLabel(label)
        .type(Path.class)
        .description(description)
        .build();
  }

  static OptionSpec option(Parameter parameter) {
    String label =
        switch (parameter.kind()) {
          case NUMBER -> "X";
          case TEXT, FLAG, MATERIAL -> "TEXT";
          case FILE -> "FILE";
          case SCENARIO, EVENT, NODES, LINKS -> "ID";
        };
    if (parameter.kind() == Parameter.Kind.FLAG) {
      return OptionSpec.builder("--" + parameter.name())
          .type(boolean.class)
          .description(literal(parameter.help()))
          .build();
    }
    return OptionSpec.builder("--" + parameter.name())
        .paramLabel(label)
        .type(String.class)
        .description(literal(parameter.help()))
        .build();
  }

  static Arguments typed(Collection<Parameter> parameters, ParseResult parsed) {
    return new Arguments(
        parameters.stream()
            .map(Parameter::name)
            .distinct()
            .collect(
                Collectors.toMap(
                    name -> name,
                    name -> String.valueOf(parsed.<Object>matchedOptionValue("--" + name, "")))));
  }

  /** Picocli reads help as a format string. */
  static String literal(Message message) {
    return message.toString().replace("%", "%%");
  }

  static OptionSpec option(String name, String label, Class<?> type, String help) {
    return OptionSpec.builder(name).paramLabel(label).type(type).description(help).build();
  }

  static OptionSpec out() {
    return option(
        "--out", "DIR", Path.class, "Write the tables there as CSV, in place of printing them.");
  }

  static PositionalParamSpec models() {
    return PositionalParamSpec.builder()
        .arity("1..*")
        .required(true)
        .paramLabel("MODEL")
        .type(List.class)
        .auxiliaryTypes(Path.class)
        .description("The models, or folders to look for them in.")
        .build();
  }

  static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
