package org.hydria.transients.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.results.LongSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Event;
import org.hydria.transients.Envelope;
import org.hydria.transients.EventRun;
import org.hydria.transients.EventRuns;
import org.hydria.transients.Verdict;
import org.osgi.service.component.annotations.Component;

/**
 * Simulates each event at every edit, unless it is too large for that, and draws its envelopes in
 * long sections.
 */
@Component
public final class TransientCheck implements Check, LongSection.Tracer {
  /** About a quarter of a second's work, in steps of one grid point. */
  private static final double MOST_WORK = 5e7;

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    for (Event event : analysis.design().getEvents()) {
      EventRun prepared = EventRuns.of(analysis).prepared(event);
      if (prepared.isSound() && prepared.work() > MOST_WORK) {
        findings.accept(
            Finding.warning(
                "transient.not-run",
                event,
                Message.of(
                    "{0} is too large to be simulated at every edit. Simulate it as a calculation, or see the report",
                    Features.named(event))));
      } else {
        Verdict.of(EventRuns.of(analysis).finished(event)).forEach(findings);
      }
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "transient.",
        "In a simulated event the pressure must stay within each pipe's class, and at or above the surge rules' lowest pressure. Where the steady pressure is near that already, it may dip by the rules' allowance. No cavity may open, and no vessel or surge tank may drain.");
  }

  @Override
  public Optional<LongSection> along(ElementRef link, Analysis analysis, List<LoadCase> cases) {
    List<LongSection.Line> lines = new ArrayList<>();
    List<LongSection.Mark> marks = new ArrayList<>();
    boolean first = true;
    for (Event event : analysis.design().getEvents()) {
      EventRun run = EventRuns.of(analysis).prepared(event);
      if (cases.contains(run.loadCase())
          && run.isSound()
          && run.grid().stream().anyMatch(each -> ElementRef.of(each.pipe()).equals(link))
          && EventRuns.of(analysis).finished(event).isSound()) {
        List<Envelope> points = run.envelopes(link.id());
        lines.add(
            line(
                LongSection.Kind.ENVELOPE,
                Message.of("Highest, {0}", event.getId()),
                points,
                Envelope::highest));
        lines.add(
            line(
                LongSection.Kind.ENVELOPE,
                Message.of("Lowest, {0}", event.getId()),
                points,
                Envelope::lowest));
        if (first) {
          lines.add(
              line(
                  LongSection.Kind.VAPOUR,
                  Message.of("Vapour"),
                  points,
                  point -> point.level() + run.vapourPressure()));
        }
        first = false;
        mark(
            points.stream()
                .filter(Envelope::isTooHigh)
                .max(Comparator.comparingDouble(point -> point.highestPressure() - point.rated())),
            Envelope::highest,
            Message.of("Above the class in {0}", event.getId()),
            marks);
        mark(
            points.stream()
                .filter(Envelope::isTooLow)
                .min(Comparator.comparingDouble(Envelope::lowestPressure)),
            Envelope::lowest,
            Message.of("Below the lowest allowed in {0}", event.getId()),
            marks);
      }
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new LongSection(lines, List.of(), marks));
  }

  private static void mark(
      Optional<Envelope> worst,
      ToDoubleFunction<Envelope> head,
      Message text,
      List<LongSection.Mark> marks) {
    worst.ifPresent(
        point ->
            marks.add(
                new LongSection.Mark(
                    point.chainage(), head.applyAsDouble(point), text.toString())));
  }

  private static LongSection.Line line(
      LongSection.Kind kind, Message name, List<Envelope> points, ToDoubleFunction<Envelope> head) {
    return new LongSection.Line(
        kind,
        name.toString(),
        points.stream().mapToDouble(Envelope::chainage).toArray(),
        points.stream().mapToDouble(head).toArray());
  }
}
