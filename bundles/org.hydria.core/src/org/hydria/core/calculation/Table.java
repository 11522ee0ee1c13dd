package org.hydria.core.calculation;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.text.Message;

/**
 * A table of results. A cell is text, a whole number, or a double in SI that is NaN where unknown.
 *
 * @param name the name of its CSV file, without the extension
 */
public record Table(String name, Message title, List<Column> columns, List<List<Object>> rows) {
  /** A table to which rows are then added. */
  public static Table of(String name, String title, Column... columns) {
    return new Table(name, Message.of(title), List.of(columns), new ArrayList<>());
  }

  public void add(Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(
          name + " has " + columns.size() + " columns, not " + cells.length);
    }
    rows.add(List.of(cells));
  }
}
