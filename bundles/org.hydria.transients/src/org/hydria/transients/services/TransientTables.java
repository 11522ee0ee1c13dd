package org.hydria.transients.services;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Plot;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.model.AirValve;
import org.hydria.model.Element;
import org.hydria.model.Event;
import org.hydria.model.Node;
import org.hydria.model.units.Unit;
import org.hydria.sewage.Cases;
import org.hydria.transients.Envelope;
import org.hydria.transients.EventRun;
import org.hydria.transients.Recorder;
import org.hydria.transients.Verdict;
import org.hydria.transients.engine.Relief;
import org.hydria.transients.engine.Shaft;
import org.hydria.transients.engine.Vessel;
import org.osgi.service.component.annotations.Component;

/**
 * Simulates an event, and gives its envelopes, its series and every change that the grid made to a
 * wave speed.
 */
@Component
public final class TransientTables implements Calculation {
  private static final Parameter EVENT =
      Parameter.elements(
          "event", Parameter.Kind.EVENT, "Event", "Its id. It is needed if there are several.");
  private static final Parameter WATCH =
      Parameter.elements(
          "watch",
          Parameter.Kind.NODES,
          "Also plot",
          "Nodes whose heads are kept against time, beside those of the manoeuvres and the protection.");
  private static final Parameter STEP =
      Parameter.number(
          "time-step",
          Unit.EXACT_SECOND,
          Message.of("Time step"),
          Message.of("The longest step, in place of the event's."));
  private static final Parameter DURATION =
      Parameter.number(
          "duration",
          Unit.EXACT_SECOND,
          Message.of("Duration"),
          Message.of("In place of the event's."));
  private static final Column PIPE = Column.text("pipe", "Pipe");
  private static final Column CHAINAGE = metres("chainage", "Chainage");
  private static final int MOST_PLOTTED = 6;

  @Override
  public String id() {
    return "transient";
  }

  @Override
  public Message title() {
    return Message.of("Simulate a Transient");
  }

  @Override
  public Message summary() {
    return Message.of(
        "Simulates an event by the method of characteristics, and gives its envelopes.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(EVENT, Parameter.ONLY_SCENARIO, WATCH, STEP, DURATION);
  }

  @Override
  public Outcome run(Analysis whole, Arguments arguments) {
    List<String> ids =
        whole.design().getEvents().stream().map(each -> ElementRef.of(each).id()).toList();
    int chosen = arguments.text(EVENT).map(ids::indexOf).orElse(ids.size() == 1 ? 0 : -1);
    if (chosen < 0) {
      throw new UsageException(
          ids.isEmpty()
              ? Message.of("The model has no event. Add one, with a manoeuvre")
              : Message.of("Name one of these events: {0}", Message.list(ids)));
    }
    Analysis analysis =
        whole.after(
            copy -> {
              arguments.number(STEP).ifPresent(copy.getEvents().get(chosen)::setTimeStep);
              arguments.number(DURATION).ifPresent(copy.getEvents().get(chosen)::setDuration);
            });
    Event event = analysis.design().getEvents().get(chosen);
    EventRun run =
        new EventRun(
                event,
                arguments.text(Parameter.ONLY_SCENARIO).isPresent()
                    ? arguments.loadCase(analysis)
                    : EventRun.caseOf(event, analysis),
                Map.of())
            .run(arguments.elements(WATCH, analysis.design(), Node.class), analysis.progress());
    return run.isSound()
        ? Outcome.of(
                List.of(
                    extremes(run),
                    protection(run),
                    settings(run),
                    speeds(run),
                    envelope(run),
                    series(run)),
                Verdict.of(run))
            .plotting(plots(run))
        : Outcome.unsolved(run.faults());
  }

  static Table settings(EventRun run) {
    Table table =
        Table.of(
            "run",
            "The run",
            Column.text("event", "Event"),
            Cases.SCENARIO,
            Column.number("duration_s", "Duration", Unit.EXACT_SECOND, 1),
            Column.number("time_step_s", "Time step", Unit.EXACT_SECOND, 5),
            Column.number("points", "Grid points", Unit.NONE, 0),
            Column.number("steps", "Steps", Unit.NONE, 0));
    table.add(
        run.event().getId(),
        run.loadCase().id(),
        run.duration(),
        run.timeStep(),
        run.points(),
        run.steps());
    return table;
  }

  static Table extremes(EventRun run) {
    Table table =
        Table.of(
            "extremes",
            "Extremes",
            PIPE,
            metres("max_pressure", "Highest pressure"),
            metres("max_at", "At chainage"),
            metres("class", "Class limit"),
            metres("min_pressure", "Lowest pressure"),
            metres("min_at", "At chainage"));
    run.envelopes().stream()
        .collect(Collectors.groupingBy(Envelope::pipe, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (pipe, points) -> {
              Envelope high =
                  Collections.max(points, Comparator.comparingDouble(Envelope::highestPressure));
              Envelope low =
                  Collections.min(points, Comparator.comparingDouble(Envelope::lowestPressure));
              table.add(
                  pipe.getId(),
                  high.highestPressure(),
                  high.chainage(),
                  high.rated(),
                  low.lowestPressure(),
                  low.chainage());
            });
    return table;
  }

  static Table protection(EventRun run) {
    Table table =
        Table.of(
            "protection",
            "Protection",
            Cases.ID,
            Column.number("min_air_l", "Least air", Unit.LITRE),
            Column.number("max_air_l", "Most air", Unit.LITRE),
            metres("min_level", "Lowest level"),
            metres("max_level", "Highest level"),
            Column.number("spilled_l", "Spilled", Unit.LITRE));
    double none = Double.NaN;
    for (Element device : run.protection()) {
      if (device instanceof AirValve) {
        table.add(device.getId(), none, run.jointOf(device).largestCavity(), none, none, none);
      } else if (run.branchOf(device) instanceof Vessel vessel) {
        table.add(device.getId(), vessel.leastAir(), vessel.mostAir(), none, none, none);
      } else if (run.branchOf(device) instanceof Shaft shaft) {
        table.add(device.getId(), none, none, shaft.lowest(), shaft.highest(), none);
      } else {
        table.add(
            device.getId(), none, none, none, none, ((Relief) run.branchOf(device)).spilled());
      }
    }
    return table;
  }

  static Table speeds(EventRun run) {
    Table table =
        Table.of(
            "wave-speeds",
            "Wave speeds",
            PIPE,
            CHAINAGE,
            metres("length", "Length"),
            Column.number("cells", "Cells", Unit.NONE, 0),
            Column.number("wave_speed_mps", "Wave speed", Unit.METRE_PER_SECOND, 1),
            Column.number("used_mps", "On the grid", Unit.METRE_PER_SECOND, 1),
            Column.number("change_percent", "Change", Unit.PERCENT, 2),
            Column.words("remark", "Remark"));
    run.grid()
        .forEach(
            each ->
                table.add(
                    each.pipe().getId(),
                    each.start(),
                    each.length(),
                    each.cells(),
                    each.waveSpeed(),
                    each.speedUsed(),
                    each.speedUsed() / each.waveSpeed() - 1,
                    each.cells() == 0 ? "rigid column" : ""));
    return table;
  }

  static List<Plot> plots(EventRun run) {
    return Stream.of(EventRun.HEAD, EventRun.FLOW, EventRun.AIR)
        .map(
            quantity ->
                new Plot(
                    Message.of("{0} in {1}", quantity.title(), run.event().getId()),
                    Message.of("Time (s)"),
                    Message.of("{0} ({1})", quantity.title(), quantity.unit().symbol()),
                    run.recorder().series().stream()
                        .filter(each -> each.quantity() == quantity)
                        .limit(MOST_PLOTTED)
                        .map(
                            each ->
                                new Plot.Line(
                                    each.id(),
                                    run.recorder().times(),
                                    DoubleStream.of(each.values())
                                        .map(quantity.unit()::fromSi)
                                        .toArray()))
                        .toList(),
                    List.of()))
        .filter(plot -> !plot.lines().isEmpty())
        .toList();
  }

  private static Table envelope(EventRun run) {
    Table table =
        Table.of(
            "envelope",
            "Envelope",
            PIPE,
            CHAINAGE,
            metres("max_head", "Highest head"),
            metres("min_head", "Lowest head"),
            metres("steady_head", "Steady head"),
            metres("level", "Level"),
            metres("max_pressure", "Highest pressure"),
            metres("min_pressure", "Lowest pressure"));
    run.envelopes()
        .forEach(
            point ->
                table.add(
                    point.pipe().getId(),
                    point.chainage(),
                    point.highest(),
                    point.lowest(),
                    point.steady(),
                    point.level(),
                    point.highestPressure(),
                    point.lowestPressure()));
    return table;
  }

  private static Table series(EventRun run) {
    List<Recorder.Series> all = run.recorder().series();
    double[] times = run.recorder().times();
    return new Table(
        "series",
        Message.of("Series"),
        Stream.concat(
                Stream.of(Column.number("time_s", "Time", Unit.EXACT_SECOND, 3)),
                all.stream()
                    .map(
                        each ->
                            new Column(
                                each.id() + "_" + each.quantity().key(),
                                Message.of("{0}: {1}", each.id(), each.quantity().title()),
                                true,
                                each.quantity().unit(),
                                each.quantity().decimals())))
            .toList(),
        IntStream.range(0, times.length)
            .mapToObj(
                i ->
                    Stream.<Object>concat(
                            Stream.of(times[i]), all.stream().map(each -> each.values()[i]))
                        .toList())
            .toList());
  }

  static Column metres(String key, String title) {
    return Column.number(key + "_m", title, Unit.METRE);
  }
}
