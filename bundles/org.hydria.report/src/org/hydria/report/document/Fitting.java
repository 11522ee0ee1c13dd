package org.hydria.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.text.Language;
import org.hydria.core.text.Message;
import org.hydria.report.drawing.Face;

/**
 * Gives a table's columns their widths. One that is too wide for the page is continued, with its
 * first columns again.
 */
public final class Fitting {
  public static final double SIZE = 7.5;
  public static final double PADDING = 4.5;
  public static final double INDENT = 9;

  /** Longer text is wrapped, unless there is room to spare. */
  private static final double WIDEST = 130;

  /** A narrow table is not spread so far that the eye loses its row. */
  private static final double MOST_SPARE = 40;

  private Fitting() {}

  static List<Part.Grid> of(Part.Grid grid, Language language) {
    if (grid.isWorking()) {
      return List.of(grid);
    }
    int count = grid.fields().size();
    double[] wanted =
        IntStream.range(0, count).mapToDouble(column -> widthOf(grid, column)).toArray();
    double[] least = DoubleStream.of(wanted).map(width -> Math.min(WIDEST, width)).toArray();
    List<Integer> keys =
        IntStream.range(0, count)
            .filter(
                i ->
                    i == 0
                        || grid.fields().get(i).heading().equals(language.phrase("Scenario"))
                            && i == 1)
            .boxed()
            .toList();
    double room = Document.WIDTH - keys.stream().mapToDouble(i -> least[i]).sum();
    double rest = DoubleStream.of(least).skip(keys.size()).sum();
    // The parts are made about equal, so that the last isn't a lone column.
    double share = rest <= room ? room : Math.min(room, rest / Math.ceil(rest / room) + WIDEST / 3);
    List<Part.Grid> parts = new ArrayList<>();
    int next = keys.size();
    do {
      List<Integer> columns = new ArrayList<>(keys);
      for (double used = 0;
          next < count && (used == 0 || used + least[next] <= share + 1e-6);
          used += least[next++]) {
        columns.add(next);
      }
      parts.add(
          part(
              grid,
              columns,
              least,
              wanted,
              parts.isEmpty()
                  ? grid.caption()
                  : language.say(Message.of("{0} (continued)", grid.caption()))));
    } while (next < count);
    return parts;
  }

  private static Part.Grid part(
      Part.Grid grid, List<Integer> columns, double[] least, double[] wanted, String caption) {
    double spare = Document.WIDTH - columns.stream().mapToDouble(i -> least[i]).sum();
    double lacking = columns.stream().mapToDouble(i -> wanted[i] - least[i]).sum();
    double granted = lacking == 0 ? 0 : Math.min(1, spare / lacking);
    double each = Math.min(MOST_SPARE, (spare - granted * lacking) / columns.size());
    return new Part.Grid(
        caption,
        grid.name(),
        columns.stream()
            .map(
                i ->
                    new Part.Field(
                        grid.fields().get(i).heading(),
                        grid.fields().get(i).numeric(),
                        least[i] + granted * (wanted[i] - least[i]) + each))
            .toList(),
        columns.size() == grid.fields().size()
            ? grid.rows()
            : grid.rows().stream()
                .map(row -> new Part.Row(columns.stream().map(row.cells()::get).toList(), 0, false))
                .toList());
  }

  /** A heading may wrap between its words. */
  private static double widthOf(Part.Grid grid, int column) {
    String heading = grid.fields().get(column).heading();
    return 2 * PADDING
        + 2
        + Stream.of(
                Stream.of(heading.split(" ")).mapToDouble(word -> Face.BOLD.width(word, SIZE)),
                DoubleStream.of(Face.BOLD.width(heading, SIZE) / 2.5),
                grid.rows().stream()
                    .mapToDouble(row -> Face.PLAIN.width(row.cells().get(column).text(), SIZE)))
            .flatMapToDouble(widths -> widths)
            .max()
            .orElseThrow();
  }
}
