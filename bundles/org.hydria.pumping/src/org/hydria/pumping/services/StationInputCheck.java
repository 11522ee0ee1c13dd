package org.hydria.pumping.services;

import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.pumping.SystemCurve;
import org.osgi.service.component.annotations.Component;

/** A rising main has a level to deliver at, and a station's values suit each other. */
@Component(service = InputCheck.class)
public final class StationInputCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    for (RisingMain main : Designs.only(RisingMain.class, design.getLinks())) {
      if (Double.isNaN(SystemCurve.deliveryLevel(main).si())) {
        findings.accept(
            error(
                "data.missing", main, "{0} needs a delivery level, or a level at its second node"));
      }
    }
    for (Station station : Designs.only(Station.class, design.getNodes())) {
      if (station.getPipeworkBore() == null
          && (!station.getFittings().isEmpty() || station.getPipeworkLength() != null)) {
        findings.accept(
            error("data.missing", station, "{0} has pipework or fittings, but no pipework bore"));
      }
      if (station.getWellWidth() == null
          && (station.getWellLength() != null || station.getActiveDepth() != null)) {
        findings.accept(error("data.missing", station, "{0} has a wet well with no width"));
      }
      if (station.getPumpsInRotation() > station.getDutyPumps() + station.getStandbyPumps()) {
        findings.accept(
            error("data.impossible", station, "{0} has more pumps in rotation than it has pumps"));
      }
      if (station.getCurve() != null
          && station.getEfficiencyCurve() != null
          && station.getEfficiencyCurve().getPoints().stream()
              .anyMatch(point -> Pipes.orNaN(point.getY()) > 1)) {
        findings.accept(
            error("data.impossible", station, "{0}: its efficiency curve goes above 100 %"));
      }
    }
  }

  private static Finding error(String code, Element part, String pattern) {
    return Finding.error(code, part, Message.of(pattern, Features.named(part)));
  }
}
