package org.hydria.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.hydria.core.Contributions;
import org.osgi.framework.FrameworkUtil;

/** The headless application of the product. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {

    var out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
    var err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    String version = FrameworkUtil.getBundle(CliApplication.class).getVersion().toString();
    int exit = new Cli(Contributions.installed(), version, new Console(out, err)).run(arguments);
    // The launcher reports every exit code but 0 as a crash unless it is given other text, which it
    // then prints.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    return exit;
  }

  @Override
  public void stop() {}
}
