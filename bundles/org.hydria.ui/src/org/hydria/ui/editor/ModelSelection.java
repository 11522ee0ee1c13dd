package org.hydria.ui.editor;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.hydria.core.values.Designs;
import org.hydria.ui.OpenModel;

/** Offers an open model's selection to the workbench. */
public final class ModelSelection implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private OpenModel model;

  /** Takes a model, or null for none. */
  public void follow(OpenModel followed) {
    model = followed;
    announce();
  }

  public void announce() {
    var event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    return model == null ? StructuredSelection.EMPTY : new StructuredSelection(model.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (model != null && selection instanceof IStructuredSelection structured) {
      model.select(Designs.only(EObject.class, structured.toList()));
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
