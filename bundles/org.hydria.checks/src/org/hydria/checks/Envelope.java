package org.hydria.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.Extreme;
import org.hydria.hydraulics.Run;
import org.hydria.model.Element;
import org.hydria.model.Pipe;
import org.hydria.model.RisingMain;

/**
 * Keeps, for each element, the finding of the run and the moment in which it is furthest past its
 * limit.
 */
final class Envelope {
  private record Worst(double excess, Finding finding) {}

  private final Map<ElementRef, Worst> worst = new LinkedHashMap<>();

  /**
   * The runs of the checked cases and of the network at rest, where pressures are usually highest.
   */
  static List<Run> runs(Analysis whole, Consumer<Finding> findings) {
    Analysis analysis = whole.network();
    List<Run> runs =
        new ArrayList<>(
            Run.ofAll(analysis).stream().flatMap(run -> run.withPeakHour().stream()).toList());
    if (!runs.isEmpty() && !analysis.cases().contains(analysis.atRest())) {
      Run.of(analysis.atRest())
          .ifPresentOrElse(
              runs::add,
              () ->
                  findings.accept(
                      Finding.warning(
                          "pressure.static-unknown",
                          null,
                          Message.of(
                              "The network has no solution at rest, so its static pressures went unchecked"))));
    }
    return runs;
  }

  /** Judges each case on its own, so that an element is named once in each scenario. */
  static void judgeEachCase(
      Analysis analysis, BiConsumer<Run, Envelope> judge, Consumer<Finding> findings) {
    for (Run ofCase : Run.ofAll(analysis)) {
      var envelope = new Envelope();
      ofCase.withPeakHour().forEach(run -> judge.accept(run, envelope));
      envelope.report(findings);
    }
  }

  /**
   * The pipes of a run that these checks judge. A rising main has its station's limits and checks.
   */
  static List<Pipe> pipes(Run run) {
    return Designs.only(Pipe.class, run.design().getLinks()).stream()
        .filter(pipe -> !(pipe instanceof RisingMain))
        .toList();
  }

  /** Offers a value that must not be above a limit. */
  void atMost(Element element, Extreme highest, double limit, Run run, Supplier<Finding> finding) {
    offer(element, highest.value() - limit, highest.time(), run, finding);
  }

  /** Offers a value that must not be below a limit. */
  void atLeast(Element element, Extreme lowest, double limit, Run run, Supplier<Finding> finding) {
    offer(element, limit - lowest.value(), lowest.time(), run, finding);
  }

  void report(Consumer<Finding> findings) {
    worst.values().forEach(each -> findings.accept(each.finding()));
  }

  private void offer(
      Element element, double excess, long time, Run run, Supplier<Finding> finding) {
    if (Limits.exceeds(excess, 0)) {
      Worst known = worst.get(ElementRef.of(element));
      if (known == null || Limits.exceeds(excess, known.excess())) {
        worst.put(
            ElementRef.of(element),
            new Worst(excess, run.timed(finding.get(), time).in(run.loadCase().id())));
      }
    }
  }
}
