package org.hydria.ui.properties;

import static org.hydria.model.HydriaPackage.Literals.CONDITION__CONJUNCTION;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.hydria.core.edit.Elements;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.ui.Actions;
import org.hydria.ui.OpenModel;

/**
 * A short list whose rows have too many values for a narrow table, such as a rule's conditions:
 * each row is a small form.
 */
final class ChildForms {
  private static final int MOST_ROWS = 10;
  private static final int MOST_COLUMNS = 3;

  private ChildForms() {}

  static boolean suits(EObject owner, EReference list) {
    List<EStructuralFeature> columns = list.getEReferenceType().getEAllStructuralFeatures();
    return rows(owner, list).size() <= MOST_ROWS
        && (columns.size() > MOST_COLUMNS
            || columns.stream()
                .anyMatch(column -> Inputs.hasChoices(column) || Features.isPath(column)));
  }

  /** What decides which controls the list needs. */
  static Object shape(EObject owner, EReference list) {
    return suits(owner, list)
        ? rows(owner, list).stream().map(row -> List.of(row, fieldsOf(row))).toList()
        : list;
  }

  /** Adds the forms, and returns how to refresh each field. */
  static List<Runnable> create(
      Composite body, OpenModel model, EObject owner, EReference list, Runnable reflow) {
    List<Runnable> refreshers = new ArrayList<>();

    ToolBar tools = Summary.headingWithTools(body, list);
    Actions.addTool(
        tools,
        SWT.PUSH,
        "add",
        "Add a row",
        () ->
            edit(
                model,
                "Add Row",
                () -> Elements.attach(owner, list, EcoreUtil.create(list.getEReferenceType()))));
    for (EObject row : rows(owner, list)) {
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
      var own = new ToolBar(body, SWT.FLAT);
      GridDataFactory.fillDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(own);
      Actions.addTool(
          own,
          SWT.PUSH,
          "remove",
          "Remove this row",
          () -> edit(model, "Remove Row", () -> EcoreUtil.remove(row)));
      fieldsOf(row)
          .forEach(
              feature ->
                  refreshers.add(
                      new Field(body, new Input(model, List.of(row), feature, () -> false), reflow)
                          ::refresh));
    }
    return refreshers;
  }

  private static void edit(OpenModel model, String label, Runnable change) {
    model.typing().finish();
    model.edit(label, change);
  }

  /** The first condition of a rule has none before it to be joined to. */
  private static List<EStructuralFeature> fieldsOf(EObject row) {
    boolean first = rows(row.eContainer(), row.eContainmentFeature()).get(0) == row;
    return Inputs.shared(List.of(row)).stream()
        .filter(feature -> !first || feature != CONDITION__CONJUNCTION)
        .toList();
  }

  private static List<EObject> rows(EObject owner, EReference list) {
    return Designs.only(EObject.class, (List<?>) owner.eGet(list));
  }
}
