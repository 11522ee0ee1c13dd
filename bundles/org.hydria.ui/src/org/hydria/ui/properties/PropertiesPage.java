package org.hydria.ui.properties;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.widgets.ModelPage;

/**
 * Shows the selection's findings, results and inputs. With nothing selected it shows the design.
 */
public final class PropertiesPage extends ModelPage implements IPropertySheetPage {

  public PropertiesPage(ModelHost editor) {
    super(editor);
  }

  @Override
  protected void fill(Composite parent, OpenModel model) {
    new Sheet(parent, model);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The sheet follows the model's own selection.
  }

  /** Focusing the first field would scroll the form away from the click that activates it. */
  @Override
  public void setFocus() {
    getControl().forceFocus();
  }
}
