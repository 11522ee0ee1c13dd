package org.hydria.epanet;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Polyroute;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Vertex;
import org.hydria.model.units.Unit;

/** Cuts one pipe into pieces with new junctions between them, each in its place on the map. */
final class PipeCutter {
  private final Equivalents target;
  private final Pipe pipe;
  private final Polyroute route;

  PipeCutter(Equivalents target, Pipe pipe) {
    this.target = target;
    this.pipe = pipe;
    route = Polyroute.of(pipe);
  }

  /**
   * Returns the pieces in order. The first is the pipe itself, so its status and its controls stay
   * with it.
   */
  List<Pipe> cut(NavigableMap<Double, String> cuts) {
    List<Junction> joints =
        cuts.entrySet().stream().map(cut -> joint(cut.getKey(), cut.getValue())).toList();
    List<Vertex> bends = List.copyOf(pipe.getVertices());
    List<Pipe> pieces = new ArrayList<>(List.of(pipe));
    Node end = pipe.getTo();
    for (Junction joint : joints) {
      Pipe next =
          target.add(
              HydriaFactory.eINSTANCE.createPipe(), pipe.getId() + "." + (pieces.size() + 1));
      pieces.get(pieces.size() - 1).setTo(joint);
      next.setFrom(joint);
      next.setTo(end);
      next.setTag(pipe.getTag());
      EcoreUtil.copyAll(pipe.getPluginData()).forEach(next.getPluginData()::add);
      pieces.add(next);
    }
    for (int i = 0; i < bends.size() && !joints.isEmpty(); i++) {
      Pipe piece = pieces.get(cuts.headMap(route.shareAt(i + 1) * pipe.getLength()).size());
      if (piece != pipe) {
        piece.getVertices().add(bends.get(i));
      }
    }
    return pieces;
  }

  private Junction joint(double chainage, String name) {
    Junction joint = target.add(HydriaFactory.eINSTANCE.createJunction(), name);
    joint.setElevation(
        DoubleStream.of(
                Pipes.elevationAt(pipe, chainage),
                Pipes.orNaN(pipe.getTo().getElevation()),
                Pipes.orNaN(pipe.getFrom().getElevation()),
                0)
            .filter(Double::isFinite)
            .findFirst()
            .orElseThrow());
    joint.setDescription("On " + pipe.getId() + " at " + Quantity.given(chainage, Unit.METRE));
    if (route.isKnown()) {
      double[] place = route.pointAt(chainage / pipe.getLength());
      joint.setX(place[0]);
      joint.setY(place[1]);
    }
    return joint;
  }
}
