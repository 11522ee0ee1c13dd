package org.hydria.epanet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Layout;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.values.Stretch;
import org.hydria.model.Curve;
import org.hydria.model.CurvePoint;
import org.hydria.model.Demand;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pattern;
import org.hydria.model.Pipe;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;

/** Writes a design that holds nothing but what EPANET has. */
final class InpWriter {
  private static final int MULTIPLIERS_IN_A_ROW = 6;

  private final Design design;
  private final InpUnits units;
  private final InpIds ids;
  private final InpText out = new InpText();
  private final FrictionLaw.Coefficient coefficient;

  private InpWriter(Design design, InpUnits units, InpIds ids) {
    this.design = design;
    this.units = units;
    this.ids = ids;
    coefficient = InpLaw.of(design).coefficient;
  }

  static String write(Design design, InpUnits units, List<Finding> notes) {
    var writer = new InpWriter(design, units, new InpIds(design, notes));
    Stream.of(design.getName(), design.getDescription())
        .filter(Objects::nonNull)
        .flatMap(String::lines)
        .forEach(
            line ->
                writer.out.row(
                    InpSection.TITLE,
                    InpText.shortened(line.strip().replaceFirst("^\"?\\[", "("))));
    design.getNodes().forEach(writer::node);
    design.getLinks().forEach(writer::link);
    design.getPatterns().forEach(writer::pattern);
    design.getCurves().forEach(writer::curve);
    new OperationWriter(design, units, writer.ids, writer.out).write();
    new Kept(design, units, writer.ids, notes).write(writer.out);
    return writer.out.toString();
  }

  private void node(Node node) {
    String id = ids.of(node);
    String comment = InpText.comment(node.getDescription());
    double length = units.length();
    if (node instanceof Reservoir reservoir) {
      out.row(
          InpSection.RESERVOIRS,
          id,
          reservoir.getHead() / length,
          ids.of(reservoir.getPattern()),
          comment);
    } else if (node instanceof Tank tank) {
      String curve =
          tank.getVolumeCurve() == null && tank.isOverflow() ? "*" : ids.of(tank.getVolumeCurve());
      out.row(
          InpSection.TANKS,
          id,
          tank.getElevation() / length,
          tank.getInitialLevel() / length,
          tank.getMinLevel() / length,
          tank.getMaxLevel() / length,
          tank.getDiameter() / length,
          tank.getDeadVolume() / units.volume(),
          curve,
          tank.isOverflow() ? "YES" : "",
          comment);
    } else if (node instanceof Junction junction) {
      out.row(
          InpSection.JUNCTIONS,
          id,
          node.getElevation() / length,
          junction.getDemand() / units.flow(),
          ids.of(junction.getPattern()),
          comment);
      outflows(junction, id);
    } else {
      out.row(InpSection.JUNCTIONS, id, node.getElevation() / length, 0, comment);
    }
    if (Layout.isPlaced(node)) {
      out.row(InpSection.COORDINATES, id, node.getX(), node.getY());
    }
    tag("NODE", id, node.getTag());
  }

  private void outflows(Junction junction, String id) {
    if (!junction.getDemands().isEmpty() && junction.getDemand() != 0) {
      out.row(
          InpSection.DEMANDS,
          id,
          junction.getDemand() / units.flow(),
          ids.of(junction.getPattern()));
    }
    for (Demand demand : junction.getDemands()) {
      out.row(
          InpSection.DEMANDS,
          id,
          demand.getFlow() / units.flow(),
          ids.of(demand.getPattern()),
          InpText.comment(demand.getCategory()));
    }
    if (junction.getEmitter() > 0) {
      out.row(
          InpSection.EMITTERS,
          id,
          junction.getEmitter() / units.emitter(design.getOptions().getEmitterExponent()));
    }
  }

  private void link(Link link) {
    String id = ids.of(link);
    if (link instanceof Pipe pipe) {
      pipe(pipe, id);
    } else if (link instanceof Pump pump) {
      pump(pump, id);
    } else if (link instanceof Valve valve) {
      valve(valve, id);
    }
    if (link.isClosed() && !(link instanceof Pipe)) {
      out.row(InpSection.STATUS, id, "CLOSED");
    }
    link.getVertices()
        .forEach(vertex -> out.row(InpSection.VERTICES, id, vertex.getX(), vertex.getY()));
    tag("LINK", id, link.getTag());
  }

  private void pipe(Pipe pipe, String id) {
    out.row(
        InpSection.PIPES,
        id,
        ids.of(pipe.getFrom()),
        ids.of(pipe.getTo()),
        pipe.getLength() / units.length(),
        pipe.getDiameter() / units.bore(),
        (Double) pipe.eGet(Stretch.attributeOf(coefficient)) / units.roughness(coefficient),
        pipe.getMinorLoss(),
        pipe.isClosed() ? "Closed" : pipe.isCheckValve() ? "CV" : "Open",
        InpText.comment(pipe.getDescription()));
    if (pipe.getLeakArea() + pipe.getLeakExpansion() > 0) {
      out.row(
          InpSection.LEAKAGE,
          id,
          pipe.getLeakArea() / units.leak(),
          pipe.getLeakExpansion() / units.leak());
    }
  }

  private void pump(Pump pump, String id) {
    out.row(
        InpSection.PUMPS,
        id,
        ids.of(pump.getFrom()),
        ids.of(pump.getTo()),
        pump.getCurve() != null
            ? "HEAD " + ids.of(pump.getCurve())
            : "POWER " + InpText.number(pump.getPower() / units.power()),
        pump.getSpeed() == 1 ? "" : "SPEED " + InpText.number(pump.getSpeed()),
        pump.getSpeedPattern() == null ? "" : "PATTERN " + ids.of(pump.getSpeedPattern()),
        InpText.comment(pump.getDescription()));
    if (pump.getEfficiencyCurve() != null) {
      out.row(InpSection.ENERGY, "PUMP", id, "EFFIC", ids.of(pump.getEfficiencyCurve()));
    }
    if (pump.getEnergyPrice() != null) {
      out.row(InpSection.ENERGY, "PUMP", id, "PRICE", pump.getEnergyPrice());
    }
    if (pump.getPricePattern() != null) {
      out.row(InpSection.ENERGY, "PUMP", id, "PATTERN", ids.of(pump.getPricePattern()));
    }
  }

  private void valve(Valve valve, String id) {
    out.row(
        InpSection.VALVES,
        id,
        ids.of(valve.getFrom()),
        ids.of(valve.getTo()),
        valve.getDiameter() / units.bore(),
        valve.getKind(),
        valve.getKind() == ValveKind.GPV
            ? ids.of(valve.getCurve())
            : InpText.number(valve.getSetting() / units.setting(valve)),
        valve.getMinorLoss(),
        valve.getKind() == ValveKind.PCV ? ids.of(valve.getCurve()) : "",
        InpText.comment(valve.getDescription()));
    if (valve.isForcedOpen() && !valve.isClosed()) {
      out.row(InpSection.STATUS, id, "OPEN");
    }
  }

  private void pattern(Pattern pattern) {
    describe(InpSection.PATTERNS, pattern);
    List<Double> values = pattern.getMultipliers();
    for (int first = 0; first < values.size(); first += MULTIPLIERS_IN_A_ROW) {
      List<Object> cells = new ArrayList<>(List.of(ids.of(pattern)));
      cells.addAll(values.subList(first, Math.min(values.size(), first + MULTIPLIERS_IN_A_ROW)));
      out.row(InpSection.PATTERNS, cells.toArray());
    }
  }

  private void curve(Curve curve) {
    describe(InpSection.CURVES, curve);
    String kind = Keywords.of(curve.getKind(), Keywords.CURVES);
    for (CurvePoint point : curve.getPoints()) {
      out.row(
          InpSection.CURVES,
          ids.of(curve),
          point.getX() / units.x(curve.getKind()),
          point.getY() / units.y(curve.getKind()),
          kind);
      kind = "";
    }
  }

  private void describe(InpSection section, Element element) {
    if (element.getDescription() != null) {
      out.row(section, InpText.comment(element.getDescription()));
    }
  }

  private void tag(String kind, String id, @Nullable String tag) {
    if (tag != null && !tag.isBlank()) {
      out.row(InpSection.TAGS, kind, id, InpText.shortened(tag.replaceAll("[\\s;\"]", "_")));
    }
  }
}
