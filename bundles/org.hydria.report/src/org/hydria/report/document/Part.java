package org.hydria.report.document;

import java.util.List;
import org.hydria.report.drawing.Drawing;

/** A piece of the report, with its words and numbers as they are printed. */
public sealed interface Part {
  /** Chapters are at level 1. The text starts with its number. */
  record Heading(int level, String text, String anchor) implements Part {}

  /** A paragraph. */
  record Prose(String text) implements Part {}

  /** A formula on a line of its own. */
  record Formula(Term.Row term) implements Part {}

  /** A drawing over its caption. */
  record Figure(String caption, Drawing drawing) implements Part {}

  /**
   * A table. One with no caption holds the steps to a figure.
   *
   * @param name a short one, for its sheet
   */
  record Grid(String caption, String name, List<Field> fields, List<Row> rows) implements Part {
    public boolean isWorking() {
      return caption.isEmpty();
    }

    public double width() {
      return fields.stream().mapToDouble(Field::width).sum();
    }
  }

  /** A column. Its width is in points, and is zero until the table has been fitted to a page. */
  record Field(String heading, boolean numeric, double width) {}

  /** A row, whose first cell is indented by its depth. */
  record Row(List<Cell> cells, int depth, boolean strong) {}

  /** A cell's text, and the number that it shows: in the unit shown, or NaN. */
  record Cell(String text, double value, int decimals, String unit) {
    static Cell of(String text) {
      return new Cell(Drawing.oneLine(text), Double.NaN, 0, "");
    }
  }
}
