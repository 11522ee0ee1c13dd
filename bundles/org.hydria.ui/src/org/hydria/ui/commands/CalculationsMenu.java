package org.hydria.ui.commands;

import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.UsageException;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.results.ResultsView;
import org.hydria.ui.widgets.Tasks;
import org.hydria.workspace.Jobs;

/** Runs each contributed calculation in the background, and shows its tables. */
public final class CalculationsMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchPage page = page();
    return Contributions.installed().all(Calculation.class).stream()
        .map(
            calculation ->
                modelItem(
                    Texts.literal(calculation.title())
                        + (calculation.parameters().isEmpty() ? "" : "…"),
                    model ->
                        ParameterDialog.ask(
                                page.getWorkbenchWindow().getShell(),
                                calculation.title(),
                                calculation.parameters(),
                                model)
                            .ifPresent(arguments -> run(page, calculation, arguments, model))))
        .toArray(IContributionItem[]::new);
  }

  /** Starts a calculation on the model as it now is. */
  public static void run(
      IWorkbenchPage page, Calculation calculation, Arguments arguments, OpenModel model) {
    long revision = model.session().revision();
    String title =
        calculation.title()
            + ", "
            + model.session().file().getName()
            + calculation.parameters().stream()
                .flatMap(
                    each ->
                        arguments.text(each).map(text -> ", " + each.name() + " " + text).stream())
                .collect(Collectors.joining());
    Job job =
        Jobs.create(
            calculation.title().toString(),
            progress -> {
              try {
                Outcome outcome =
                    calculation.run(
                        new Analysis(
                            model.session().snapshot(progress),
                            Contributions.installed(),
                            progress),
                        arguments);
                model.later(
                    () -> {
                      try {
                        ((ResultsView) page.showView(ResultsView.ID))
                            .show(title, outcome, model, revision);
                      } catch (PartInitException e) {
                        ILog.get().log(e.getStatus());
                      }
                    });
              } catch (UsageException e) {
                model.later(
                    () ->
                        Tasks.refuse(
                            page.getWorkbenchWindow().getShell(),
                            calculation.title() + " can't run",
                            e));
              }
            });
    job.setUser(true);
    job.schedule();
  }
}
