package org.hydria.checks;

import static org.hydria.checks.Faults.impossible;
import static org.hydria.checks.Faults.metres;

import java.util.List;
import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Pipes;
import org.hydria.model.CurvePoint;
import org.hydria.model.Design;
import org.hydria.model.Node;
import org.hydria.model.PressureVessel;
import org.hydria.model.Tank;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** A tank's levels are in order and within its volume curve, and a vessel's air fits in it. */
@Component
public final class TankCheck implements InputCheck {
  private static final double ROUNDING = 1e-6;

  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    for (Node node : design.getNodes()) {
      if (node instanceof Tank tank) {
        inspect(tank, findings);
      } else if (node instanceof PressureVessel vessel
          && Pipes.orNaN(vessel.getAirVolume()) > Pipes.orNaN(vessel.getVolume())) {
        findings.accept(
            impossible(
                vessel,
                "{0}: the air volume is {1}, more than the whole volume of {2}",
                Quantity.given(vessel.getAirVolume(), Unit.CUBIC_METRE),
                Quantity.given(vessel.getVolume(), Unit.CUBIC_METRE)));
      }
    }
  }

  private static void inspect(Tank tank, Consumer<Finding> findings) {
    double lowest = Pipes.orNaN(tank.getMinLevel());
    double highest = Pipes.orNaN(tank.getMaxLevel());
    double initial = Pipes.orNaN(tank.getInitialLevel());
    if (lowest > highest) {
      findings.accept(
          impossible(
              tank,
              "{0}: the lowest level is {1}, above the highest level of {2}",
              metres(lowest),
              metres(highest)));
    } else if (initial < lowest || initial > highest) {
      findings.accept(
          impossible(
              tank,
              "{0}: the initial level is {1}, outside its range of {2} to {3}",
              metres(initial),
              metres(lowest),
              metres(highest)));
    }
    List<CurvePoint> points =
        tank.getVolumeCurve() == null ? List.of() : tank.getVolumeCurve().getPoints();
    if (!points.isEmpty()) {
      double first = Pipes.orNaN(points.get(0).getX());
      double last = Pipes.orNaN(points.get(points.size() - 1).getX());
      if (lowest < first - ROUNDING || highest > last + ROUNDING) {
        findings.accept(
            impossible(
                tank,
                "{0}: its volume curve covers {1} to {2}, but its levels run from {3} to {4}",
                metres(first),
                metres(last),
                metres(lowest),
                metres(highest)));
      }
    }
  }
}
