package org.hydria.diagram.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Pipe;
import org.hydria.model.SurgeDevice;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * Places a node of one kind at each click, which splits a pipe that it lands on; or a surge device,
 * on a pipe.
 */
public final class NodeTool implements Tool {
  private final MapCanvas map;
  private final EClass type;
  private final boolean device;
  private Optional<Snap> pointer = Optional.empty();

  public NodeTool(MapCanvas map, EClass type) {
    this.map = map;
    this.type = type;
    device = HydriaPackage.Literals.SURGE_DEVICE.isSuperTypeOf(type);
  }

  @Override
  public String hint() {
    return Texts.of(
        device
            ? "{0}: click on a pipe or a rising main. Esc ends."
            : "{0}: click to place one, also on a pipe. Esc ends.",
        Message.of(Features.label(type)));
  }

  @Override
  public void move(Event event) {
    pointer =
        Optional.of(
            Snap.at(
                map, event, Optional.empty(), device ? Pipe.class::isInstance : Snap::takesNode));
    map.redraw();
  }

  @Override
  public void press(Event event) {
    move(event);
    Snap place = pointer.orElseThrow();
    OpenModel model = map.model();
    List<Element> chosen = new ArrayList<>(place.node().stream().toList());
    if (chosen.isEmpty() && (!device || place.link().isPresent())) {
      model.edit(
          "New " + Features.label(type),
          () -> chosen.add(device ? stand(place) : place.obtain(model.design(), type)));
    }
    model.select(chosen);
  }

  @Override
  public boolean cancel() {
    pointer = Optional.empty();
    return false;
  }

  @Override
  public void paint(GC gc) {
    pointer.ifPresent(place -> place.paint(gc, map.view()));
  }

  private SurgeDevice stand(Snap place) {
    var added = (SurgeDevice) Elements.add(map.model().design(), type);
    added.setPipe((Pipe) place.link().orElseThrow());
    added.setChainage(
        Pipes.length(added.getPipe()) > 0
            ? Math.floor(place.share() * Pipes.length(added.getPipe()))
            : 0);
    return added;
  }
}
