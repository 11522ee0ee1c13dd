package org.hydria.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.part.Page;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;

/**
 * A page of a view that shows one editor's model, and starts afresh when the editor loads it again.
 */
public abstract class ModelPage extends Page {
  protected final ModelHost editor;
  private Composite area;

  protected ModelPage(ModelHost editor) {
    this.editor = editor;
  }

  protected abstract void fill(Composite parent, OpenModel model);

  @Override
  public void createControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    editor.onReplace(area, this::refill);
    editor.actions().contributeUndoTo(getSite().getActionBars());
    refill();
  }

  @Override
  public Control getControl() {
    return area;
  }

  @Override
  public void setFocus() {
    area.setFocus();
  }

  private void refill() {
    Stream.of(area.getChildren()).forEach(Widget::dispose);
    editor.model().ifPresent(model -> fill(area, model));
    area.layout();
  }
}
