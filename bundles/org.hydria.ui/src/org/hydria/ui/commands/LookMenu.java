package org.hydria.ui.commands;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.hydria.ui.Actions;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;
import org.hydria.workspace.Interface;

/** Chooses the language and the theme. */
public final class LookMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    String language = Interface.language().code();
    return new IContributionItem[] {
      choice("English", language.equals("en"), () -> Interface.choose("en")),
      choice("Ελληνικά", language.equals("el"), () -> Interface.choose("el")),
      new Separator(),
      choice("Light Theme", !Theme.DARK, () -> Theme.choose(false)),
      choice("Dark Theme", Theme.DARK, () -> Theme.choose(true))
    };
  }

  private static IContributionItem choice(String label, boolean chosen, Runnable choose) {
    IAction action =
        Actions.of(
            label,
            true,
            () -> {
              choose.run();
              if (!chosen
                  && MessageDialog.openQuestion(
                      page().getWorkbenchWindow().getShell(),
                      "Hydria",
                      Texts.of(
                          "This takes full effect when Hydria is started again. Restart it now?"))) {
                PlatformUI.getWorkbench().restart();
              }
            });
    action.setChecked(chosen);
    return new ActionContributionItem(action);
  }
}
