package org.hydria.report.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Language;
import org.hydria.core.text.Quantity;

/** Sets derivations out as rows: each figure with its formula, and under it the values put in. */
final class Steps {
  private static final int DEEPEST = 4;

  /** The steps of a longer sum are listed, and not opened. */
  private static final int MOST_OPENED = 8;

  private final Language language;

  /** What has been opened in this section, and isn't again. */
  private final Set<List<Object>> opened = new HashSet<>();

  Steps(Language language) {
    this.language = language;
  }

  static Part.Cell cell(Quantity value, String text) {
    return new Part.Cell(
        text, value.unit().fromSi(value.si()), value.decimals(), value.unit().symbol());
  }

  /** Workings that follow each other share a table. */
  void add(Derivation derivation, List<Part> parts) {
    if (!(parts.get(parts.size() - 1) instanceof Part.Grid last && last.isWorking())) {
      parts.add(
          new Part.Grid(
              "",
              "",
              List.of(
                  new Part.Field(language.phrase("Quantity"), false, 0.37 * Document.WIDTH),
                  new Part.Field(
                      language.phrase("Formula or source"), false, 0.46 * Document.WIDTH),
                  new Part.Field(language.phrase("Value"), true, 0.17 * Document.WIDTH)),
              new ArrayList<>()));
    }
    add(derivation, 0, true, ((Part.Grid) parts.get(parts.size() - 1)).rows());
  }

  private void add(Derivation step, int depth, boolean open, List<Part.Row> rows) {
    rows.add(
        new Part.Row(
            List.of(
                Part.Cell.of(language.say(step.name())),
                Part.Cell.of(language.say(step.how())),
                cell(step.value(), step.shown(language))),
            depth,
            depth == 0));
    if (open && depth < DEEPEST && (opened.add(List.of(step.name(), step.value())) || depth == 0)) {
      step.basis()
          .forEach(
              each ->
                  add(
                      each,
                      depth + 1,
                      step.basis().stream().filter(other -> !other.basis().isEmpty()).count()
                          <= (depth == 0 ? MOST_OPENED : MOST_OPENED / 2),
                      rows));
    }
  }
}
