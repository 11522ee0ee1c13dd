package org.hydria.ui;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Labelled drop-down lists for an editor's bar, which follow the model. Each takes two columns. */
public final class Choices {
  private Choices() {}

  /** Chooses the scenario whose results are shown. */
  public static void addScenario(Composite bar, OpenModel model) {
    add(
        bar,
        model,
        "Scenario",
        () -> model.shown().caseIds().stream().map(id -> labelOf(id, model.shown())),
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
  }

  /** Where there are periods, each scenario says whether it is one. */
  private static String labelOf(String id, ShownResults shown) {
    return shown.hasPeriods()
        ? Texts.of(shown.durationOf(id) > 0 ? "{0} (period)" : "{0} (snapshot)", id)
        : id;
  }

  public static void add(
      Composite bar,
      OpenModel model,
      String label,
      Supplier<Stream<String>> items,
      IntSupplier chosen,
      IntConsumer choose) {
    new Label(bar, SWT.NONE).setText(Texts.of(label));
    var combo = new Combo(bar, SWT.READ_ONLY);
    combo.setToolTipText(Texts.of(label));
    GridDataFactory.swtDefaults().hint(165, SWT.DEFAULT).applyTo(combo);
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
