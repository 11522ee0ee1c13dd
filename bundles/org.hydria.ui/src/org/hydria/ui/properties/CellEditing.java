package org.hydria.ui.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Shell;
import org.hydria.core.text.Message;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.ui.OpenModel;
import org.hydria.ui.widgets.Tasks;

/** Edits one column of a {@link ChildTable}, as text or from a list. */
final class CellEditing extends EditingSupport {
  private final OpenModel model;
  private final EStructuralFeature feature;
  private final CellEditor editor;

  CellEditing(TableViewer viewer, OpenModel model, EStructuralFeature feature) {
    super(viewer);
    this.model = model;
    this.feature = feature;
    editor =
        Inputs.hasChoices(feature)
            ? new ComboBoxCellEditor(
                viewer.getTable(),
                new String[0],
                Inputs.isClosed(feature) ? SWT.READ_ONLY : SWT.NONE)
            : new TextCellEditor(viewer.getTable());
    model
        .typing()
        .watch(
            editor.getControl(),
            () -> editor.isActivated() && editor.isDirty(),
            viewer::applyEditorValue);
  }

  @Override
  protected CellEditor getCellEditor(Object row) {
    if (editor instanceof ComboBoxCellEditor combo) {
      combo.setItems(choices(row).toArray(String[]::new));
    }
    return editor;
  }

  @Override
  protected boolean canEdit(Object row) {
    return FeatureUse.of((EObject) row, feature) != FeatureUse.UNUSED;
  }

  @Override
  protected Object getValue(Object row) {
    return editor instanceof ComboBoxCellEditor
        ? (Object) choices(row).indexOf(text(row))
        : text(row);
  }

  @Override
  protected void setValue(Object row, Object value) {
    String typed = editor.getControl() instanceof CCombo combo ? combo.getText() : (String) value;
    try {
      if (!typed.equals(text(row))) {
        new Input(model, List.of((EObject) row), feature, () -> false).enter(typed);
      }
    } catch (IllegalArgumentException e) {
      Shell shell = getViewer().getControl().getShell();
      model.later(
          () ->
              Tasks.refuse(
                  shell, Message.of("The {0} is left as it was", Features.term(feature)), e));
    }
  }

  /** The present value is always among them, so that opening the list changes nothing. */
  private List<String> choices(Object row) {
    return Stream.concat(Inputs.choices((EObject) row, feature).stream(), Stream.of(text(row)))
        .distinct()
        .toList();
  }

  private String text(Object row) {
    return Inputs.shown(feature, Values.format((EObject) row, feature));
  }
}
