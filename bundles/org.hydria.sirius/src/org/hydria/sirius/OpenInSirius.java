package org.hydria.sirius;

import java.awt.GraphicsEnvironment;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hydria.core.text.Message;
import org.hydria.sirius.install.InstallDialog;
import org.hydria.ui.ModelDocument;
import org.hydria.ui.ModelHost;
import org.hydria.ui.Texts;
import org.hydria.workspace.Projects;

/** Opens the selected or the edited model as a Sirius diagram, or offers to install Sirius. */
public final class OpenInSirius extends AbstractHandler {
  static final String NETWORK = "Network";

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    Optional<IFile> file =
        Adapters.of(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class)
            .filter(Projects::isModel)
            .or(() -> ModelHost.of(page.getActiveEditor()).map(host -> host.document().file()));
    if (!Sirius.isInstalled()) {
      new InstallDialog(page.getWorkbenchWindow().getShell()).open();
    } else if (GraphicsEnvironment.isHeadless()) {
      tell(
          Message.of(
              "Sirius needs a Java that can use the display, and this one is headless. Install a full Java, such as Debian's default-jre, and leave java.awt.headless out of JAVA_OPTS."));
    } else if (file.filter(Projects::isModel).filter(IFile::exists).isEmpty()) {
      tell(
          Message.of(
              "Open or select a .hydria file first. A model in another format must be saved as one."));
    } else {
      open(file.get(), NETWORK);
    }
    return null;
  }

  static void open(IFile file, String kind) {
    if ((Projects.pathOf(file) + " " + Projects.pathOf(Sirius.layoutOf(file))).contains("#")) {
      tell(
          Message.of(
              "Sirius can't read a file that has # in its name or its folders: {0}",
              Projects.pathOf(file).toString()));
      return;
    }
    ModelDocument document = ModelDocument.of(file);
    Runnable release = document.hold();
    try {
      BusyIndicator.showWhile(AwtClipboard.prepare());
      BusyIndicator.showWhile(null, document::loadNow);
      if (document.failure().isPresent()) {
        tell(Message.of("{0}", document.failure().get()));
      } else {
        BusyIndicator.showWhile(null, () -> Representations.open(document, kind));
      }
    } catch (RuntimeException e) {
      ILog.get().error("Open in Sirius", e);
      tell(Message.of("Sirius could not open the model: {0}", String.valueOf(e.getMessage())));
    } finally {
      release.run();
    }
  }

  static void tell(Message text) {
    MessageDialog.openInformation(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
        Texts.of("Open in Sirius"),
        Texts.literal(text));
  }
}
