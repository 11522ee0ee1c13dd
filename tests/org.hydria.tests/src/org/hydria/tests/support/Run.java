package org.hydria.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydria.cli.Cli;
import org.hydria.core.Contributions;

/** What a command printed, and how it ended. */
public record Run(int exit, String out, String err) {
  /** Runs the command line within this process. */
  public static Run hydria(Object... arguments) {
    return with(Installed.ALL, arguments);
  }

  public static Run with(Contributions contributions, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    var console = new org.hydria.cli.Console(new PrintWriter(out), new PrintWriter(err));
    int exit =
        new Cli(contributions, "test", console)
            .run(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  /** Runs another program to its end. */
  public static Run of(ProcessBuilder program) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("hydria", ".err");
    try {
      Process process = program.redirectError(errors.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Run(process.waitFor(), out, Files.readString(errors));
    } finally {
      Files.delete(errors);
    }
  }

  /** Runs a built product by its own script, with no display and a plain locale. */
  public static Run product(
      Path home, Path folder, Map<String, String> environment, Object... arguments)
      throws IOException, InterruptedException {
    var program =
        new ProcessBuilder(
                Stream.concat(Stream.of(home.resolve("hydria")), Stream.of(arguments))
                    .map(Object::toString)
                    .toList())
            .directory(folder.toFile());
    program.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "LANG"));
    program.environment().put("LC_ALL", "C");
    program.environment().putAll(environment);
    return of(program);
  }

  public Run expect(int wanted) {
    assertEquals(wanted, exit, err + out);
    return this;
  }

  public Run saying(String... parts) {
    Stream.of(parts)
        .forEach(part -> assertTrue(err.contains(part), () -> "“" + part + "” is not in: " + err));
    return this;
  }
}
