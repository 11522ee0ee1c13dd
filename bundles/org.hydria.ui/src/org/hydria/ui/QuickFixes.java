package org.hydria.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Mending;
import org.hydria.core.check.QuickFix;
import org.hydria.core.standards.Waivers;
import org.hydria.model.Design;
import org.hydria.ui.commands.WaiverDialog;
import org.hydria.ui.widgets.Tasks;

/** Offers the quick fixes of an open model's findings in menus. */
public final class QuickFixes {
  private QuickFixes() {}

  public static boolean areOffered(Finding finding) {
    return QuickFix.isOffered(finding.code(), Contributions.installed());
  }

  /**
   * An action for each fix of a few findings, or one that takes the first fix of each of many, and
   * one to waive them. There are none while the findings are older than the design.
   */
  public static List<IAction> of(EditedModel model, List<Finding> findings) {
    List<IAction> actions = new ArrayList<>(fixes(model, findings));
    model
        .analysis()
        .ifPresent(
            analysis -> {
              List<Finding> waivable =
                  findings.stream().filter(each -> Waivers.canWaive(each, analysis)).toList();
              if (!waivable.isEmpty()) {
                actions.add(
                    Actions.of(
                        waivable.size() == 1
                            ? "Waive…"
                            : Texts.of("Waive {0} Findings", waivable.size()) + "…",
                        true,
                        () -> new WaiverDialog(model, analysis, waivable).open()));
              }
            });
    return actions;
  }

  private static List<IAction> fixes(EditedModel model, List<Finding> findings) {
    List<Finding> mendable = findings.stream().filter(QuickFixes::areOffered).toList();
    Optional<Analysis> analysis = model.analysis();
    if (analysis.isEmpty()) {
      return List.of();
    } else if (mendable.stream().map(Finding::about).distinct().count() > 1) {
      return List.of(
          action(Texts.of("Fix {0} Findings", mendable.size()), () -> mendAll(model, mendable)));
    }
    Map<String, IAction> actions = new LinkedHashMap<>();
    BusyIndicator.showWhile(
        null,
        () ->
            mendable.stream()
                .flatMap(finding -> QuickFix.all(finding, analysis.get()).stream())
                .forEach(
                    fix ->
                        actions.computeIfAbsent(
                            Texts.say(fix.title()),
                            title ->
                                action(
                                    title,
                                    () ->
                                        model.edit(
                                            title, () -> fix.edit().accept(model.design()))))));
    return List.copyOf(actions.values());
  }

  /** Opens a menu of one finding's fixes at the pointer. */
  public static void popUp(Control owner, EditedModel model, Finding finding) {
    model.finishTyping();
    var menu = new MenuManager();
    of(model, List.of(finding)).forEach(menu::add);
    if (menu.isEmpty()) {
      menu.add(
          Actions.of(
              model.analysis().isPresent()
                  ? "There is no fix for this"
                  : "The model is being checked",
              false,
              () -> {}));
    }
    owner.addListener(SWT.Dispose, event -> menu.dispose());
    menu.createContextMenu(owner).setVisible(true);
  }

  private static IAction action(String title, Runnable work) {
    IAction action = Actions.of(Texts.literal(title), true, work);
    action.setImageDescriptor(Icons.descriptor("fix"));
    return action;
  }

  /** The fixes are worked out on a copy, off the UI thread, and then made as one step. */
  private static void mendAll(EditedModel model, List<Finding> findings) {
    Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    Function<Progress, Design> snapshots = model.snapshots();
    Tasks.modal(
            shell,
            "Quick Fix",
            () ->
                Mending.plan(
                    snapshots.apply(Progress.NONE), findings, 0, Contributions.installed()))
        .ifPresent(
            fixes -> {
              model.edit(
                  "Quick Fix", () -> fixes.forEach(fix -> fix.edit().accept(model.design())));
              if (fixes.isEmpty()) {
                MessageDialog.openInformation(
                    shell, "Hydria", Texts.of("There is no fix for this"));
              }
            });
  }
}
