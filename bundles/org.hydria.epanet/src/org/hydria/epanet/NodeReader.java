package org.hydria.epanet;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Features;
import org.hydria.model.CurveKind;
import org.hydria.model.Demand;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Node;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;

/** Reads the nodes, with their demands, emitters and coordinates. */
final class NodeReader {
  private final Import in;
  private final InpUnits units;

  /** The junctions whose demand from [JUNCTIONS] has been replaced by those in [DEMANDS]. */
  private final Set<Junction> replaced = new HashSet<>();

  NodeReader(Import in) {
    this.in = in;
    units = in.units;
  }

  void read() throws InputException {
    in.each(InpSection.JUNCTIONS, this::junction);
    in.each(InpSection.RESERVOIRS, this::source);
    in.each(InpSection.TANKS, this::source);
    in.each(InpSection.DEMANDS, this::demand);
    in.each(InpSection.EMITTERS, this::emitter);
    in.each(InpSection.COORDINATES, this::coordinates);
  }

  private void junction(InpRow row) throws InputException {
    Junction junction = in.add(HydriaFactory.eINSTANCE.createJunction(), row);
    if (row.size() == 1) {
      row.note(
          "file.short-row", "{0} has no elevation, and is taken at 0", Features.named(junction));
    }
    junction.setElevation(row.size() > 1 ? row.number(1, "elevation", units.length()) : 0);
    if (row.size() > 2) {
      junction.setDemand(row.number(2, "demand", units.flow()));
    }
    junction.setPattern(in.pattern(row, 3));
  }

  /** In either section, a short row or a tank of no diameter is a reservoir. */
  private void source(InpRow row) throws InputException {
    double level = row.number(1, "level", units.length());
    if (row.size() <= 3) {
      Reservoir reservoir = in.add(HydriaFactory.eINSTANCE.createReservoir(), row);
      reservoir.setHead(level);
      reservoir.setPattern(in.pattern(row, 2));
    } else if (row.number(5, "diameter", 1) == 0 && in.curve(row, 7, CurveKind.VOLUME) == null) {
      Reservoir reservoir = in.add(HydriaFactory.eINSTANCE.createReservoir(), row);
      reservoir.setElevation(level);
      reservoir.setHead(InpUnits.tidy(level + row.number(2, "initial level", units.length())));
    } else {
      tank(row, level);
    }
  }

  private void tank(InpRow row, double floor) throws InputException {
    Tank tank = in.add(HydriaFactory.eINSTANCE.createTank(), row);
    tank.setElevation(floor);
    tank.setInitialLevel(row.number(2, "initial level", units.length()));
    tank.setMinLevel(row.number(3, "minimum level", units.length()));
    tank.setMaxLevel(row.number(4, "maximum level", units.length()));
    double diameter = row.number(5, "diameter", units.length());
    if (diameter != 0) {
      tank.setDiameter(diameter);
    }
    if (row.size() > 6) {
      tank.setDeadVolume(row.number(6, "minimum volume", units.volume()));
    }
    tank.setVolumeCurve(in.curve(row, 7, CurveKind.VOLUME));
    tank.setOverflow(row.size() > 8 && row.choice(8, "answer", Keywords.ANSWERS));
  }

  private void demand(InpRow row) throws InputException {
    if (row.is(0, "MULTIPLY")
        && in.find(HydriaPackage.Literals.NODE, row.word(0, "node")).isEmpty()) {
      in.design.getOptions().setDemandFactor(row.number(1, "demand multiplier", 1));
      return;
    }
    if (!(in.existing(HydriaPackage.Literals.NODE, row, 0) instanceof Junction junction)) {
      row.note("file.stray-row", "only a junction has a demand, so the row is left out");
      return;
    }
    double flow = row.number(1, "demand", units.flow());
    if (replaced.add(junction)) {
      boolean plain = row.comment() == null;
      junction.setDemand(plain ? flow : 0);
      junction.setPattern(plain ? in.pattern(row, 2) : null);
      if (plain) {
        return;
      }
    }
    Demand demand = HydriaFactory.eINSTANCE.createDemand();
    demand.setCategory(row.comment());
    demand.setFlow(flow);
    demand.setPattern(in.pattern(row, 2));
    junction.getDemands().add(demand);
  }

  private void emitter(InpRow row) throws InputException {
    if (in.existing(HydriaPackage.Literals.NODE, row, 0) instanceof Junction junction) {
      junction.setEmitter(
          row.number(1, "coefficient", units.emitter(in.design.getOptions().getEmitterExponent())));
    } else {
      row.note("file.stray-row", "only a junction has an emitter, so the row is left out");
    }
  }

  private void coordinates(InpRow row) throws InputException {
    Optional<EObject> found = in.ifExists(HydriaPackage.Literals.NODE, row, 0);
    if (found.isPresent() && LinkReader.hasPoint(row)) {
      var node = (Node) found.get();
      node.setX(row.number(1, "x", 1));
      node.setY(row.number(2, "y", 1));
    }
  }
}
