package org.hydria.cli;

import java.util.List;
import org.hydria.core.Contributions;
import org.hydria.core.Plugin;
import org.hydria.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Lists what is loaded, and what could not be. */
record PluginsCommand(Contributions contributions, Console console) implements Subcommand {
  @Override
  public String name() {
    return "plugins";
  }

  @Override
  public Message summary() {
    return Message.of(
        "Lists the plug-ins that are loaded, with what each contributes, and those that failed.");
  }

  @Override
  public void declare(CommandSpec spec) {
    // It takes no arguments.
  }

  @Override
  public int run(ParseResult parsed) {
    List<Plugin> plugins = contributions.plugins();
    plugins.forEach(plugin -> plugin.lines().forEach(console.out()::println));
    return plugins.stream().allMatch(plugin -> plugin.faults().isEmpty()) ? DONE : FAILED;
  }
}
