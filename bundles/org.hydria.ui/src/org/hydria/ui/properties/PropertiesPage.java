package org.hydria.ui.properties;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hydria.ui.ModelEditor;
import org.hydria.ui.OpenModel;
import org.hydria.ui.editor.EditActions;
import org.hydria.ui.widgets.ModelPage;

/**
 * Shows the selection's findings, results and inputs. With nothing selected it shows the design.
 */
public final class PropertiesPage extends ModelPage implements IPropertySheetPage {
  private final EditActions actions;

  public PropertiesPage(ModelEditor editor, EditActions actions) {
    super(editor);
    this.actions = actions;
  }

  @Override
  protected void fill(Composite parent, OpenModel model) {
    new Sheet(parent, model);
    actions.contributeUndoTo(getSite().getActionBars());
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The sheet follows the model's own selection.
  }
}
