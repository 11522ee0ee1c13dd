package org.hydria.transients;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.NetworkModel;
import org.hydria.model.Element;
import org.hydria.model.Event;
import org.hydria.model.Manoeuvre;
import org.hydria.model.Motion;
import org.hydria.transients.engine.Gate;
import org.hydria.transients.engine.Pumps;

/** What an event's manoeuvres do, as functions of time. */
record Script(Event event) {
  Optional<Manoeuvre> on(Element element) {
    return event.getManoeuvres().stream()
        .filter(each -> ElementRef.of(each.getElement()).equals(ElementRef.of(element)))
        .findFirst();
  }

  /** Whether the element is shut or stopped when the event begins. */
  boolean startsShut(Element element) {
    return on(element).filter(Script::opens).isPresent();
  }

  static boolean opens(Manoeuvre manoeuvre) {
    return manoeuvre.getMotion() == Motion.START || manoeuvre.getMotion() == Motion.OPEN;
  }

  /** When the last manoeuvre is over. */
  double end() {
    return event.getManoeuvres().stream()
        .mapToDouble(each -> each.getStart() + each.getTime())
        .max()
        .orElse(0);
  }

  /** The share of the opening, flow or speed against time. */
  static DoubleUnaryOperator share(Manoeuvre manoeuvre) {
    boolean opens = opens(manoeuvre);
    double start = manoeuvre.getStart();
    double takes = manoeuvre.getTime();
    double exponent = manoeuvre.getExponent();
    DoubleUnaryOperator law =
        manoeuvre.getLaw() != null
            ? NetworkModel.polyline(manoeuvre.getLaw())::within
            : done -> Math.pow(opens ? done : 1 - done, exponent);
    return time ->
        time <= start ? (opens ? 0 : 1) : law.applyAsDouble(Math.min(1, (time - start) / takes));
  }

  /**
   * The speed against time of a pump that runs at a share of its rated speed, with the shaft power
   * that it takes there.
   */
  DoubleUnaryOperator speed(
      Element pump, double running, @Nullable Double inertia, double rated, double power) {
    DoubleUnaryOperator share =
        on(pump)
            .<DoubleUnaryOperator>map(
                manoeuvre -> {
                  double start = manoeuvre.getStart();
                  double mass = inertia == null ? 0 : inertia;
                  return opens(manoeuvre) || manoeuvre.getTime() > 0
                      ? share(manoeuvre)
                      : time ->
                          Pumps.runDown(time - start, mass, running * rated * Math.PI / 30, power);
                })
            .orElse(time -> 1);
    return time -> running * share.applyAsDouble(time);
  }

  void move(Element valve, Gate gate) {
    on(valve)
        .ifPresent(
            manoeuvre -> gate.moving(share(manoeuvre), manoeuvre.getMotion() == Motion.CUT_FLOW));
  }
}
