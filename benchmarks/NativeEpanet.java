import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times a native EPANET library on a file, and prints the same JSON as {@code hydria bench}. */
public final class NativeEpanet {
  private static final int FRESH_FLOWS_NO_SAVING = 10;
  private static final int LAST_WARNING = 100;

  private final NativeLibrary library;
  private final Pointer project;

  private NativeEpanet(String path) {
    library = NativeLibrary.getInstance(path);
    var created = new PointerByReference();
    call("EN_createproject", created);
    project = created.getValue();
  }

  public static void main(String[] args) throws IOException {
    var epanet = new NativeEpanet(args[0]);
    Path report = Files.createTempFile("epanet", ".rpt");
    Runnable open = () -> epanet.call("EN_open", epanet.project, args[1], report.toString(), "");
    double read =
        time(
            () -> {
              open.run();
              epanet.call("EN_close", epanet.project);
            });
    open.run();
    epanet.call("EN_setstatusreport", epanet.project, 0);
    epanet.call("EN_setreport", epanet.project, "MESSAGES NO");
    System.out.printf(
        Locale.ROOT,
        "{\"read_ms\": %f, \"first_solve_ms\": %f, \"period_ms\": %f}%n",
        read,
        time(() -> epanet.simulate(false)),
        time(() -> epanet.simulate(true)));
    epanet.call("EN_close", epanet.project);
    Files.delete(report);
  }

  private void simulate(boolean whole) {
    var seconds = new NativeLongByReference();
    call("EN_openH", project);
    call("EN_initH", project, FRESH_FLOWS_NO_SAVING);
    do {
      call("EN_runH", project, seconds);
      if (whole) {
        call("EN_nextH", project, seconds);
      }
    } while (whole && seconds.getValue().longValue() > 0);
    call("EN_closeH", project);
  }

  private void call(String function, Object... arguments) {
    int code = library.getFunction(function).invokeInt(arguments);
    if (code > LAST_WARNING) {
      throw new IllegalStateException(function + " gave error " + code);
    }
  }

  private static double time(Runnable task) {
    repeat(task, 1000, 1);
    List<Double> times = repeat(task, 1500, 3).stream().sorted().toList();
    return times.get(times.size() / 2);
  }

  private static List<Double> repeat(Runnable task, double milliseconds, int leastRuns) {
    List<Double> times = new ArrayList<>();
    for (double spent = 0;
        spent < milliseconds || times.size() < leastRuns;
        spent += times.get(times.size() - 1)) {
      long start = System.nanoTime();
      task.run();
      times.add((System.nanoTime() - start) / 1e6);
    }
    return times;
  }
}
