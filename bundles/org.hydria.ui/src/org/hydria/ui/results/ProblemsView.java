package org.hydria.ui.results;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.hydria.core.check.Severity;
import org.hydria.ui.Icons;
import org.hydria.ui.ModelDocument;
import org.hydria.ui.ModelHost;
import org.hydria.workspace.FindingMarkers;

/** Eclipse's view of problem markers, ungrouped and with the columns that suit findings. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.hydria.ui.problems";

  public ProblemsView() {
    super("org.hydria.ui.problemColumns");
  }

  @Override
  @SuppressWarnings("restriction") // The public MarkerSupportView only inherits this method.
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    // Eclipse's view has no hook for opening a marker, and would always open the map.
    Control tree = ((Viewer) getSite().getSelectionProvider()).getControl();
    Listener opening =
        event -> {
          if (event.widget == tree && openInEditorInUse()) {
            event.type = SWT.None;
          }
        };
    tree.getDisplay().addFilter(SWT.DefaultSelection, opening);
    tree.addListener(
        SWT.Dispose, event -> tree.getDisplay().removeFilter(SWT.DefaultSelection, opening));
  }

  /** Returns false if the selected problem's model has no editor in this window. */
  private boolean openInEditorInUse() {
    var selection = (IStructuredSelection) getSite().getSelectionProvider().getSelection();
    Optional<IMarker> marker = Adapters.of(selection.getFirstElement(), IMarker.class);
    if (marker.isEmpty() || !(marker.get().getResource() instanceof IFile file)) {
      return false;
    }
    IWorkbenchPage page = getSite().getPage();
    Optional<ModelHost> inUse =
        ModelDocument.find(file).stream()
            .flatMap(document -> document.hosts().stream())
            .filter(host -> host.part().getSite().getPage() == page)
            .findFirst();
    inUse.ifPresent(
        host -> {
          page.activate(host.part());
          host.gotoMarker(marker.get());
        });
    return inUse.isPresent();
  }

  /** The message with the sign of its severity. It sorts the worst first. */
  public static final class MessageColumn extends MarkerField {
    @Override
    public String getValue(MarkerItem item) {
      return item.getAttributeValue(IMarker.MESSAGE, "");
    }

    @Override
    public int getDefaultColumnWidth(Control control) {
      return 68 * control.getFont().getFontData()[0].getHeight();
    }

    @Override
    public int compare(MarkerItem one, MarkerItem other) {
      int worse = severityOf(other).compareTo(severityOf(one));
      return worse != 0 ? worse : super.compare(one, other);
    }

    @Override
    public void update(ViewerCell cell) {
      super.update(cell);
      cell.setImage(Icons.of(severityOf((MarkerItem) cell.getElement())));
    }

    private static Severity severityOf(MarkerItem item) {
      return switch (item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO)) {
        case IMarker.SEVERITY_ERROR -> Severity.ERROR;
        case IMarker.SEVERITY_WARNING -> Severity.WARNING;
        default -> Severity.INFO;
      };
    }
  }

  /** The scenario in which a finding holds. */
  public static final class ScenarioColumn extends MarkerField {
    @Override
    public String getValue(MarkerItem item) {
      return item.getAttributeValue(FindingMarkers.SCENARIO, "");
    }
  }
}
