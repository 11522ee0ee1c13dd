package org.hydria.ui.commands;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IPageLayout;
import org.hydria.core.values.Features;
import org.hydria.model.HydriaPackage;

/** Shows the design's options, criteria and the like in Properties. */
public final class SettingsMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    return HydriaPackage.Literals.DESIGN.getEAllContainments().stream()
        .filter(
            home ->
                !home.isMany()
                    && activeModel().map(model -> model.design().eIsSet(home)).orElse(true))
        .map(
            home ->
                modelItem(
                    Features.label(home),
                    model -> {
                      model.select(List.of((EObject) model.design().eGet(home)));
                      showView(IPageLayout.ID_PROP_SHEET);
                    }))
        .toArray(IContributionItem[]::new);
  }
}
