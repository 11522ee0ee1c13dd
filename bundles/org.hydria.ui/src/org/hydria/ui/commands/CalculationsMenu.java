package org.hydria.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.hydria.core.calculation.Calculation;
import org.hydria.ui.Calculations;
import org.hydria.ui.OpenModel;

/** The calculations, for the model in the active editor. */
public final class CalculationsMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    Optional<OpenModel> model = activeModel();
    List<IContributionItem> items = new ArrayList<>();
    for (Calculation.Scope scope : Calculation.Scope.values()) {
      Calculations.actions(page(), model, each -> !each.isImport() && each.scope() == scope)
          .forEach(action -> items.add(new ActionContributionItem(action)));
      items.add(new Separator());
    }
    return items.toArray(IContributionItem[]::new);
  }
}
