package org.hydria.ui.commands;

import org.eclipse.jface.action.IContributionItem;

/** Opens each example that the product carries. */
public final class ExamplesMenu extends DynamicMenu {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Examples.names().stream()
        .map(name -> item(Examples.title(name), () -> Examples.open(page(), name)))
        .toArray(IContributionItem[]::new);
  }
}
