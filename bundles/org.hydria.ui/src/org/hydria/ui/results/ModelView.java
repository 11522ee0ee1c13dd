package org.hydria.ui.results;

import java.util.function.Function;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.PageBookView;
import org.hydria.ui.ModelHost;
import org.hydria.ui.Texts;
import org.hydria.ui.tables.TablePage;
import org.hydria.ui.widgets.ModelPage;

/** A view with a page for each editor of a model. */
public abstract class ModelView extends PageBookView {
  private final String emptyText;
  private final Function<ModelHost, ModelPage> pages;

  ModelView(String emptyText, Function<ModelHost, ModelPage> pages) {
    this.emptyText = emptyText;
    this.pages = pages;
  }

  /** Plots a result of the selected nodes or links over the period. */
  public static final class TimePlot extends ModelView {
    public static final String ID = "org.hydria.ui.timePlot";

    public TimePlot() {
      super("Open a model to plot its results over time.", TimePlotPage::new);
    }
  }

  /** Shows each kind of element as a spreadsheet. */
  public static final class Tables extends ModelView {
    public static final String ID = "org.hydria.ui.tables";

    public Tables() {
      super("Open a model to edit it in tables.", TablePage::new);
    }
  }

  /** Draws the route between two nodes, with its grade lines. */
  public static final class Profile extends ModelView {
    public static final String ID = "org.hydria.ui.profile";

    public Profile() {
      super("Open a model to draw a profile.", ProfilePage::new);
    }
  }

  /** Says how a result or a finding was reached. */
  public static final class Explain extends ModelView {
    public static final String ID = "org.hydria.ui.explain";

    public Explain() {
      super("Open a model to have its results explained.", ExplainPage::new);
    }
  }

  @Override
  protected IPage createDefaultPage(PageBook book) {
    var page = new MessagePage();
    initPage(page);
    page.createControl(book);
    page.setMessage(Texts.of(emptyText));
    return page;
  }

  @Override
  protected PageRec doCreatePage(IWorkbenchPart part) {
    ModelPage page = pages.apply(ModelHost.of(part).orElseThrow());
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
    return ModelHost.of(part).isPresent();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPart part) {
    partActivated(part);
  }
}
