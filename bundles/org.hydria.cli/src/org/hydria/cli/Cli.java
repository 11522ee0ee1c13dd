package org.hydria.cli;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.PluginFailure;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.FileCommand;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Parses the arguments, runs the subcommand, and turns every failure into a message and an exit
 * code.
 */
public final class Cli {
  private final Console console;
  private final String version;
  private final Map<String, Subcommand> subcommands = new TreeMap<>();

  public Cli(Contributions contributions, String version, Console console) {
    this.console = console;
    this.version = version;
    add(new CheckCommand(contributions, console));
    add(new ConvertCommand(contributions, console));
    add(new ExplainCommand(contributions, console));
    add(new FixCommand(contributions, console));
    Stream.of(
            new DiffCommand(contributions, console),
            new ReportCommand(contributions, console),
            new OverviewCommand(contributions, console),
            new PluginsCommand(contributions, console),
            new WaiveCommand(contributions, console))
        .forEach(this::add);
    contributions
        .all(Calculation.class)
        .forEach(each -> add(new CalculationCommand(each, contributions, console)));
    contributions
        .all(FileCommand.class)
        .forEach(each -> add(new FiguresCommand(each, contributions, console)));
  }

  /** Returns the exit code. */
  public int run(String... arguments) {
    try {
      ParseResult parsed = commandLine().parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Subcommand.DONE;
      } else if (!parsed.hasSubcommand()) {
        return console.refuse("a command is missing. See hydria --help");
      }
      return subcommands.get(parsed.subcommand().commandSpec().name()).run(parsed.subcommand());
    } catch (CommandLine.ParameterException e) {
      return console.refuse(
          e.getMessage()
              + "\nSee "
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help");
    } catch (InputException | UsageException | PluginFailure e) {
      return console.refuse(e.getMessage());
    } catch (OutOfMemoryError e) {
      return console.refuse("there is not enough memory. Give Java more, as in JAVA_OPTS=-Xmx8g");
    } catch (RuntimeException e) {
      return console.refuse(
          "this is a fault in Hydria or a plug-in: "
              + e
              + Arrays.stream(e.getStackTrace()).findFirst().map(at -> " in " + at).orElse(""));
    } finally {
      console.flush();
    }
  }

  private void add(Subcommand subcommand) {
    subcommands.putIfAbsent(subcommand.name(), subcommand);
  }

  private CommandLine commandLine() {
    CommandSpec root =
        CommandSpec.create()
            .name("hydria")
            .version("Hydria " + version)
            .addOption(help())
            .addOption(
                OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version.")
                    .build());
    root.usageMessage()
        .customSynopsis("hydria [FILE]     opens the IDE", "       hydria COMMAND ...")
        .description("Designs water-supply and sewage-pumping systems.")
        .footer(
            "",
            "MODEL is a .hydria file, an EPANET .inp file, a workbook or a folder of tables.",
            "Exit codes: 0 done; 1 a failed check, or no solution; 2 bad usage or input.");
    for (Subcommand subcommand : subcommands.values()) {
      CommandSpec spec = CommandSpec.create().addOption(help());
      spec.usageMessage().description(Subcommand.literal(subcommand.summary()));
      try {
        subcommand.declare(spec);
        root.addSubcommand(subcommand.name(), spec);
      } catch (CommandLine.PicocliException e) {
        console
            .err()
            .println(
                Message.of(
                    "hydria: the command “{0}” is left out: {1}",
                    subcommand.name(), e.getMessage()));
      }
    }
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOut(console.out())
        .setErr(console.err());
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }
}
