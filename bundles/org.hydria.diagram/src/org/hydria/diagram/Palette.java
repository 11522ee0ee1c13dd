package org.hydria.diagram;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hydria.core.values.Features;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.diagram.tools.Gestures;
import org.hydria.diagram.tools.LinkTool;
import org.hydria.diagram.tools.NodeTool;
import org.hydria.diagram.tools.PanTool;
import org.hydria.diagram.tools.SelectTool;
import org.hydria.diagram.tools.Tool;
import org.hydria.model.HydriaPackage;
import org.hydria.ui.Icons;
import org.hydria.ui.Texts;

/** The tools: select, pan, and one for each kind of node and link in the metamodel. */
final class Palette {
  private final MapCanvas map;
  private final ToolBar bar;
  private final Gestures gestures;

  Palette(ToolBar bar, MapCanvas map) {
    this.bar = bar;
    this.map = map;
    gestures = new Gestures(map, () -> choose(bar.getItem(0)));
    add("Select", Icons.of("select"), new SelectTool(map));
    add("Pan", Icons.of("pan"), new PanTool(map));
    new ToolItem(bar, SWT.SEPARATOR);
    Features.concreteKinds(HydriaPackage.Literals.NODE)
        .forEach(type -> add(Features.label(type), Icons.of(type), new NodeTool(map, type)));
    new ToolItem(bar, SWT.SEPARATOR);
    Features.concreteKinds(HydriaPackage.Literals.LINK)
        .forEach(type -> add(Features.label(type), Icons.of(type), new LinkTool(map, type)));
    new ToolItem(bar, SWT.SEPARATOR);
    Features.concreteKinds(HydriaPackage.Literals.SURGE_DEVICE)
        .forEach(type -> add(Features.label(type), Icons.of(type), new NodeTool(map, type)));
    choose(bar.getItem(0));
  }

  private void add(String label, Image icon, Tool tool) {
    var item = new ToolItem(bar, SWT.CHECK);
    item.setImage(icon);
    item.setToolTipText(Texts.of(label));
    item.setData(tool);
    item.addListener(
        SWT.Selection,
        event -> {
          choose(item);
          map.forceFocus();
        });
  }

  private void choose(ToolItem chosen) {
    Stream.of(bar.getItems()).forEach(item -> item.setSelection(item == chosen));
    gestures.use((Tool) chosen.getData());
  }
}
