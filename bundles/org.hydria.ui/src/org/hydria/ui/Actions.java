package org.hydria.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Makes menu actions and tool buttons of plain code. */
public final class Actions {
  private Actions() {}

  public static IAction of(String label, boolean enabled, Runnable work) {
    var action =
        new Action(Texts.label(label)) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setEnabled(enabled);
    return action;
  }

  /** Adds a button with one of the {@link Icons}. */
  public static ToolItem addTool(ToolBar tools, int style, String icon, String tip, Runnable work) {
    var item = new ToolItem(tools, style);
    item.setImage(Icons.of(icon));
    item.setToolTipText(Texts.of(tip));
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }
}
