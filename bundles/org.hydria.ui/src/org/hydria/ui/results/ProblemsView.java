package org.hydria.ui.results;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.hydria.core.check.Severity;
import org.hydria.ui.Icons;
import org.hydria.workspace.FindingMarkers;

/** Eclipse's view of problem markers, ungrouped and with the columns that suit findings. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.hydria.ui.problems";

  public ProblemsView() {
    super("org.hydria.ui.problemColumns");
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
