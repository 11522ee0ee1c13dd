package org.hydria.transients;

import static org.hydria.model.HydriaPackage.Literals.MANOEUVRE__MOTION;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Values;
import org.hydria.model.Curve;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Event;
import org.hydria.model.Junction;
import org.hydria.model.Manoeuvre;
import org.hydria.model.Motion;
import org.hydria.model.Pump;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.Valve;

/** What is wrong with an event's own data, or with the devices that it would use. */
public final class EventFaults {
  private EventFaults() {}

  /** They stop the event, and nothing else. */
  public static List<Finding> of(Event event, Design design) {
    List<Message> causes = new ArrayList<>();
    Set<Element> moved = new HashSet<>();
    for (Manoeuvre manoeuvre :
        event.getManoeuvres().stream().filter(each -> each.getElement() != null).toList()) {
      Element element = manoeuvre.getElement();
      if (!moved.add(element)) {
        causes.add(Message.of("{0} has two manoeuvres", Features.named(element)));
      } else if (!suits(manoeuvre.getMotion(), element)) {
        causes.add(
            Message.of(
                "“{0}” doesn't apply to {1}",
                Values.shown(manoeuvre, MANOEUVRE__MOTION), Features.named(element)));
      } else if (manoeuvre.getLaw() != null && !isLaw(manoeuvre.getLaw())) {
        causes.add(
            Message.of("{0} must have shares from 0 to 1", Features.named(manoeuvre.getLaw())));
      }
    }
    design.getDevices().stream()
        .filter(
            device ->
                device.getPipe() != null
                    && device.getChainage()
                        > Pipes.length(device.getPipe()) + Pipes.LENGTH_TOLERANCE)
        .forEach(
            device ->
                causes.add(
                    Message.of("{0} stands beyond the end of its pipe", Features.named(device))));
    return causes.stream()
        .map(
            cause ->
                Finding.error(
                    "transient.impossible",
                    event,
                    Message.of("{0} can't be simulated: {1}", Features.named(event), cause)))
        .toList();
  }

  private static boolean suits(Motion motion, Element element) {
    boolean valve = element instanceof Valve || element instanceof RisingMain;
    return switch (motion) {
      case TRIP, START -> element instanceof Station || element instanceof Pump;
      case CLOSE, OPEN -> valve;
      case CUT_FLOW -> valve || element instanceof Junction;
    };
  }

  private static boolean isLaw(Curve curve) {
    return !curve.getPoints().isEmpty()
        && curve.getPoints().stream()
            .flatMapToDouble(
                point -> DoubleStream.of(Pipes.orNaN(point.getX()), Pipes.orNaN(point.getY())))
            .allMatch(share -> share >= 0 && share <= 1);
  }
}
