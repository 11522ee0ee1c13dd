package org.hydria.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hydria.core.check.Severity;
import org.hydria.ui.Icons;
import org.hydria.ui.Texts;

/** What an editor shows in place of a model. */
public final class Notice {
  private Notice() {}

  public static void waiting(Composite page, String text) {
    GridLayoutFactory.fillDefaults().applyTo(page);
    var label = new Label(page, SWT.NONE);
    label.setText(Texts.literal(Texts.of(text)));
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(label);
  }

  public static void failure(Composite page, String cause, Runnable retry) {
    GridLayoutFactory.fillDefaults().margins(32, 32).spacing(12, 12).applyTo(page);
    var heading = new CLabel(page, SWT.NONE);
    heading.setImage(Icons.of(Severity.ERROR));
    heading.setFont(JFaceResources.getHeaderFont());
    heading.setText(Texts.of("This file can't be opened"));
    var text = new Text(page, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP);
    text.setText(cause + ".\n\n" + Texts.of("The file has been left as it was."));
    text.setBackground(page.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(text);
    WidgetFactory.button(SWT.PUSH)
        .text(Texts.label("&Try Again"))
        .onSelect(event -> retry.run())
        .create(page);
  }
}
