package org.hydria.ui.commands;

import java.nio.file.Path;
import org.eclipse.jface.action.IContributionItem;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.io.Formats;
import org.hydria.model.Design;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.results.DifferenceViewer;
import org.hydria.workspace.Projects;

/** Compares the open model with its saved file, or with another. */
public final class CompareMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    return new IContributionItem[] {
      modelItem(
          "The Saved File",
          model -> compare(Projects.pathOf(model.file()), Texts.of("the saved file"), model)),
      modelItem(
          "Another Model…",
          model ->
              OpenHandler.askForModel(page().getWorkbenchWindow().getShell(), "Compare With")
                  .ifPresent(path -> compare(path, String.valueOf(path.getFileName()), model)))
    };
  }

  private static void compare(Path path, String name, OpenModel model) {
    model.finishTyping();
    Design now = model.session().snapshot(Progress.NONE);
    DifferenceViewer.open(
        new DifferenceViewer.Side(
            name, () -> new Formats(Contributions.installed()).read(path).design()),
        new DifferenceViewer.Side(model.file().getName(), () -> now));
  }
}
