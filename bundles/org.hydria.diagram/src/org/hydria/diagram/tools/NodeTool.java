package org.hydria.diagram.tools;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Event;
import org.hydria.core.edit.Elements;
import org.hydria.core.values.Features;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.diagram.map.Viewport;
import org.hydria.model.Element;
import org.hydria.model.Node;
import org.hydria.ui.OpenModel;

/** Places a node of one kind at each click. A click on a node that is there selects it. */
public record NodeTool(MapCanvas map, EClass type) implements Tool {
  @Override
  public String hint() {
    return "Click to place a " + Features.noun(type) + ". Esc ends.";
  }

  @Override
  public void press(Event event) {
    OpenModel model = map.model();
    Viewport view = map.view();
    List<Element> chosen =
        new ArrayList<>(
            map.scene().at(event.x, event.y, view).filter(Node.class::isInstance).stream()
                .toList());
    if (chosen.isEmpty()) {
      model.edit(
          "New " + Features.label(type),
          () -> {
            var node = (Node) Elements.add(model.design(), type);
            node.setX(view.tidy(view.mapX(event.x)));
            node.setY(view.tidy(view.mapY(event.y)));
            chosen.add(node);
          });
    }
    model.select(chosen);
  }
}
