package org.hydria.ui.properties;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__DESCRIPTION;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Origin;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;
import org.hydria.workspace.Projects;

/**
 * A row of the sheet: label, control and unit. Text is entered by Enter or by leaving, and taken
 * back by Escape.
 */
final class Field {
  /**
   * The key under which a control holds its objects and feature, so that a rebuilt sheet can give
   * it the focus again.
   */
  static final String SUBJECT = "subject";

  private static final int UNIT_WIDTH = 38;

  private final Input input;
  private final Runnable reflow;
  private final Label label;
  private final Control control;
  private final Label unit;
  private final Label fault;

  /** The model's value as the control was last given it. */
  private String shown = "";

  Field(Composite body, Input input, Runnable reflow) {
    this.input = input;
    this.reflow = reflow;
    label =
        WidgetFactory.label(SWT.NONE).text(Texts.of(Features.label(input.feature()))).create(body);
    var row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    control = createControl(row);
    control.setData(SUBJECT, List.of(input.objects(), input.feature()));
    control.setData(input.feature());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(
            60, (control.getStyle() & SWT.MULTI) != 0 && control instanceof Text ? 54 : SWT.DEFAULT)
        .applyTo(control);
    unit = WidgetFactory.label(SWT.NONE).layoutData(new GridData()).create(row);
    if (Features.isPath(input.feature())) {
      addBrowsing(row);
    }
    fault =
        WidgetFactory.label(SWT.WRAP)
            .foreground(Theme.ALARM)
            .layoutData(
                GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .exclude(true)
                    .create())
            .create(body);
    Theme.unstyled(fault);
    Stream.of(label, control)
        .forEach(
            each ->
                each.setToolTipText(
                    Texts.literal(Message.of(Features.documentation(input.feature())))));
    if (!(control instanceof Text)) {
      control.addListener(SWT.Selection, event -> enter());
    }
    if (!(control instanceof Button)) {
      control.addListener(SWT.DefaultSelection, event -> enter());
      control.addListener(SWT.FocusOut, event -> enter());
      control.addListener(
          SWT.Traverse,
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
              show(shown);
              explain("");
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
              event.doit = true;
            }
          });
      input.model().typing().watch(control, this::isTouched, this::enter);
    }
  }

  /** The theme would paint the box in the form's colour, and so hide its tick. */
  static Button checkBox(Composite parent) {
    Button box = Theme.unstyled(new Button(parent, SWT.CHECK));
    box.setForeground(Theme.INK);
    return box;
  }

  void refresh() {
    String value = input.text().orElse("");
    if (control instanceof Combo combo) {
      String[] choices =
          Inputs.choices(input.objects().get(0), input.feature()).toArray(String[]::new);
      if (!Arrays.equals(choices, combo.getItems())) {
        combo.setItems(choices);
        show(value);
      }
    } else if (control instanceof Text text) {
      text.setMessage(input.hint());
    }
    if (!value.equals(shown) || control instanceof Button) {
      show(value);
      explain("");
    }
    unit.setText(input.unit());
    unit.setVisible(!input.unit().isEmpty());
    ((GridData) unit.getLayoutData()).exclude = input.unit().isEmpty();
    ((GridData) unit.getLayoutData()).widthHint =
        Math.max(UNIT_WIDTH, unit.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    ((GridData) control.getLayoutData()).horizontalSpan = input.unit().isEmpty() ? 2 : 1;
    label.setFont(
        input.isOverridden()
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
            : null);
  }

  private Control createControl(Composite body) {
    EStructuralFeature feature = input.feature();
    if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      return checkBox(body);
    } else if (Inputs.hasChoices(feature)) {
      var combo = new Combo(body, Inputs.isClosed(feature) ? SWT.READ_ONLY : SWT.NONE);
      // Scrolling the sheet must not change a value that happens to pass under the pointer.
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
      return combo;
    }
    return new Text(
        body,
        SWT.BORDER
            | (feature.isMany() || feature == ANNOTATED__DESCRIPTION
                ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL
                : SWT.SINGLE));
  }

  private void addBrowsing(Composite row) {
    ((GridLayout) row.getLayout()).numColumns++;
    WidgetFactory.button(SWT.PUSH)
        .text("…")
        .tooltip(Texts.of("Choose the file"))
        .onSelect(
            event -> {
              Path model = Projects.pathOf(input.model().file());
              var dialog = new FileDialog(row.getShell());
              dialog.setFilterPath(model.getParent().toString());
              Optional.ofNullable(dialog.open())
                  .ifPresent(
                      chosen -> {
                        ((Text) control).setText(Origin.pathFrom(model, Path.of(chosen)));
                        enter();
                      });
            })
        .create(row);
  }

  private void show(String value) {
    shown = value;
    if (control instanceof Button box) {
      box.setGrayed(value.isEmpty());
      box.setSelection(!value.equals("false"));
    } else if (control instanceof Combo combo) {
      combo.deselectAll();
      combo.setText(value);
    } else {
      ((Text) control).setText(value);
    }
  }

  private String typed() {
    if (control instanceof Button box) {
      return String.valueOf(box.getSelection());
    }
    return control instanceof Combo combo
        ? combo.getText()
        : ((Text) control).getText().replace("\r", "");
  }

  private boolean isTouched() {
    return !typed().equals(shown) && !(typed().isEmpty() && Inputs.isClosed(input.feature()));
  }

  private void enter() {
    if (!isTouched() || input.objects().stream().anyMatch(object -> Designs.of(object).isEmpty())) {
      return;
    }
    try {
      input.enter(typed());
      show(input.text().orElse(""));
      explain("");
    } catch (IllegalArgumentException e) {
      explain(Texts.reason(e));
    }
  }

  private void explain(String problem) {
    if (!Texts.literal(problem).equals(fault.getText())) {
      fault.setText(Texts.literal(problem));
      fault.setVisible(!problem.isEmpty());
      ((GridData) fault.getLayoutData()).exclude = problem.isEmpty();
      reflow.run();
    }
  }
}
