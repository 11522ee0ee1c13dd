package org.hydria.ui.results;

import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.PageBookView;
import org.hydria.ui.ModelEditor;

/**
 * Plots a result of the selected nodes or links over the period. A click shows that time on the
 * map.
 */
public final class TimePlotView extends PageBookView {
  public static final String ID = "org.hydria.ui.timePlot";

  @Override
  protected IPage createDefaultPage(PageBook book) {
    var page = new MessagePage();
    initPage(page);
    page.createControl(book);
    page.setMessage("Open a model to plot its results over time.");
    return page;
  }

  @Override
  protected PageRec doCreatePage(IWorkbenchPart part) {
    var page = new TimePlotPage((ModelEditor) part);
    initPage(page);
    page.createControl(getPageBook());
    return new PageRec(part, page);
  }

  @Override
  protected void doDestroyPage(IWorkbenchPart part, PageRec record) {
    record.page.dispose();
    record.dispose();
  }

  @Override
  protected IWorkbenchPart getBootstrapPart() {
    return getSite().getPage() == null ? null : getSite().getPage().getActiveEditor();
  }

  @Override
  protected boolean isImportant(IWorkbenchPart part) {
    return part instanceof ModelEditor;
  }

  @Override
  public void partBroughtToTop(IWorkbenchPart part) {
    partActivated(part);
  }
}
