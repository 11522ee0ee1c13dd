package org.hydria.diagram;

import org.hydria.ui.Actions;
import java.util.List;
import org.hydria.diagram.map.MapCanvas;
import org.eclipse.jface.action.MenuManager;
import org.hydria.ui.OpenModel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.SWT;

/** The map's context menu. A right click first selects what is under it. */
final class MapMenu {
  private MapMenu() {}

  static void install(MapCanvas map) {
    OpenModel model = map.model();
    map.addListener(SWT.MenuDetect, event -> {
      Point at = map.toControl(event.x, event.y);
      map.elementAt(at.x, at.y).filter(element -> !model.selection().contains(element)).ifPresent(element -> model.select(List.of(element)));
    });
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(manager -> {
      manager.add(Actions.of("&Undo", model.session().history().undoLabel().isPresent(), model::undo));
      manager.add(Actions.of("&Delete", !model.selection().isEmpty(), model::deleteSelection));
      manager.add(Actions.of("&Fit the Network", true, map::fit));
    });
    map.setMenu(menu.createContextMenu(map));
  }

}
