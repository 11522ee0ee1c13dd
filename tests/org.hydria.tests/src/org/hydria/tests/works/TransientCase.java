package org.hydria.tests.works;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Column;
import org.hydria.model.Event;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.hydria.transients.Envelope;
import org.hydria.transients.EventRun;

/** The lines that the transient tests run, and ways to read a run. */
abstract class TransientCase {
  static final double G = 9.81;
  static final double FOOT = 0.3048;
  static final double ATMOSPHERE = 101_325 / 9810.0;

  /** A pipe from a reservoir to junction J, whose demand is cut. */
  static Net line(
      double head, double length, double bore, double speed, double velocity, double closure) {
    return new Net()
        .reservoir("R", head)
        .with("elevation", 0)
        .junction("J", 0, 1000 * velocity * Math.PI * bore * bore / 4)
        .pipe("P", "R", "J")
        .with("length", length, "diameter", 1000 * bore, "waveSpeed", speed)
        .add("Event", "E")
        .row("manoeuvres", "element", "J", "motion", "Cut flow", "time", closure);
  }

  static Net frictionless() {
    return line(200, 1000, 0.5, 1000, 1, 0).on("link/P").with("hazenWilliams", 1e8);
  }

  static Net trip() {
    return Net.station().add("Event", "E").row("manoeuvres", "element", "PS");
  }

  static EventRun run(Net net) {
    Analysis analysis = Installed.analyse(net.design());
    Event event = analysis.design().getEvents().get(0);
    EventRun run =
        new EventRun(event, EventRun.caseOf(event, analysis), Map.of())
            .run(List.of(), Progress.NONE);
    assertEquals(List.of(), run.faults());
    return run;
  }

  static double[] series(EventRun run, String id, Column quantity) {
    return run.recorder().series().stream()
        .filter(each -> each.id().equals(id) && each.quantity() == quantity)
        .findFirst()
        .orElseThrow()
        .values();
  }

  static double highest(Net net) {
    return run(net).envelopes().stream().mapToDouble(Envelope::highest).max().orElseThrow();
  }

  static double lowestPressure(Net net) {
    return run(net).envelopes().stream().mapToDouble(Envelope::lowestPressure).min().orElseThrow();
  }

  /** Some pumps share 20 L/s and an inertia of 1 kg·m², on the header H. */
  static Net pumped(int count) {
    Net net =
        new Net()
            .reservoir("W", 10)
            .junction("H", 0, 0)
            .reservoir("T", 60)
            .with("elevation", 0)
            .pipe("M", "H", "T")
            .with("waveSpeed", 400)
            .curve("C", "Pump", 20.0 / count, 60);
    IntStream.range(0, count)
        .forEach(i -> net.pump("U" + i, "W", "H").with("curve", "C", "inertia", 1.0 / count));
    return net;
  }
}
