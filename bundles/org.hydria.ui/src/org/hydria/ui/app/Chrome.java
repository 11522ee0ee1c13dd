package org.hydria.ui.app;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.hydria.core.text.Language;
import org.hydria.ui.Texts;
import org.hydria.workspace.Interface;

/**
 * Translates the menus, tabs and dialogs that Eclipse makes, as they come on screen. Eclipse's own
 * language packs are not on Maven Central. Only whole labels that the phrase table has are changed,
 * and no field or list.
 */
final class Chrome {
  private Chrome() {}

  static void install(Display display) {
    if (Interface.language() == Language.ENGLISH) {
      return;
    }
    display.addFilter(
        SWT.Show,
        event -> {
          if (event.widget instanceof Menu menu) {
            // A listener that is added now runs after those that fill the menu.
            menu.addListener(
                SWT.Show,
                new Listener() {
                  @Override
                  public void handleEvent(Event shown) {
                    menu.removeListener(SWT.Show, this);
                    translate(menu);
                  }
                });
          } else if (event.widget instanceof Shell shell
              && translate(shell)
              && shell.getParent() != null) {
            shell.layout(true, true);
            Point wanted = shell.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            shell.setSize(
                Math.max(shell.getSize().x, Math.min(wanted.x, 3 * shell.getSize().x / 2)),
                shell.getSize().y);
          }
        });
    display.addFilter(
        SWT.Paint,
        event -> {
          if (event.widget instanceof CTabFolder tabs && tabs.getData("modelElement") != null) {
            Stream.of(tabs.getItems()).forEach(tab -> swap(tab.getText(), tab::setText));
            Optional.ofNullable(tabs.getShell().getMenuBar()).ifPresent(Chrome::translate);
          }
        });
  }

  private static void translate(Menu menu) {
    for (MenuItem item : menu.getItems()) {
      String english = item.getText().replace("&", "").replaceFirst("\\t.*", "");
      // Eclipse sets an item's text again from its model whenever it updates the item.
      if (swap(item.getText(), item::setText)
          && item.getData("modelElement") instanceof MHandledItem model) {
        model.setLabel(Texts.label(english));
      }
    }
  }

  /** Returns whether anything was changed. */
  private static boolean translate(Control control) {
    boolean changed = false;
    if (control instanceof Button button && swap(button.getText(), button::setText)) {
      changed = true;
      if (button.getLayoutData() instanceof GridData data) {
        data.widthHint = Math.max(data.widthHint, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
      }
    } else if (control instanceof Label label) {
      changed = swap(label.getText(), label::setText);
    } else if (control instanceof Shell shell) {
      swap(shell.getText(), shell::setText);
    } else if (control instanceof ToolBar tools) {
      Stream.of(tools.getItems())
          .forEach(item -> swap(Objects.toString(item.getToolTipText(), ""), item::setToolTipText));
    }
    for (Control child :
        control instanceof Composite parent ? parent.getChildren() : new Control[0]) {
      changed |= translate(child);
    }
    return changed;
  }

  private static boolean swap(String english, Consumer<String> set) {
    String translated = Texts.label(english);
    if (!translated.equals(english)) {
      set.accept(translated);
    }
    return !translated.equals(english);
  }
}
