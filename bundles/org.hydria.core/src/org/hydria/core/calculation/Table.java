package org.hydria.core.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hydria.core.text.Message;

/**
 * A table of results. A cell is text, a message, a whole number, or a double in SI that is NaN
 * where unknown.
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

  /** The same table less a column. */
  public Table without(String key) {
    int[] kept =
        IntStream.range(0, columns.size()).filter(i -> !columns.get(i).key().equals(key)).toArray();
    return new Table(
        name,
        title,
        IntStream.of(kept).mapToObj(columns::get).toList(),
        rows.stream().map(row -> IntStream.of(kept).mapToObj(row::get).toList()).toList());
  }
}
