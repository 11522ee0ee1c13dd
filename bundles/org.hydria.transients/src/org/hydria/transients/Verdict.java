package org.hydria.transients;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydria.core.check.Breaches;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Element;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.SurgeTank;
import org.hydria.model.units.Unit;
import org.hydria.transients.engine.Shaft;
import org.hydria.transients.engine.Vessel;

/**
 * Judges a finished simulation against the classes, the surge rules and the protection's own
 * limits.
 */
public final class Verdict {
  public static final String HIGH = "transient.high";
  public static final String LOW = "transient.low";
  public static final String DRAINS = "transient.drains";

  private final EventRun run;
  private final List<Finding> findings = new ArrayList<>();

  private Verdict(EventRun run) {
    this.run = run;
  }

  public static List<Finding> of(EventRun run) {
    if (!run.isSound()) {
      return run.faults();
    }
    var verdict = new Verdict(run);
    run.envelopes().stream()
        .collect(Collectors.groupingBy(Envelope::pipe, LinkedHashMap::new, Collectors.toList()))
        .forEach(verdict::judge);
    run.protection().forEach(verdict::judge);
    List<String> unsurveyed =
        run.grid().stream()
            .map(EventRun.Grid::pipe)
            .filter(pipe -> pipe.getProfile().isEmpty())
            .map(Pipe::getId)
            .distinct()
            .toList();
    if (!unsurveyed.isEmpty()) {
      verdict.say(
          Severity.INFO,
          "transient.no-profile",
          run.event(),
          "{0}: these pipes have no profile, and are taken as straight: {1}",
          Message.list(unsurveyed));
    }
    verdict.findings.sort(Comparator.comparing(Finding::severity).reversed());
    return verdict.findings;
  }

  private void judge(Pipe pipe, List<Envelope> points) {
    points.stream()
        .filter(Envelope::isTooHigh)
        .max(Comparator.comparingDouble(point -> point.highestPressure() - point.rated()))
        .ifPresent(
            point ->
                say(
                    Severity.ERROR,
                    HIGH,
                    pipe,
                    "{0} raises the pressure to {1} at {2}, above the {3} of its class",
                    Quantity.against(point.highestPressure(), point.rated(), Unit.METRE),
                    point.place(),
                    Quantity.of(point.rated(), Unit.METRE)));
    points.stream()
        .filter(Envelope::isTooLow)
        .min(Comparator.comparingDouble(point -> point.lowestPressure() - point.floor()))
        .ifPresent(
            point ->
                say(
                    Severity.ERROR,
                    LOW,
                    pipe,
                    "{0} drops the pressure to {1} at {2}, below the lowest allowed, {3}",
                    Quantity.against(point.lowestPressure(), point.floor(), Unit.METRE),
                    point.place(),
                    Quantity.of(point.floor(), Unit.METRE)));
    points.stream()
        .filter(Envelope::boils)
        .findFirst()
        .ifPresent(
            point ->
                say(
                    Severity.ERROR,
                    "transient.cavity",
                    pipe,
                    "{0} parts the column at {1}. The peaks that follow its collapse are estimates",
                    point.place()));
  }

  private void judge(Element device) {
    if (device instanceof PressureVessel shell && run.branchOf(device) instanceof Vessel vessel) {
      double pressure =
          vessel.headAt(vessel.leastAir())
              - Objects.requireNonNullElse(shell.getElevation(), run.jointOf(device).level());
      double rated =
          Pipes.orNaN(shell.getPressureClass())
              / Designs.fluid(run.loadCase().design()).specificWeight();
      if (vessel.mostAir() >= shell.getVolume()) {
        say(
            Severity.ERROR,
            DRAINS,
            device,
            "{0} drains {1}: its air would grow to {2}, and it holds {3}. The results after that don't hold",
            Features.named(device),
            Quantity.of(vessel.mostAir(), Unit.LITRE),
            Quantity.of(shell.getVolume(), Unit.LITRE));
      }
      if (Breaches.exceeds(pressure, rated)) {
        say(
            Severity.ERROR,
            HIGH,
            device,
            "{0} raises the pressure to {1} at {2}, above the {3} of its class",
            Quantity.of(pressure, Unit.METRE),
            Features.named(device),
            Quantity.of(rated, Unit.METRE));
      }
      stillMoving(
          device,
          vessel.air() >= vessel.mostAir() && vessel.flow() < -1e-6
              || vessel.air() <= vessel.leastAir() && vessel.flow() > 1e-6);
    } else if (device instanceof SurgeTank tank && run.branchOf(device) instanceof Shaft shaft) {
      judge(tank, shaft);
    }
  }

  private void judge(SurgeTank tank, Shaft shaft) {
    if (shaft.lowest() < run.jointOf(tank).level()) {
      say(
          Severity.ERROR,
          DRAINS,
          tank,
          "{0} drains {1}: its level would fall to {2}. The results after that don't hold",
          Features.named(tank),
          Quantity.of(shaft.lowest(), Unit.METRE));
    }
    if (shaft.highest() >= Pipes.orNaN(tank.getTopLevel())) {
      say(Severity.WARNING, "transient.spills", tank, "{0} makes {1} spill", Features.named(tank));
    }
    stillMoving(
        tank,
        shaft.level() <= shaft.lowest() && shaft.flow() < -1e-6
            || shaft.level() >= shaft.highest()
                && shaft.flow() > 1e-6
                && shaft.level() != Pipes.orNaN(tank.getTopLevel()));
  }

  private void stillMoving(Element device, boolean moving) {
    if (moving) {
      say(
          Severity.ERROR,
          "transient.unfinished",
          device,
          "{0} ends before {1} has reached its extreme. Give it a longer duration",
          Features.named(device));
    }
  }

  /** The pattern's {0} is the event. */
  private void say(
      Severity severity, String code, Element about, String pattern, Object... values) {
    Finding finding =
        Finding.of(
            severity,
            code,
            about,
            new Message(
                pattern,
                Stream.concat(Stream.of(Features.named(run.event())), Stream.of(values)).toList()));
    findings.add(
        run.loadCase().analysis().cases().size() > 1 && severity != Severity.INFO
            ? finding.in(run.loadCase().id())
            : finding);
  }
}
