package org.hydria.epanet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.model.ValveKind;

/** Puts a very short pipe where EPANET won't let two things meet directly. */
record Stubs(Equivalents target) {
  private static final double LENGTH = 0.01;
  private static final double BORE_RATIO = 3;

  void apply() {
    Design design = target.design();
    List<Valve> regulators =
        Designs.only(Valve.class, design.getLinks()).stream()
            .filter(
                valve ->
                    EnumSet.of(ValveKind.PRV, ValveKind.PSV, ValveKind.FCV)
                        .contains(valve.getKind()))
            .toList();
    List<Link> changed = new ArrayList<>();
    for (Valve valve : regulators) {
      for (EReference end :
          List.of(HydriaPackage.Literals.LINK__FROM, HydriaPackage.Literals.LINK__TO)) {
        Object node = valve.eGet(end);
        if (node instanceof Tank
            || node instanceof Reservoir
            || regulators.stream().anyMatch(other -> clash(valve, end, other))) {
          insert(valve, end, valve.getDiameter());
          changed.add(valve);
        }
      }
    }
    Designs.actions(design)
        .forEach(
            action -> {
              if (action.getLink() instanceof Pipe pipe && pipe.isCheckValve()) {
                pipe.setCheckValve(false);
                insert(pipe, HydriaPackage.Literals.LINK__TO, pipe.getDiameter())
                    .setCheckValve(true);
                changed.add(pipe);
              }
            });
    target.tell(
        "EPANET takes no regulating valve on a tank, a reservoir or another's node, and no control on a check valve, so a 1 cm pipe is added beside: {0}",
        changed);
  }

  /**
   * Whether this end is the one whose pressure the valve holds, and the other valve holds it too or
   * is in series there.
   */
  private static boolean clash(Valve valve, EReference end, Valve other) {
    if (valve == other) {
      return false;
    } else if (valve.getKind() == ValveKind.PRV && end == HydriaPackage.Literals.LINK__TO) {
      return other.getFrom() == valve.getTo()
          || other.getKind() == ValveKind.PRV && other.getTo() == valve.getTo();
    } else if (valve.getKind() == ValveKind.PSV && end == HydriaPackage.Literals.LINK__FROM) {
      return other.getTo() == valve.getFrom()
          || other.getKind() == ValveKind.PSV && other.getFrom() == valve.getFrom();
    }
    return false;
  }

  private Pipe insert(Link link, EReference end, double bore) {
    var node = (Node) link.eGet(end);
    Junction joint =
        target.add(HydriaFactory.eINSTANCE.createJunction(), link.getId() + "." + end.getName());
    joint.setElevation(
        node instanceof Reservoir reservoir && node.getElevation() == null
            ? reservoir.getHead()
            : node.getElevation());
    joint.setX(node.getX());
    joint.setY(node.getY());
    link.eSet(end, joint);
    Pipe stub = target.add(HydriaFactory.eINSTANCE.createPipe(), joint.getId());
    boolean after = end == HydriaPackage.Literals.LINK__TO;
    stub.setFrom(after ? joint : node);
    stub.setTo(after ? node : joint);
    stub.setLength(LENGTH);
    stub.setDiameter(BORE_RATIO * bore);
    stub.setRoughness(1e-5);
    stub.setHazenWilliams(150.0);
    stub.setManning(0.009);
    return stub;
  }
}
