package org.hydria.sirius;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.hydria.ui.Choices;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.StatusBar;
import org.hydria.ui.Texts;

/** Puts the choice of scenario and the map's status bar under one of Sirius's editors. */
final class EditorBars {
  private EditorBars() {}

  /**
   * @param control any control of the editor
   * @param filled is given the new bar, each time that a model has been loaded
   */
  static void addAround(Control control, ModelHost host, BiConsumer<Control, OpenModel> filled) {
    Composite area = control.getParent();
    // The workbench marks the composite that it makes for a part.
    while (area.getData("modelElement") == null) {
      area = area.getParent();
    }
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    Stream.of(area.getChildren())
        .forEach(GridDataFactory.fillDefaults().grab(true, true).hint(100, 100)::applyTo);
    var bar = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(bar);
    host.onReplace(bar, () -> fill(bar, host, filled));
    fill(bar, host, filled);
  }

  private static void fill(Composite bar, ModelHost host, BiConsumer<Control, OpenModel> filled) {
    Stream.of(bar.getChildren()).forEach(Widget::dispose);
    host.model()
        .ifPresentOrElse(
            model -> {
              Choices.addScenario(bar, model);
              var status = new Composite(bar, SWT.NONE);
              GridDataFactory.fillDefaults()
                  .align(SWT.FILL, SWT.CENTER)
                  .grab(true, false)
                  .hint(100, SWT.DEFAULT)
                  .applyTo(status);
              new StatusBar(status, model);
              model.listen(status, change -> bar.getParent().layout());
              filled.accept(status, model);
            },
            () ->
                new Label(bar, SWT.NONE)
                    .setText(
                        Texts.literal(
                            Texts.of("Opening {0}", host.document().file().getName()) + "…")));
    bar.getParent().layout(true, true);
  }
}
