package org.hydria.ui.results;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Column;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.review.Difference;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.ui.Icons;
import org.hydria.ui.Texts;
import org.hydria.ui.editor.Notice;
import org.hydria.workspace.Jobs;
import org.hydria.workspace.Projects;

/** Shows two models by their differences, wherever Eclipse compares {@code .hydria} files. */
public final class DifferenceViewer extends Viewer {
  private final Composite area;
  private Object input;
  private boolean swapped;

  /** One side of a comparison that is no file's content. */
  public record Side(String name, Callable<Design> design) implements ITypedElement {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public Image getImage() {
      return Icons.of("design");
    }

    @Override
    public String getType() {
      return DesignFiles.EXTENSION;
    }
  }

  /** What the compare framework asks for the viewer. */
  public static final class Creator implements IViewerCreator {
    @Override
    public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
      return new DifferenceViewer(parent);
    }
  }

  private DifferenceViewer(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    area.setData(CompareUI.COMPARE_VIEWER_TITLE, "Model Compare");
  }

  /** Opens an editor of what changed from one side to the other. */
  public static void open(Side before, Side after) {
    var comparison =
        new CompareEditorInput(new CompareConfiguration()) {
          @Override
          protected Object prepareInput(IProgressMonitor monitor) {
            return new DiffNode(before, after);
          }
        };
    comparison.setTitle(Texts.of("Changes to {0}", after.name()));
    CompareUI.openCompareEditor(comparison);
  }

  @Override
  public void setInput(Object compared) {
    input = compared;
    // A comparison with a history has the file itself, which is the later, on its left.
    swapped =
        compared instanceof ICompareInput sides
            && sides.getLeft() instanceof IResourceProvider
            && !(sides.getRight() instanceof IResourceProvider);
    refresh();
  }

  @Override
  public void refresh() {
    if (!(input instanceof ICompareInput sides)
        || sides.getLeft() == null
        || sides.getRight() == null) {
      return;
    }
    ITypedElement before = swapped ? sides.getRight() : sides.getLeft();
    ITypedElement after = swapped ? sides.getLeft() : sides.getRight();
    Composite page = newPage();
    Notice.waiting(page, "Solving and checking both…");
    area.layout(true, true);
    Display display = area.getDisplay();
    Jobs.create(
            "Comparing models",
            progress -> {
              Runnable outcome;
              try {
                List<org.hydria.core.calculation.Table> tables =
                    Difference.between(
                        analyse(before, after, progress), analyse(after, before, progress));
                outcome =
                    () -> show(Texts.of("From {0} to {1}", nameOf(before), nameOf(after)), tables);
              } catch (Exception e) {
                outcome = () -> Notice.failure(newPage(), Texts.reason(e), this::refresh);
              }
              Runnable finish = outcome;
              display.asyncExec(
                  () -> {
                    if (!page.isDisposed()) {
                      finish.run();
                      area.layout(true, true);
                    }
                  });
            })
        .schedule();
  }

  private static String nameOf(ITypedElement side) {
    return side instanceof IResourceProvider file
        ? file.getResource().getFullPath().makeRelative().toString()
        : side.getName();
  }

  /** A revision has no folder of its own, so it finds its standards from the other side's. */
  private static Analysis analyse(ITypedElement side, ITypedElement other, Progress progress)
      throws Exception {
    if (side instanceof Side given) {
      return new Analysis(given.design().call(), Contributions.installed(), progress);
    }
    Path path =
        Designs.only(IResourceProvider.class, List.of(side, other)).stream()
            .findFirst()
            .map(provider -> Projects.pathOf((IFile) provider.getResource()))
            .orElse(Path.of(side.getName()));
    try (InputStream in = ((IStreamContentAccessor) side).getContents()) {
      return new Analysis(
          DesignFiles.load(path, in.readAllBytes()), Contributions.installed(), progress);
    }
  }

  private Composite newPage() {
    Stream.of(area.getChildren()).forEach(Widget::dispose);
    return new Composite(area, SWT.NONE);
  }

  private void show(String title, List<org.hydria.core.calculation.Table> tables) {
    Composite page = newPage();
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
    var caption = new CLabel(page, SWT.NONE);
    List<Object> cost = tables.get(3).rows().get(0);
    Column money = tables.get(3).columns().get(1);
    caption.setText(
        Texts.literal(
            Message.of(
                "{0}. Cost: {1} → {2}", title, money.show(cost.get(1)), money.show(cost.get(2)))));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(caption);
    WidgetFactory.button(SWT.PUSH)
        .text(Texts.of("Swap"))
        .onSelect(
            event -> {
              swapped = !swapped;
              refresh();
            })
        .create(page);
    var tabs = new CTabFolder(page, SWT.TOP);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(tabs);
    for (org.hydria.core.calculation.Table table : tables) {
      ResultsView.addTab(
          tabs,
          table == tables.get(3)
              ? Texts.say(table.title())
              : Texts.say(table.title()) + " (" + table.rows().size() + ")",
          ResultGrid.create(tabs, table, row -> {}));
    }
    tabs.setSelection(0);
  }

  @Override
  public Control getControl() {
    return area;
  }

  @Override
  public Object getInput() {
    return input;
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection, boolean reveal) {
    // Nothing here is selected for others.
  }
}
