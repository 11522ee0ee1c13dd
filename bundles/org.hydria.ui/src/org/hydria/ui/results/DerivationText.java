package org.hydria.ui.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hydria.core.explain.Derivation;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;
import org.hydria.workspace.Interface;

/** Derivations as an outline of steps. A click on a step opens or shuts what it rests on. */
final class DerivationText {
  private static final int INDENT = 14;
  private static final int OPEN_DEPTH = 1;

  private final StyledText text;

  /**
   * The steps that the user has opened or shut, by their names from the top, so that they stay so
   * after an edit.
   */
  private final Set<String> toggled = new HashSet<>();

  private final List<String> stepOfLine = new ArrayList<>();
  private List<Derivation> shown = List.of();

  DerivationText(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 8, 8, 8);
    text.setCaret(null);
    text.setLineSpacing(3);
    text.setAlwaysShowScrollBars(false);
    text.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    text.addListener(
        SWT.MouseUp,
        event -> {
          int line = text.getLineIndex(event.y);
          if (line < stepOfLine.size() && text.getSelectionCount() == 0) {
            if (!toggled.remove(stepOfLine.get(line))) {
              toggled.add(stepOfLine.get(line));
            }
            show(shown);
          }
        });
  }

  Control control() {
    return text;
  }

  void show(List<Derivation> derivations) {
    int top = text.getTopPixel();
    shown = derivations;
    stepOfLine.clear();
    text.setText("");
    derivations.forEach(each -> add(each, "", 0));
    text.setTopPixel(top);
  }

  private void add(Derivation step, String parent, int depth) {
    String path = parent + "/" + step.name();
    boolean open = toggled.contains(path) != depth <= OPEN_DEPTH;
    String sign = step.basis().isEmpty() ? "" : open ? "▾ " : "▸ ";
    append(
        sign
            + Texts.say(step.name())
            + (step.shown().isEmpty() ? "" : " = " + step.shown(Interface.language())),
        new StyleRange(0, 0, null, null, depth <= OPEN_DEPTH ? SWT.BOLD : SWT.NORMAL));
    append("   " + Texts.say(step.how()), new StyleRange(0, 0, Theme.QUIET, null));
    text.append("\n");
    text.setLineIndent(stepOfLine.size(), 1, depth * INDENT + (sign.isEmpty() ? INDENT : 0));
    text.setLineWrapIndent(stepOfLine.size(), 1, (depth + 2) * INDENT);
    stepOfLine.add(path);
    if (open) {
      step.basis().forEach(each -> add(each, path, depth + 1));
    }
  }

  private void append(String words, StyleRange style) {
    style.start = text.getCharCount();
    text.append(words.replaceAll("\\R", " "));
    style.length = text.getCharCount() - style.start;
    text.setStyleRange(style);
  }
}
