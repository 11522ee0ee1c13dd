package org.hydria.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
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
  private final List<ToolItem> items = new ArrayList<>();
  private final Gestures gestures;

  /** Nodes stand in one column, and links and what stands on them in another. */
  Palette(Composite parent, MapCanvas map) {
    this.map = map;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    gestures = new Gestures(map, () -> choose(items.get(0)));
    ToolBar nodes = column(parent, "Select", "select", new SelectTool(map));
    addKinds(nodes, HydriaPackage.Literals.NODE, type -> new NodeTool(map, type));
    ToolBar links = column(parent, "Pan", "pan", new PanTool(map));
    addKinds(links, HydriaPackage.Literals.LINK, type -> new LinkTool(map, type));
    addKinds(links, HydriaPackage.Literals.SURGE_DEVICE, type -> new NodeTool(map, type));
    choose(items.get(0));
  }

  private ToolBar column(Composite parent, String label, String icon, Tool first) {
    var bar = new ToolBar(parent, SWT.FLAT | SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(false, true).applyTo(bar);
    add(bar, label, Icons.of(icon), first);
    return bar;
  }

  private void addKinds(ToolBar bar, EClass kind, Function<EClass, Tool> tool) {
    new ToolItem(bar, SWT.SEPARATOR);
    Features.concreteKinds(kind)
        .forEach(type -> add(bar, Features.label(type), Icons.of(type), tool.apply(type)));
  }

  private void add(ToolBar bar, String label, Image icon, Tool tool) {
    var item = new ToolItem(bar, SWT.CHECK);
    item.setImage(icon);
    item.setToolTipText(Texts.of(label));
    item.setData(tool);
    items.add(item);
    item.addListener(
        SWT.Selection,
        event -> {
          choose(item);
          map.forceFocus();
        });
  }

  private void choose(ToolItem chosen) {
    items.forEach(item -> item.setSelection(item == chosen));
    gestures.use((Tool) chosen.getData());
  }
}
