package org.hydria.ui.properties;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.hydria.core.check.Finding;
import org.hydria.core.standards.Waivers;
import org.hydria.ui.Icons;
import org.hydria.ui.OpenModel;
import org.hydria.ui.QuickFixes;
import org.hydria.ui.Texts;

/**
 * The selection's findings. They stand below the form, so that no field moves when they come and
 * go.
 */
final class Verdict {
  private static final int MOST = 3;

  private final OpenModel model;
  private final Composite area;
  private List<Finding> shown;

  Verdict(Composite parent, OpenModel model) {
    this.model = model;
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(10, 10, 0, 8).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
  }

  void refresh(List<EObject> subjects) {
    List<Finding> findings =
        subjects.stream()
            .flatMap(each -> model.shown().findingsOf(each).stream())
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .toList();
    if (findings.equals(shown)) {
      return;
    }
    shown = findings;
    Stream.of(area.getChildren()).forEach(Widget::dispose);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
    findings.stream().limit(MOST).forEach(this::addFinding);
    if (findings.size() > MOST) {
      addRow(null, Texts.of("{0} more in Problems", findings.size() - MOST));
    }
    ((GridData) area.getLayoutData()).exclude = findings.isEmpty();
    area.setVisible(!findings.isEmpty());
    area.getParent().layout(true, true);
  }

  private void addFinding(Finding finding) {
    addRow(Icons.of(finding.severity()), Texts.say(finding.message()));
    if (QuickFixes.areOffered(finding)
        || model.analysis().filter(analysis -> Waivers.canWaive(finding, analysis)).isPresent()) {
      new Label(area, SWT.NONE);
      var link = new org.eclipse.swt.widgets.Link(area, SWT.NONE);
      link.setText(
          "<a>"
              + Texts.label(QuickFixes.areOffered(finding) ? "Fix or waive…" : "Waive…")
              + "</a>");
      link.addListener(SWT.Selection, event -> QuickFixes.popUp(area, model, finding));
    }
  }

  private void addRow(Image icon, String text) {
    WidgetFactory.label(SWT.NONE)
        .image(icon)
        .layoutData(new GridData(SWT.LEFT, SWT.TOP, false, false))
        .create(area);
    WidgetFactory.label(SWT.WRAP)
        .text(Texts.literal(text))
        .layoutData(new GridData(SWT.FILL, SWT.TOP, true, false))
        .create(area);
  }
}
