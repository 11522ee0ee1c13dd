package org.hydria.ui.commands;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.standards.Waivers;
import org.hydria.ui.EditedModel;
import org.hydria.ui.Texts;

/** Asks why findings are acceptable, and keeps the answer in the model. */
public final class WaiverDialog extends Dialog {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 70;
  private static String lastAuthor = "";

  private final EditedModel model;
  private final Analysis analysis;
  private final List<Finding> findings;
  private Text reason;
  private Text author;

  public WaiverDialog(EditedModel model, Analysis analysis, List<Finding> findings) {
    super(DynamicMenu.page().getWorkbenchWindow().getShell());
    this.model = model;
    this.analysis = analysis;
    this.findings = findings;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Texts.of("Waive"));
    var area = (Composite) super.createDialogArea(parent);
    GridDataFactory wide =
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT);
    WidgetFactory.label(SWT.WRAP)
        .text(Texts.literal(Texts.lines(findings)))
        .layoutData(wide.create())
        .create(area);
    WidgetFactory.label(SWT.NONE).text(Texts.label("Reason, for the report:")).create(area);
    reason =
        WidgetFactory.text(SWT.BORDER | SWT.MULTI | SWT.WRAP)
            .layoutData(wide.copy().hint(WIDTH, HEIGHT).create())
            .onModify(event -> getButton(OK).setEnabled(!reason.getText().isBlank()))
            .create(area);
    reason.addListener(SWT.Traverse, event -> event.doit = true);
    WidgetFactory.label(SWT.NONE).text(Texts.label("Waived by:")).create(area);
    author = WidgetFactory.text(SWT.BORDER).text(lastAuthor).layoutData(wide.create()).create(area);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setEnabled(false);
  }

  @Override
  protected void okPressed() {
    lastAuthor = author.getText();
    model.edit(
        "Waive",
        () ->
            findings.forEach(
                finding ->
                    Waivers.add(model.design(), finding, reason.getText(), lastAuthor, analysis)));
    super.okPressed();
  }
}
