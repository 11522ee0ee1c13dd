package org.hydria.sirius.install;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ServiceCaller;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;
import org.hydria.ui.Texts;

/** Offers to install Sirius from sites that the user can change, and then to restart. */
public final class InstallDialog extends Dialog {
  private static final int WIDTH = 560;

  private Text sites;

  public InstallDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Texts.of("Install Sirius"));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    GridDataFactory wide =
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT);
    WidgetFactory.label(SWT.WRAP)
        .text(
            Texts.of(
                "Schematics are drawn by Eclipse Sirius, which is not installed. Hydria can install it from these sites, which are addresses, folders or zip files, one on each line."))
        .layoutData(wide.create())
        .create(area);
    sites = new Text(area, SWT.MULTI | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    sites.setText(Sites.offered());
    wide.copy().hint(WIDTH, 4 * sites.getLineHeight()).applyTo(sites);
    WidgetFactory.button(SWT.PUSH)
        .text(Texts.label("Use a &Folder…"))
        .onSelect(event -> chooseFolder())
        .create(area);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, Texts.label("&Install"), true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  /** The dialog stays open after a failure, so that the sites can be corrected. */
  @Override
  protected void okPressed() {
    String text = sites.getText();
    try {
      new ProgressMonitorDialog(getShell())
          .run(
              true,
              true,
              monitor -> {
                monitor.setTaskName(Texts.of("Installing Sirius"));
                List<URI> chosen = Sites.parse(text);
                if (!ServiceCaller.callOnce(
                    InstallDialog.class,
                    IProvisioningAgent.class,
                    agent -> new Installer(agent).install(chosen, monitor))) {
                  throw new UsageException(Message.of("This Hydria can't install software."));
                }
              });
    } catch (InvocationTargetException e) {
      refuse(e.getCause());
      return;
    } catch (InterruptedException cancelled) {
      return;
    }
    Sites.remember(text);
    super.okPressed();
    offerRestart();
  }

  private void chooseFolder() {
    String folder = new DirectoryDialog(getShell()).open();
    if (folder != null) {
      sites.setText(folder);
    }
  }

  private void refuse(Throwable cause) {
    if (!(cause instanceof UsageException)) {
      ILog.get().error("Could not install Sirius", cause);
    }
    MessageDialog.openError(
        getShell(),
        Texts.of("Install Sirius"),
        Texts.literal(Texts.reason(cause) + "\n\n" + Texts.of("Nothing has been installed.")));
  }

  private void offerRestart() {
    if (MessageDialog.open(
            MessageDialog.QUESTION,
            getParentShell(),
            Texts.of("Install Sirius"),
            Texts.of("Sirius is installed. Restart Hydria, and then choose Open in Sirius again."),
            SWT.NONE,
            Texts.label("&Restart Now"),
            Texts.label("&Later"))
        == 0) {
      PlatformUI.getWorkbench().restart();
    }
  }
}
