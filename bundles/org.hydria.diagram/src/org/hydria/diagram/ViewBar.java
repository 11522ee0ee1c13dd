package org.hydria.diagram;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.hydria.diagram.map.Colouring;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.diagram.tools.Gestures;
import org.hydria.ui.Actions;
import org.hydria.ui.Choices;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/** The choices above the map: scenario, colours, labels and zoom. */
final class ViewBar {
  private final Composite bar;
  private final OpenModel model;

  ViewBar(Composite bar, MapCanvas map) {
    this.bar = bar;
    model = map.model();
    GridLayoutFactory.fillDefaults().numColumns(7).margins(6, 3).applyTo(bar);
    Choices.addScenario(bar, model);
    addColouring("Nodes", map.nodes(), map);
    addColouring("Links", map.links(), map);
    var tools = new ToolBar(bar, SWT.FLAT);
    GridDataFactory.fillDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(tools);
    Runnable relabel =
        () -> map.showLabels(tools.getItem(0).getSelection(), tools.getItem(1).getSelection());
    Actions.addTool(tools, SWT.CHECK, "ids", "Show ids", relabel).setSelection(true);
    Actions.addTool(tools, SWT.CHECK, "values", "Show values", relabel).setSelection(true);
    Actions.addTool(
        tools,
        SWT.PUSH,
        "zoom-in",
        "Zoom in (+, or the wheel)",
        () -> map.zoom(Gestures.ZOOM_STEP));
    Actions.addTool(
        tools, SWT.PUSH, "zoom-out", "Zoom out (−)", () -> map.zoom(1 / Gestures.ZOOM_STEP));
    Actions.addTool(tools, SWT.PUSH, "fit", "Fit the network (Home)", map::fit);
  }

  private void addColouring(String label, Colouring colouring, MapCanvas map) {
    Choices.add(
        bar,
        model,
        label,
        () ->
            Stream.concat(
                colouring.measures().stream().map(measure -> Texts.say(measure.title())),
                Stream.of(Texts.of("Plain"))),
        colouring::chosen,
        index -> {
          colouring.choose(index);
          map.recolour();
        });
  }
}
