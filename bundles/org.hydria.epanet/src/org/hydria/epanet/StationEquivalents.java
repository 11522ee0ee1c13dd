package org.hydria.epanet;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.values.Designs;
import org.hydria.hydraulics.StationParts;
import org.hydria.hydraulics.StationPumps;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.RisingMain;
import org.hydria.model.SurgeDevice;

/**
 * Replaces each station by the plain elements that the solver has for it, and its main by a pipe.
 */
record StationEquivalents(LoadCase loadCase, Equivalents target) {
  void apply() {
    Design design = target.design();
    List<RisingMain> mains = Designs.only(RisingMain.class, design.getLinks());
    target.tell(
        "EPANET has no stations, so each of these is written as a reservoir, a pump, and valves for its flow, losses and hours: {0}",
        mains.stream().map(Link::getFrom).toList());
    for (RisingMain main : mains) {
      Node station = main.getFrom();
      var parts =
          new StationParts(main, StationPumps.of(station, loadCase).orElseThrow(), id -> false);
      if (loadCase.isPeriod()) {
        parts.keepHours(design.getTimes());
      }
      List<Element> added =
          new ArrayList<>(List.of(parts.pump().getCurve(), parts.pump().getEfficiencyCurve()));
      added.addAll(parts.nodes());
      added.addAll(parts.links());
      added.addAll(parts.controls());
      added.forEach(part -> target.add(part, part.getId()));
      Junction outlet = recast(station, HydriaFactory.eINSTANCE.createJunction());
      outlet.setElevation(parts.level());
      Pipe pipe = recast(main, HydriaFactory.eINSTANCE.createPipe());
      pipe.setTo(parts.mainEnd());
      pipe.setFrom(outlet);
      pipe.setClosed(false);
      parts.pipework().setTo(outlet);
      EcoreUtil.UsageCrossReferencer.find(main, design)
          .forEach(use -> use.set(use.getEObject() instanceof SurgeDevice ? pipe : parts.pump()));
      EcoreUtil.replace(station, outlet);
      EcoreUtil.replace(main, pipe);
    }
  }

  /** Moves to an element of a plainer kind the values that both kinds have. */
  private static <T extends Element> T recast(Element original, T plain) {
    for (EStructuralFeature feature : plain.eClass().getEAllStructuralFeatures()) {
      if (original.eClass().getEAllStructuralFeatures().contains(feature)
          && original.eIsSet(feature)) {
        Object value = original.eGet(feature);
        plain.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
      }
    }
    return plain;
  }
}
