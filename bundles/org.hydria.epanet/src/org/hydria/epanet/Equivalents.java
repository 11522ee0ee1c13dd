package org.hydria.epanet;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.model.Curve;
import org.hydria.model.CurveKind;
import org.hydria.model.CurvePoint;
import org.hydria.model.Demand;
import org.hydria.model.Design;
import org.hydria.model.Draw;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Options;
import org.hydria.model.Pattern;
import org.hydria.model.PressureVessel;
import org.hydria.model.Pump;
import org.hydria.model.Tank;
import org.hydria.model.TankLevels;
import org.hydria.model.units.Unit;

/**
 * Turns a load case into a design that holds only what EPANET has and gives the same heads there,
 * and says how.
 */
final class Equivalents {
  /** A tank at its lowest is written this far above it, in m, or EPANET would shut it. */
  private static final double LAST_DROP = 1e-3;

  /** A constant power is written as a curve from this head down, with points this far apart. */
  private static final double HIGHEST_HEAD = 1000;

  private static final double POINT_RATIO = 1.015;

  /**
   * The curve ends at this many times the duty flow. EPANET starts from the middle of a curve, and
   * from beyond twice the duty flow its first step would stop the pump.
   */
  private static final double REACH = 3;

  /** The lift, in m, that is assumed for a pump whose own is unknown or smaller. */
  private static final double LEAST_LIFT = 3;

  private final LoadCase loadCase;
  private final Design design;
  private final List<Finding> notes;
  private final ElementIndex index;

  private Equivalents(LoadCase loadCase, List<Finding> notes) {
    this.loadCase = loadCase;
    this.notes = notes;
    design = Designs.copy(loadCase.design(), loadCase.analysis().progress());
    index = new ElementIndex(design);
  }

  /** For a case whose data is sound. */
  static Design of(LoadCase loadCase, InpUnits units, List<Finding> notes) {
    var equivalents = new Equivalents(loadCase, notes);
    equivalents.applyShares();
    equivalents.applyScenario();
    new StationEquivalents(loadCase, equivalents).apply();
    equivalents.simplifyNodes();
    new PipeEquivalents(loadCase, units.flowUnit(), equivalents).apply();
    new Stubs(equivalents).apply();
    if (units.flowUnit().metric) {
      equivalents.replaceConstantPowers();
    }
    return equivalents.design;
  }

  Design design() {
    return design;
  }

  /** Adds an element under the id that is wanted, or a numbered one if that is taken. */
  <T extends Element> T add(T element, String wanted) {
    return Elements.addAs(design, index, element, wanted);
  }

  /**
   * Tells the user what became of some elements, if there are any. The pattern's {0} is their ids.
   */
  void tell(String pattern, Collection<? extends Element> elements) {
    if (!elements.isEmpty()) {
      notes.add(
          Finding.warning(
              "export.equivalent",
              null,
              Message.of(
                  pattern,
                  Message.list(elements.stream().map(Element::getId).distinct().toList()))));
    }
  }

  private Pattern addSteadyPattern(String id) {
    Pattern steady = add(HydriaFactory.eINSTANCE.createPattern(), id);
    steady.getMultipliers().add(1.0);
    return steady;
  }

  /** Adds a demand to the copy of a junction of the original design. */
  private void addDemand(Junction original, String category, double flow, Pattern pattern) {
    Demand demand = HydriaFactory.eINSTANCE.createDemand();
    demand.setCategory(category);
    demand.setFlow(flow);
    demand.setPattern(pattern);
    ((Junction) index.find(ElementRef.of(original)).orElseThrow()).getDemands().add(demand);
  }

  private void applyShares() {
    if (!loadCase.shares().isEmpty()) {
      Pattern steady = addSteadyPattern("constant");
      for (DemandSource.Share share : loadCase.shares()) {
        Pattern pattern =
            share
                .pattern()
                .map(own -> (Pattern) index.find(ElementRef.of(own)).orElseThrow())
                .orElse(steady);
        addDemand(share.junction(), share.category(), share.flow(), pattern);
      }
    }
    tell(
        "These uses are written as demands at the junctions, each under its name: {0}",
        design.getUses());
    design.getUses().clear();
    design.getZones().clear();
  }

  private void applyScenario() {
    var clock = new ClockEquivalents(loadCase, this);
    clock.apply();
    Options options = design.getOptions();
    double factor = options.getDemandFactor() * loadCase.demandFactor();
    options.setDemandFactor(factor);
    if (!loadCase.draws().isEmpty()) {
      Pattern steady = addSteadyPattern("steady");
      foldDemandFactor();
      for (Draw draw : loadCase.draws()) {
        addDemand(
            draw.getNode(), loadCase.id(), draw.getFlow(), clock.patternOf(draw).orElse(steady));
      }
    }
    for (Tank tank : Designs.only(Tank.class, design.getNodes())) {
      if (loadCase.tankLevels() != TankLevels.AS_GIVEN) {
        tank.setInitialLevel(
            loadCase.tankLevels() == TankLevels.HIGHEST
                ? tank.getMaxLevel()
                : Math.min(tank.getMaxLevel(), tank.getMinLevel() + LAST_DROP));
      }
    }
    tell(
        "EPANET has no scenarios, so these are not in the file. Export each on its own: {0}",
        design.getScenarios().stream()
            .filter(each -> !loadCase.id().equals(each.getId()))
            .toList());
    design.getScenarios().clear();
  }

  /** EPANET's multiplier would scale the draws too, so it is put into the demands themselves. */
  private void foldDemandFactor() {
    double factor = design.getOptions().getDemandFactor();
    design.getOptions().setDemandFactor(1.0);
    for (Junction junction : Designs.only(Junction.class, design.getNodes())) {
      junction.setDemand(factor * Pipes.orNaN(junction.getDemand()));
      junction
          .getDemands()
          .forEach(demand -> demand.setFlow(factor * Pipes.orNaN(demand.getFlow())));
    }
  }

  private void simplifyNodes() {
    design.getCurves().removeIf(curve -> curve.getKind() == CurveKind.NPSH);
    Set<Node> loose = new LinkedHashSet<>(Designs.only(Junction.class, design.getNodes()));
    loose.addAll(Designs.only(PressureVessel.class, design.getNodes()));
    for (Link link : design.getLinks()) {
      loose.remove(link.getFrom());
      loose.remove(link.getTo());
    }
    design.getRules().stream()
        .flatMap(rule -> rule.getConditions().stream())
        .forEach(condition -> loose.remove(condition.getNode()));
    tell("EPANET refuses nodes that no link touches, so these are left out: {0}", loose);
    Elements.delete(design, loose);
    tell(
        "These vessels are written as junctions, which is what they are in steady flow: {0}",
        Designs.only(PressureVessel.class, design.getNodes()));
    List<Tank> shapeless =
        Designs.only(Tank.class, design.getNodes()).stream()
            .filter(tank -> tank.getDiameter() == null)
            .toList();
    shapeless.forEach(tank -> tank.setDiameter(1.0));
    tell(
        "EPANET needs a diameter, so these tanks are given one of 1 m, which changes no head: {0}",
        shapeless);
  }

  /** EPANET 2.3 and 2.2 give a pump of so many kW different heads, but agree on a curve. */
  private void replaceConstantPowers() {
    Options options = design.getOptions();
    List<Pump> pumps =
        Designs.only(Pump.class, design.getLinks()).stream()
            .filter(pump -> pump.getCurve() == null)
            .toList();
    for (Pump pump : pumps) {
      Curve curve = add(HydriaFactory.eINSTANCE.createCurve(), pump.getId() + "_power");
      double lift =
          Hydraulics.of(loadCase)
              .solution()
              .map(solved -> solved.head(pump.getTo()) - solved.head(pump.getFrom()))
              .filter(known -> known > LEAST_LIFT)
              .orElse(LEAST_LIFT);
      double lowest = Math.min(lift, HIGHEST_HEAD) / REACH;
      curve.setDescription(
          "A constant "
              + Quantity.of(pump.getPower(), Unit.KILOWATT)
              + ", down to a head of "
              + Quantity.of(lowest, Unit.METRE));
      for (double head = HIGHEST_HEAD; head >= lowest; head /= POINT_RATIO) {
        CurvePoint point = HydriaFactory.eINSTANCE.createCurvePoint();
        point.setX(pump.getPower() / (options.getDensity() * options.getGravity() * head));
        point.setY(head);
        curve.getPoints().add(point);
      }
      pump.setCurve(curve);
    }
    tell(
        "EPANET 2.3 overstates a constant power in SI units by a third, so these pumps are given the equivalent curve, which holds up to three times their flow at the start: {0}",
        pumps);
  }
}
