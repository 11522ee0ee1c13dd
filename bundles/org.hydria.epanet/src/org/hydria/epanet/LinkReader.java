package org.hydria.epanet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Stretch;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.CurvePoint;
import org.hydria.model.Energy;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Link;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;
import org.hydria.model.Vertex;

/** Reads the links, with their statuses, leaks, vertices and energy data. */
final class LinkReader {
  private final Import in;
  private final InpUnits units;
  private final FrictionLaw.Coefficient coefficient;

  LinkReader(Import in) {
    this.in = in;
    units = in.units;
    coefficient = InpLaw.of(in.design).coefficient;
  }

  void read() throws InputException {
    in.each(InpSection.PIPES, this::pipe);
    in.each(InpSection.PUMPS, this::pump);
    in.each(InpSection.VALVES, this::valve);
    in.each(InpSection.STATUS, this::status);
    in.each(InpSection.LEAKAGE, this::leak);
    in.each(InpSection.ENERGY, this::energy);
    in.each(InpSection.VERTICES, this::vertex);
  }

  /** A point that can't be read doesn't stop the hydraulics, so it is only noted. */
  static boolean hasPoint(InpRow row) {
    try {
      row.number(1, "x", 1);
      row.number(2, "y", 1);
      return true;
    } catch (InputException e) {
      row.note(
          "file.stray-row",
          "“{0}” is not a pair of coordinates, so the row is left out",
          row.from(1));
      return false;
    }
  }

  private <T extends Link> T add(T link, InpRow row) throws InputException {
    link.setFrom(in.node(row, 1));
    link.setTo(in.node(row, 2));
    return in.add(link, row);
  }

  private void pipe(InpRow row) throws InputException {
    Pipe pipe = add(HydriaFactory.eINSTANCE.createPipe(), row);
    pipe.setLength(row.optional(3, "length", units.length()));
    pipe.setDiameter(row.optional(4, "diameter", units.bore()));
    pipe.eSet(
        Stretch.attributeOf(coefficient),
        row.optional(5, "roughness", units.roughness(coefficient)));
    int status = row.is(6, "CV") || row.is(6, "OPEN") || row.is(6, "CLOSED") ? 6 : 7;
    if (row.size() > 6 && status == 7) {
      pipe.setMinorLoss(row.number(6, "minor loss", 1));
    }
    pipe.setCheckValve(row.is(status, "CV"));
    pipe.setClosed(
        row.size() > status
            && row.choice(status, "status", Map.of("CV", false, "OPEN", false, "CLOSED", true)));
  }

  private void pump(InpRow row) throws InputException {
    Pump pump = add(HydriaFactory.eINSTANCE.createPump(), row);
    if (row.from(3).matches("[\\d.]+( [\\d.]+)*")) {
      oldPump(pump, row);
      return;
    }
    for (int at = 3; at < row.size(); at += 2) {
      if (row.is(at, "HEAD")) {
        pump.setCurve(in.curve(row, at + 1, CurveKind.PUMP));
      } else if (row.is(at, "POWER")) {
        pump.setPower(row.number(at + 1, "power", units.power()));
      } else if (row.is(at, "SPEE")) {
        pump.setSpeed(row.number(at + 1, "speed", 1));
      } else if (row.is(at, "PATT")) {
        pump.setSpeedPattern(in.pattern(row, at + 1));
      } else {
        throw row.fault("“{0}” is none of HEAD, POWER, SPEED and PATTERN", row.word(at, ""));
      }
    }
  }

  /**
   * The first EPANET gave a pump by numbers alone: a power; a head and its flow; or a shut-off head
   * and two such points.
   */
  private void oldPump(Pump pump, InpRow row) throws InputException {
    int count = row.size() - 3;
    if (count == 1) {
      pump.setPower(row.number(3, "power", units.power()));
      return;
    } else if (count != 2 && count != 5 && count != 6) {
      throw row.fault("a pump needs HEAD and a curve, or POWER and a power");
    }
    Curve curve = HydriaFactory.eINSTANCE.createCurve();
    curve.setId("pump_" + pump.getId());
    curve.setKind(CurveKind.PUMP);
    for (int head : count == 2 ? List.of(3) : List.of(3, 4, 6)) {
      CurvePoint point = HydriaFactory.eINSTANCE.createCurvePoint();
      point.setX(count > 2 && head == 3 ? 0 : row.number(head + 1, "flow", 1));
      point.setY(row.number(head, "head", 1));
      curve.getPoints().add(point);
    }
    in.design.getCurves().add(curve);
    pump.setCurve(curve);
  }

  private void valve(InpRow row) throws InputException {
    Valve valve = add(HydriaFactory.eINSTANCE.createValve(), row);
    valve.setDiameter(row.number(3, "diameter", units.bore()));
    valve.setKind(row.choice(4, "type of valve", Keywords.VALVES));
    if (valve.getKind() == ValveKind.GPV) {
      valve.setCurve(in.curve(row, 5, CurveKind.HEAD_LOSS));
    } else {
      valve.setSetting(row.optional(5, "setting", units.setting(valve)));
    }
    if (row.size() > 6) {
      valve.setMinorLoss(row.number(6, "minor loss", 1));
    }
    if (valve.getKind() == ValveKind.PCV) {
      valve.setCurve(in.curve(row, 7, CurveKind.VALVE));
    }
  }

  private void status(InpRow row) throws InputException {
    if (row.size() > 2) {
      throw row.fault("give each link's status on a row of its own");
    }
    var link = (Link) in.existing(HydriaPackage.Literals.LINK, row, 0);
    boolean open = row.is(1, "OPEN");
    link.setClosed(row.is(1, "CLOSED"));
    boolean numeric = !open && !link.isClosed() && !row.is(1, "ACTIVE");
    double setting = numeric ? row.number(1, "status", units.setting(link)) : 1;
    if (link instanceof Pump pump && (numeric || open)) {
      pump.setSpeed(setting);
    } else if (link instanceof Valve valve && valve.getKind() != ValveKind.GPV) {
      valve.setForcedOpen(open);
      valve.setSetting(numeric ? Double.valueOf(setting) : valve.getSetting());
    }
  }

  private void leak(InpRow row) throws InputException {
    if (in.existing(HydriaPackage.Literals.LINK, row, 0) instanceof Pipe pipe) {
      pipe.setLeakArea(row.number(1, "leak area", units.leak()));
      pipe.setLeakExpansion(row.number(2, "leak expansion", units.leak()));
    } else {
      row.note("file.stray-row", "only a pipe leaks, so the row is left out");
    }
  }

  private void energy(InpRow row) throws InputException {
    Energy energy = in.design.getEnergy();
    if (row.is(0, "PUMP")
        && in.existing(HydriaPackage.Literals.LINK, row, 1) instanceof Pump pump) {
      pumpEnergy(pump, row);
    } else if (row.is(0, "DEMAN")) {
      energy.setDemandCharge(row.number(2, "demand charge", 1));
    } else if (row.is(0, "GLOB") && row.is(1, "PRICE")) {
      energy.setPrice(row.number(2, "price", 1));
    } else if (row.is(0, "GLOB") && row.is(1, "PATT")) {
      energy.setPricePattern(in.pattern(row, 2));
    } else if (row.is(0, "GLOB") && row.is(1, "EFFI")) {
      energy.setEfficiency(Math.min(1, row.number(2, "efficiency", 0.01)));
    } else {
      throw row.fault("“{0}” is not energy data for a pump or for all pumps", row.from(0));
    }
  }

  /** A price of zero means the global one. */
  private void pumpEnergy(Pump pump, InpRow row) throws InputException {
    if (row.is(2, "PRICE")) {
      double price = row.number(3, "price", 1);
      pump.setEnergyPrice(price == 0 ? null : Double.valueOf(price));
    } else if (row.is(2, "PATT")) {
      pump.setPricePattern(in.pattern(row, 3));
    } else if (row.is(2, "EFFI")) {
      pump.setEfficiencyCurve(in.curve(row, 3, CurveKind.EFFICIENCY));
    } else {
      throw row.fault("“{0}” is none of PRICE, PATTERN and EFFIC", row.from(2));
    }
  }

  private void vertex(InpRow row) throws InputException {
    Optional<EObject> link = in.ifExists(HydriaPackage.Literals.LINK, row, 0);
    if (link.isPresent() && hasPoint(row)) {
      Vertex vertex = HydriaFactory.eINSTANCE.createVertex();
      vertex.setX(row.number(1, "x", 1));
      vertex.setY(row.number(2, "y", 1));
      ((Link) link.get()).getVertices().add(vertex);
    }
  }
}
