package org.hydria.diagram;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.hydria.diagram.map.Colouring;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.diagram.tools.Gestures;
import org.hydria.ui.Actions;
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
    addChoice(
        "Scenario",
        () -> model.shown().caseIds().stream(),
        () ->
            model
                .shown()
                .scenario()
                .map(chosen -> 1 + model.design().getScenarios().indexOf(chosen))
                .orElse(0),
        index ->
            model
                .shown()
                .showScenario(
                    index == 0
                        ? Optional.empty()
                        : Optional.of(model.design().getScenarios().get(index - 1))));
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
    addChoice(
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

  private void addChoice(
      String label, Supplier<Stream<String>> items, IntSupplier chosen, IntConsumer choose) {
    new Label(bar, SWT.NONE).setText(Texts.of(label));
    var combo = new Combo(bar, SWT.READ_ONLY);
    combo.setToolTipText(Texts.of(label));
    GridDataFactory.swtDefaults().hint(125, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection, event -> choose.accept(Math.max(0, combo.getSelectionIndex())));
    Runnable refresh =
        () -> {
          String[] wanted = items.get().toArray(String[]::new);
          if (!Arrays.equals(wanted, combo.getItems())) {
            combo.setItems(wanted);
          }
          combo.select(chosen.getAsInt());
          combo.setEnabled(wanted.length > 1);
        };
    model.listen(combo, change -> refresh.run());
    refresh.run();
  }
}
