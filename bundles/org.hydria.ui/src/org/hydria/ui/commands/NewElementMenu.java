package org.hydria.ui.commands;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;
import static org.hydria.model.HydriaPackage.Literals.DESIGN__WAIVERS;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IPageLayout;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.HydriaPackage;
import org.hydria.ui.Texts;

/**
 * Adds the kinds of element that aren't drawn on the map, and criteria to a design that has none.
 */
public final class NewElementMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    return HydriaPackage.Literals.DESIGN.getEAllContainments().stream()
        .filter(
            home ->
                home.isMany()
                    ? home != ANNOTATED__PLUGIN_DATA && home != DESIGN__WAIVERS
                    : activeModel().filter(model -> !model.design().eIsSet(home)).isPresent())
        .map(EReference::getEReferenceType)
        .filter(type -> !type.isAbstract())
        .map(
            type ->
                modelItem(
                    Texts.of(
                        ElementRef.homeOf(type).filter(EReference::isMany).isPresent()
                            ? "New {0}"
                            : "Add {0}",
                        Features.term(type)),
                    model -> {
                      model.add(type);
                      showView(IPageLayout.ID_PROP_SHEET);
                    }))
        .toArray(IContributionItem[]::new);
  }
}
