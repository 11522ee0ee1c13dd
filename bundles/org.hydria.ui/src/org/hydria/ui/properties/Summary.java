package org.hydria.ui.properties;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.ui.Icons;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.workspace.Interface;

/** The top of the sheet: what is selected, and its results. */
final class Summary {
  private final OpenModel model;
  private final List<EObject> subjects;
  private final CLabel title;
  private final Composite details;
  private List<Object> shown = List.of();

  Summary(Composite body, OpenModel model, List<EObject> subjects) {
    this.model = model;
    this.subjects = subjects;
    title = new CLabel(body, SWT.NONE);
    title.setFont(JFaceResources.getBannerFont());
    title.setImage(Icons.of(subjects.get(0).eClass()));
    title.setToolTipText(
        Texts.literal(Message.of(Features.documentation(subjects.get(0).eClass()))));
    details = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 2).applyTo(details);
    Stream.of(title, details)
        .forEach(GridDataFactory.fillDefaults().span(3, 1).grab(true, false)::applyTo);
  }

  /** Adds the heading of a section, across a grid of three columns. */
  static Label heading(Composite body, String text) {
    var label = new Label(body, SWT.NONE);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    label.setText(Texts.literal(Texts.of(text)));
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(label);
    return label;
  }

  /** Adds the heading of a list, and returns an empty tool bar beside it. */
  static ToolBar headingWithTools(Composite body, EReference list) {
    Label label = heading(body, Features.label(list));
    label.setToolTipText(Texts.literal(Message.of(Features.documentation(list))));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(label);
    var tools = new ToolBar(body, SWT.FLAT);
    GridDataFactory.fillDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(tools);
    return tools;
  }

  void refresh() {
    EObject subject = subjects.get(0);
    title.setText(
        Texts.literal(
            subjects.size() == 1
                ? Features.named(subject)
                : Message.of("{0} elements", subjects.size())));
    Map<String, Quantity> values =
        subjects.size() == 1 ? model.shown().valuesOf(subject) : Map.of();
    String caption =
        Texts.of("Results: {0}", model.shown().caption())
            + model.shown().stateOf(subject).map(state -> " (" + state + ")").orElse("");
    List<Object> next = List.of(values, caption);
    if (!next.equals(shown)) {
      shown = next;
      Stream.of(details.getChildren()).forEach(Widget::dispose);
      heading(details, caption);
      values.forEach(this::addResult);
      ((GridData) details.getLayoutData()).exclude = values.isEmpty();
      details.setVisible(!values.isEmpty());
    }
    details.setEnabled(model.shown().isFresh());
  }

  private void addResult(String name, Quantity value) {
    WidgetFactory.label(SWT.NONE)
        .text(Texts.literal(Message.of(name)))
        .layoutData(new GridData(SWT.FILL, SWT.CENTER, true, false))
        .create(details);
    WidgetFactory.label(SWT.RIGHT)
        .text(Interface.language().number(value))
        .layoutData(new GridData(SWT.RIGHT, SWT.CENTER, false, false))
        .create(details);
    WidgetFactory.label(SWT.NONE).text(value.unit().symbol()).create(details);
  }
}
