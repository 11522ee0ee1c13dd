package org.hydria.pumping.services;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.check.QuickFix;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Values;
import org.hydria.core.values.Works;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.CurvePoint;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Pump;
import org.hydria.model.Station;

/** Gives a station or a pump the curves of a model on offer. */
final class PumpInstaller {
  private PumpInstaller() {}

  /** The edit, which finds the station or the pump by its id. */
  static Consumer<Design> installing(PumpList.Offer offer, Element plant) {
    return QuickFix.Fix.on(
            plant,
            Message.of("Install"),
            own -> {
              Design design = Designs.of(own).orElseThrow();
              Curve head = curve(design, offer.model(), CurveKind.PUMP, offer.head());
              if (own instanceof Station station) {
                station.setCurve(head);
                station.setEfficiencyCurve(
                    curve(
                        design,
                        offer.model() + " efficiency",
                        CurveKind.EFFICIENCY,
                        offer.efficiency()));
                station.setNpshCurve(
                    curve(design, offer.model() + " NPSH", CurveKind.NPSH, offer.npsh()));
              } else if (own instanceof Pump pump) {
                pump.setCurve(head);
                pump.setEfficiencyCurve(
                    curve(
                        design,
                        offer.model() + " overall efficiency",
                        CurveKind.EFFICIENCY,
                        withMotor(offer, plant)));
                pump.setNpshCurve(
                    curve(design, offer.model() + " NPSH", CurveKind.NPSH, offer.npsh()));
              }
            })
        .edit();
  }

  /**
   * A catalogue gives the pump's own efficiency, and a network pump's curve has the motor's in it.
   */
  private static SortedMap<Double, Double> withMotor(PumpList.Offer offer, Element plant) {
    double motor = Works.pumpingRules(Designs.of(plant).orElseThrow()).getMotorEfficiency();
    SortedMap<Double, Double> overall = new TreeMap<>(offer.efficiency());
    overall.replaceAll((flow, efficiency) -> motor * efficiency);
    return overall;
  }

  /** A curve that the design has already is shared. */
  private static @Nullable Curve curve(
      Design design, String id, CurveKind kind, SortedMap<Double, Double> points) {
    if (points.isEmpty()) {
      return null;
    }
    Curve curve = HydriaFactory.eINSTANCE.createCurve();
    curve.setId(Values.printable(id));
    curve.setKind(kind);
    points.forEach(
        (x, y) -> {
          CurvePoint point = HydriaFactory.eINSTANCE.createCurvePoint();
          point.setX(x);
          point.setY(y);
          curve.getPoints().add(point);
        });
    return design.getCurves().stream()
        .filter(known -> EcoreUtil.equals(known, curve))
        .findFirst()
        .orElseGet(() -> Elements.addAs(design, curve, curve.getId()));
  }
}
