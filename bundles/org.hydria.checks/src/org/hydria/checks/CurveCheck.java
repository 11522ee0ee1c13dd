package org.hydria.checks;

import static org.hydria.checks.Faults.impossible;
import static org.hydria.model.HydriaPackage.Literals.CURVE__KIND;
import static org.hydria.model.HydriaPackage.Literals.CURVE__POINTS;
import static org.hydria.model.HydriaPackage.Literals.PATTERN__MULTIPLIERS;
import static org.hydria.model.HydriaPackage.Literals.PUMP__CURVE;
import static org.hydria.model.HydriaPackage.Literals.PUMP__EFFICIENCY_CURVE;
import static org.hydria.model.HydriaPackage.Literals.PUMP__NPSH_CURVE;
import static org.hydria.model.HydriaPackage.Literals.STATION__CURVE;
import static org.hydria.model.HydriaPackage.Literals.STATION__EFFICIENCY_CURVE;
import static org.hydria.model.HydriaPackage.Literals.STATION__NPSH_CURVE;
import static org.hydria.model.HydriaPackage.Literals.TANK__VOLUME_CURVE;
import static org.hydria.model.HydriaPackage.Literals.VALVE__CURVE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Values;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.CurvePoint;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Pattern;
import org.hydria.model.Pump;
import org.hydria.model.Station;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;
import org.osgi.service.component.annotations.Component;

/**
 * Patterns and curves have values, and each curve has the kind and the shape that its use needs.
 */
@Component
public final class CurveCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    Map<EObject, Finding> faults = new LinkedHashMap<>();
    for (Pattern pattern : design.getPatterns()) {
      if (pattern.getMultipliers().isEmpty()) {
        faults.put(pattern, ValuesCheck.missing(pattern, PATTERN__MULTIPLIERS));
      }
    }
    design
        .getCurves()
        .forEach(curve -> inspectShape(curve).ifPresent(fault -> faults.put(curve, fault)));
    report(design, faults, findings);
    Designs.only(Tank.class, design.getNodes())
        .forEach(tank -> inspectUse(tank, TANK__VOLUME_CURVE, CurveKind.VOLUME, findings));
    for (Station station : Designs.only(Station.class, design.getNodes())) {
      inspectUse(station, STATION__CURVE, CurveKind.PUMP, findings);
      inspectUse(station, STATION__EFFICIENCY_CURVE, CurveKind.EFFICIENCY, findings);
      inspectUse(station, STATION__NPSH_CURVE, CurveKind.NPSH, findings);
    }
    for (Link link : design.getLinks()) {
      if (link instanceof Pump pump) {
        inspectUse(pump, PUMP__CURVE, CurveKind.PUMP, findings);
        inspectUse(pump, PUMP__NPSH_CURVE, CurveKind.NPSH, findings);
        inspectUse(pump, PUMP__EFFICIENCY_CURVE, CurveKind.EFFICIENCY, findings);
        if (pump.getCurve() == null && pump.getPower() == null) {
          findings.accept(
              Finding.error(
                  "data.missing",
                  pump,
                  Message.of(
                      "{0} has neither a head curve nor a constant power", Features.named(pump))));
        }
      } else if (link instanceof Valve valve
          && FeatureUse.of(valve, VALVE__CURVE) != FeatureUse.UNUSED) {
        inspectUse(
            valve,
            VALVE__CURVE,
            valve.getKind() == ValveKind.GPV ? CurveKind.HEAD_LOSS : CurveKind.VALVE,
            findings);
      }
    }
  }

  /** A fault in what nothing uses is only a warning, so it doesn't stop the solve. */
  private static void report(
      Design design, Map<EObject, Finding> faults, Consumer<Finding> findings) {
    Set<EObject> used =
        faults.isEmpty()
            ? Set.of()
            : EcoreUtil.UsageCrossReferencer.findAll(faults.keySet(), design).keySet();
    faults.forEach(
        (part, fault) ->
            findings.accept(
                used.contains(part)
                    ? fault
                    : Finding.warning(fault.code(), part, fault.message())));
  }

  private static void inspectUse(
      Element user, EReference use, CurveKind needed, Consumer<Finding> findings) {
    if (user.eGet(use) instanceof Curve curve
        && !ElementIndex.isMissing(curve)
        && FeatureUse.of(user, use) != FeatureUse.UNUSED
        && curve.getKind() != needed) {
      findings.accept(
          impossible(
              user,
              "{0} needs a curve of the kind “{1}”, but {2} is of the kind “{3}”",
              Values.format(curve, CURVE__KIND, needed),
              Features.named(curve),
              Values.format(curve, CURVE__KIND)));
    }
  }

  private static Optional<Finding> inspectShape(Curve curve) {
    List<CurvePoint> points = curve.getPoints();
    if (points.isEmpty()) {
      return Optional.of(ValuesCheck.missing(curve, CURVE__POINTS));
    } else if (points.size() == 1) {
      return inspectLonePoint(curve, points.get(0));
    }
    for (int i = 1; i < points.size(); i++) {
      CurvePoint point = points.get(i);
      double rise = Pipes.orNaN(point.getY()) - Pipes.orNaN(points.get(i - 1).getY());
      if (Pipes.orNaN(point.getX()) <= Pipes.orNaN(points.get(i - 1).getX())) {
        return Optional.of(impossible(point, "{0}: x must be greater than at the point before"));
      } else if (curve.getKind() == CurveKind.PUMP && rise >= 0) {
        return Optional.of(impossible(point, "{0}: a pump's head must fall as its flow rises"));
      } else if (curve.getKind() == CurveKind.VOLUME && rise <= 0) {
        return Optional.of(impossible(point, "{0}: a volume must rise with the depth"));
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> inspectLonePoint(Curve curve, CurvePoint point) {
    if (curve.getKind() == CurveKind.VOLUME || curve.getKind() == CurveKind.HEAD_LOSS) {
      return Optional.of(impossible(curve, "{0} needs at least two points"));
    } else if (curve.getKind() == CurveKind.PUMP
        && (Pipes.orNaN(point.getX()) <= 0 || Pipes.orNaN(point.getY()) <= 0)) {
      return Optional.of(
          impossible(curve, "{0}: a pump's duty point needs a flow and a head above zero"));
    }
    return Optional.empty();
  }
}
