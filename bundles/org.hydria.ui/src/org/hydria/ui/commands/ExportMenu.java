package org.hydria.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.widgets.Shell;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.check.Finding;
import org.hydria.core.io.Formats;
import org.hydria.core.io.ModelWriter;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.widgets.FindingList;
import org.hydria.ui.widgets.SaveDialog;
import org.hydria.ui.widgets.Tasks;

/** Writes the open model in each contributed format. */
public final class ExportMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Contributions.installed().all(ModelWriter.class).stream()
        .map(
            writer ->
                modelItem(
                    Texts.literal(writer.title() + " (." + writer.extension() + ")…"),
                    model -> export(writer, model)))
        .toArray(IContributionItem[]::new);
  }

  private static void export(ModelWriter writer, OpenModel model) {
    Shell shell = page().getWorkbenchWindow().getShell();
    Optional<Arguments> arguments =
        ParameterDialog.ask(shell, writer.title(), writer.parameters(), model);
    Optional<Path> target =
        arguments.flatMap(
            given ->
                SaveDialog.ask(shell, "Export Model", model.session().file(), writer.extension()));
    target
        .flatMap(
            path ->
                Tasks.modal(
                    shell,
                    "Could not write " + path,
                    () -> {
                      var analysis =
                          new Analysis(
                              model.session().snapshot(Progress.NONE),
                              Contributions.installed(),
                              Progress.NONE);
                      List<Finding> notes =
                          new Formats(analysis.contributions())
                              .write(analysis, path, arguments.get());
                      for (IFile written :
                          ResourcesPlugin.getWorkspace()
                              .getRoot()
                              .findFilesForLocationURI(path.toFile().toURI())) {
                        written.refreshLocal(IResource.DEPTH_ZERO, null);
                      }
                      return notes;
                    }))
        .ifPresent(
            notes ->
                FindingList.tell(
                    shell,
                    notes.stream().anyMatch(Finding::isError)
                        ? "Nothing was written, because of these errors."
                        : target.get().getFileName() + " has been written, with these notes.",
                    notes));
  }
}
