package org.hydria.ui.properties;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hydria.core.Contributions;
import org.hydria.core.edit.CustomField;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Values;
import org.hydria.model.Annotated;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/** A plug-in's own value on the selected elements, as a row of the sheet. */
final class CustomInput {
  private final OpenModel model;
  private final CustomField field;
  private final List<Annotated> holders;
  private final Combo combo;
  private String shown = "";

  private CustomInput(Composite body, OpenModel model, CustomField field, List<Annotated> holders) {
    this.model = model;
    this.field = field;
    this.holders = holders;
    WidgetFactory.label(SWT.NONE)
        .text(Texts.literal(field.title()))
        .tooltip(Texts.literal(field.values().owner()))
        .create(body);
    combo = new Combo(body, SWT.NONE);
    combo.setItems(field.choices().toArray(String[]::new));
    combo.setData(field);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(combo);
    IntStream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)
        .forEach(type -> combo.addListener(type, event -> enter()));
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    model.typing().watch(combo, () -> !combo.getText().equals(shown), this::enter);
  }

  /** Adds the fields that all the subjects have, and returns how to refresh each. */
  static List<Runnable> create(Composite body, OpenModel model, List<EObject> subjects) {
    return Contributions.installed().all(CustomField.class).stream()
        .filter(field -> subjects.stream().allMatch(field.holder()::isInstance))
        .<Runnable>map(
            field ->
                new CustomInput(body, model, field, Designs.only(Annotated.class, subjects))
                    ::refresh)
        .toList();
  }

  private void refresh() {
    List<String> values =
        holders.stream()
            .map(each -> field.values().get(each, field.key()).orElse(""))
            .distinct()
            .toList();
    String value = values.size() == 1 ? values.get(0) : "";
    if (!value.equals(shown)) {
      shown = value;
      combo.setText(value);
    }
  }

  private void enter() {
    if (!combo.getText().equals(shown)) {
      shown = combo.getText();
      String value = Values.printable(shown.strip());
      model.edit(
          "Set " + field.title(),
          () ->
              holders.forEach(
                  each -> {
                    if (value.isEmpty()) {
                      field.values().remove(each, field.key());
                    } else {
                      field.values().put(each, field.key(), value);
                    }
                  }));
    }
  }
}
