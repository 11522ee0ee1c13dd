package org.hydria.ui.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.model.Curve;
import org.hydria.ui.Actions;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * A list that an element holds, such as a pipe's profile or a curve's points, as a table that is
 * edited in place.
 */
final class ChildTable {
  private static final int MOST_ROWS = 8;

  private final OpenModel model;
  private final EObject owner;
  private final EReference list;
  private final TableViewer viewer;

  private final Map<EStructuralFeature, TableColumn> columns = new LinkedHashMap<>();

  ChildTable(Composite body, OpenModel model, EObject owner, EReference list) {
    this.model = model;
    this.owner = owner;
    this.list = list;
    ToolBar tools = Summary.headingWithTools(body, list);
    Actions.addTool(tools, SWT.PUSH, "add", "Add a row after the selected one", this::add);
    Actions.addTool(tools, SWT.PUSH, "remove", "Remove the selected rows", this::remove);
    viewer = new TableViewer(body, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    Table table = viewer.getTable();
    table.setData(list);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(table);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    list.getEReferenceType().getEAllStructuralFeatures().forEach(this::addColumn);
    viewer.setInput(owner.eGet(list));
  }

  void refresh() {

    Table table = viewer.getTable();
    table.setVisible(!rows().isEmpty());
    var layout = (GridData) table.getLayoutData();
    layout.exclude = rows().isEmpty();
    layout.heightHint =
        table.getHeaderHeight() + Math.min(MOST_ROWS, rows().size()) * table.getItemHeight();
    if (viewer.isCellEditorActive()) {
      viewer.update(rows().toArray(), null);
      return;
    }
    viewer.refresh();
    columns.forEach(
        (feature, column) -> {
          column.setText(
              Texts.of(
                      owner instanceof Curve curve
                          ? Sketch.axisName(curve, feature)
                          : Features.label(feature))
                  + commonUnit(feature).map(unit -> " (" + unit + ")").orElse(""));
          column.pack();
          column.setWidth(Math.max(column.getWidth(), Inputs.hasChoices(feature) ? 100 : 60));
        });
  }

  @SuppressWarnings("unchecked")
  private List<EObject> rows() {
    return (List<EObject>) owner.eGet(list);
  }

  /** The unit of a column, if it has one that is the same in every row. */
  private Optional<String> commonUnit(EStructuralFeature feature) {
    Set<String> units =
        rows().stream().map(row -> Values.unitLabel(row, feature)).collect(Collectors.toSet());
    return units.stream().filter(unit -> units.size() == 1 && !unit.isEmpty()).findFirst();
  }

  private void addColumn(EStructuralFeature feature) {
    var column =
        new TableViewerColumn(
            viewer, feature.getEType().getInstanceClass() == Double.class ? SWT.RIGHT : SWT.LEFT);
    column.getColumn().setToolTipText(Texts.literal(Message.of(Features.documentation(feature))));
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(
            object -> {
              var row = (EObject) object;
              String text =
                  FeatureUse.of(row, feature) == FeatureUse.UNUSED
                      ? ""
                      : Inputs.shown(feature, Values.format(row, feature));
              return text.isEmpty()
                      || Values.unitLabel(row, feature).isEmpty()
                      || commonUnit(feature).isPresent()
                  ? text
                  : text + " " + Values.unitLabel(row, feature);
            }));
    column.setEditingSupport(new CellEditing(viewer, model, feature));
    columns.put(feature, column.getColumn());
  }

  private void add() {
    model.typing().finish();
    EObject row = EcoreUtil.create(list.getEReferenceType());
    int selected = viewer.getTable().getSelectionIndex();
    model.edit(
        "Add " + Features.label(row.eClass()),
        () -> rows().add(selected < 0 ? rows().size() : selected + 1, row));
    refresh();
    // After the sheet has made room for the row.
    model.later(
        () -> {
          if (!viewer.getTable().isDisposed()) {
            viewer.editElement(row, 0);
          }
        });
  }

  private void remove() {
    model.typing().finish();
    List<EObject> doomed = Designs.only(EObject.class, viewer.getStructuredSelection().toList());
    model.edit("Remove Rows", () -> rows().removeAll(doomed));
  }
}
