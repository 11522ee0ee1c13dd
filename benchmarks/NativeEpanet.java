import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times a native EPANET library on a file, and prints the same JSON as {@code hydria bench}. Given
 * a pressure too, it prints the fire flows of a file that fireflow.js has prepared.
 */
public final class NativeEpanet {
  private static final int FRESH_FLOWS_NO_SAVING = 10;
  private static final int ELEVATION = 0;
  private static final int HEAD = 10;
  private static final double MOST_FLOW = 20_000;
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
    if (args.length > 2) {
      epanet.sweep(args[1], Double.parseDouble(args[2]));
      return;
    }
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

  /**
   * Doubles the draw until the pressure fails, and then halves the gap to 1 %. Each solve starts
   * from the last flows and statuses, which is EPANET's fastest way.
   */
  private void sweep(String file, double required) {
    call("EN_open", project, file, file + ".rpt", "");
    call("EN_setstatusreport", project, 0);
    call("EN_setreport", project, "MESSAGES NO");
    var nodes = new IntByReference();
    var sources = new IntByReference();
    call("EN_getcount", project, 0, nodes);
    call("EN_getcount", project, 1, sources);
    call("EN_openH", project);
    call("EN_initH", project, FRESH_FLOWS_NO_SAVING);
    List<Double> flows = new ArrayList<>();
    long start = System.nanoTime();
    for (int node = 1; node <= nodes.getValue() - sources.getValue(); node++) {
      call("EN_adddemand", project, node, 0.0, "fire", "fire");
      var last = new IntByReference();
      call("EN_getnumdemands", project, node, last);
      double low = 0;
      double high = holds(node, last.getValue(), 0, required) ? 30 : 0;
      for (;
          high > 0 && high < MOST_FLOW && holds(node, last.getValue(), high, required);
          high *= 2) {
        low = high;
      }
      while (high - low > Math.max(0.01 * low, 0.01)) {
        double middle = (low + high) / 2;
        boolean holds = holds(node, last.getValue(), middle, required);
        low = holds ? middle : low;
        high = holds ? high : middle;
      }
      flows.add((low + high) / 2);
      call("EN_deletedemand", project, node, last.getValue());
    }
    System.out.println(
        "{\"seconds\": " + (System.nanoTime() - start) / 1e9 + ", \"flows\": " + flows + "}");
  }

  private boolean holds(int node, int demand, double flow, double required) {
    var head = new DoubleByReference();
    var elevation = new DoubleByReference();
    call("EN_setbasedemand", project, node, demand, flow);

    call("EN_runH", project, new NativeLongByReference());
    call("EN_getnodevalue", project, node, HEAD, head);
    call("EN_getnodevalue", project, node, ELEVATION, elevation);
    return head.getValue() - elevation.getValue() > required;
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
