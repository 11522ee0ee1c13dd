package org.hydria.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hydria.core.check.Finding;
import org.hydria.ui.Icons;
import org.hydria.ui.Texts;

/** Findings in a list, each with the icon of its severity. */
public final class FindingList {
  private FindingList() {}

  public static Table create(Composite parent, List<Finding> findings) {
    var table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    table.addListener(
        SWT.SetData,
        event -> {
          Finding finding = findings.get(event.index);
          ((TableItem) event.item).setImage(Icons.of(finding.severity()));
          ((TableItem) event.item).setText(Texts.say(finding.message()));
        });
    table.setItemCount(findings.size());
    return table;
  }

  /** Shows what a reader or a writer had to say, if it said anything. */
  public static void tell(Shell shell, String summary, List<Finding> notes) {
    if (!notes.isEmpty()) {
      int kind =
          notes.stream().anyMatch(Finding::isError)
              ? MessageDialog.ERROR
              : MessageDialog.INFORMATION;
      new MessageDialog(
          shell,
          "Hydria",
          null,
          Texts.literal(Texts.of(summary)),
          kind,
          0,
          IDialogConstants.OK_LABEL) {
        @Override
        protected Control createCustomArea(Composite parent) {
          var text =
              new Text(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
          text.setText(
              notes.stream()
                  .map(note -> Texts.say(note.message()))
                  .collect(Collectors.joining("\n\n")));
          GridDataFactory.fillDefaults().grab(true, true).hint(640, 240).applyTo(text);
          return text;
        }
      }.open();
    }
  }
}
