package org.hydria.pumping.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.calculation.Plot;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.hydraulics.PumpType;
import org.hydria.model.Element;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.pumping.PumpDuty;

/** Draws a station's or a pump's system curve and pump curves, with the points where they meet. */
final class CurvePlot {
  private static final int STEPS = 60;

  /** The system curve is drawn this far past the largest flow. */
  private static final double BEYOND = 1.25;

  private CurvePlot() {}

  /** For a duty that has pumps. */
  static Plot of(Duty duty) {
    PumpType type = duty.pumps().orElseThrow();
    int count = duty.station().getDutyPumps();
    double reach = BEYOND * Math.max(duty.flow(), duty.fastest().flow());
    List<Plot.Line> lines =
        new ArrayList<>(
            List.of(line(Message.of("System"), reach, flow -> duty.system().head(flow, count))));
    List<Plot.Mark> marks = new ArrayList<>();
    for (DutyPoint point :
        Stream.concat(duty.points().stream(), Stream.of(duty.running())).distinct().toList()) {
      Message name =
          point.speed() < 1
              ? Message.of(
                  "{0} at {1}", point.running(), new Quantity(point.speed(), Unit.PERCENT, 0))
              : Message.of("{0} running", point.running());
      lines.add(
          line(
              name,
              Math.min(reach, point.running() * point.speed() * type.lastFlow()),
              flow ->
                  type.covers(flow / point.running(), point.speed())
                      ? type.head(flow / point.running(), point.speed())
                      : Double.NaN));
      if (point.flow() > 0) {
        marks.add(mark(point.flow(), point.head(), "{0}, {1}"));
      }
    }
    if (duty.running().speed() == 1) {
      marks.add(mark(duty.flow(), duty.head(), "Design: {0}"));
    }
    return plot(duty.station(), lines, marks);
  }

  /** For a pump that has a curve, at its largest flow. */
  static Plot of(PumpDuty duty) {
    PumpType type = duty.type().orElseThrow();
    DutyPoint point = duty.point();
    double reach = BEYOND * point.flow();
    List<Plot.Line> lines =
        new ArrayList<>(
            List.of(
                line(Message.of("System"), reach, duty.system()),
                line(
                    Message.of("{0} at {1}", 1, new Quantity(point.speed(), Unit.PERCENT, 0)),
                    reach,
                    flow ->
                        type.covers(flow, point.speed())
                            ? type.head(flow, point.speed())
                            : Double.NaN)));
    lines.removeIf(line -> DoubleStream.of(line.y()).allMatch(Double::isNaN));
    return plot(
        duty.pump(), lines, new ArrayList<>(List.of(mark(point.flow(), point.head(), "{0}, {1}"))));
  }

  private static Plot plot(Element plant, List<Plot.Line> lines, List<Plot.Mark> marks) {
    marks.sort(Comparator.comparingDouble(Plot.Mark::x));
    return new Plot(
        Message.of("Curves of {0}", plant.getId()),
        Message.of("Flow (L/s)"),
        Message.of("Head (m)"),
        lines,
        marks);
  }

  private static Plot.Mark mark(double flow, double head, String pattern) {
    return new Plot.Mark(
        Unit.LITRE_PER_SECOND.fromSi(flow),
        head,
        Message.of(
                pattern,
                new Quantity(flow, Unit.LITRE_PER_SECOND, 1),
                new Quantity(head, Unit.METRE, 1))
            .toString());
  }

  private static Plot.Line line(Message name, double last, DoubleUnaryOperator head) {
    double[] flows = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> last * i / STEPS).toArray();
    return new Plot.Line(
        name.toString(),
        DoubleStream.of(flows).map(Unit.LITRE_PER_SECOND::fromSi).toArray(),
        DoubleStream.of(flows).map(head).toArray());
  }
}
